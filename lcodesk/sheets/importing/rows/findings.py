"""What is noticed while the tables are read: problems, cells to mark in the preview, and questions."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from lcodesk.base.errors import Notice, Severity
from lcodesk.base.questions import Answer, Question
from lcodesk.base.translation import tr
from lcodesk.sheets.importing.choices.answers import is_in_force
from lcodesk.sheets.importing.draft import Draft, Sheet
from lcodesk.sheets.importing.guessing.joins import Join

_MOST_BAD_LEGS = 100


class Findings:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.date = draft.date  # of the day that is planned, once the rows have shown it
        self.questions: list[Question] = []  # the answered ones too, where the answer can be changed
        self._asked_of: dict[str, Sheet] = {}
        self.joins: list[Join] = []
        self.notices: list[Notice] = []
        self.doubts: list[Notice] = []  # those of the notices that confirming the preview settles
        self.unreadable: dict[Sheet, set[int]] = defaultdict(set)  # columns in which most cells are bad
        self.marks: dict[Sheet, dict[tuple[int, int], Notice]] = defaultdict(dict)  # by row and column
        self.left_out: dict[Sheet, dict[int, str]] = defaultdict(dict)  # why, by row

    def add(self, message: str, where: str = "", severity: Severity = "warning") -> None:
        self.notices.append(Notice(message=message, where=where, severity=severity))

    def doubt(self, message: str, where: str, severity: Severity = "warning") -> None:
        self.add(message, where, severity)
        self.doubts.append(self.notices[-1])

    def ask(
        self,
        sheet: Sheet,
        key: str,
        text: str,
        options: Mapping[str, str | Answer],
        column: int | None = None,
        *,
        row: int | None = None,
        daily: bool = False,
        settled: bool = False,
        likely: str | bool = False,
    ) -> str:
        """The one way to raise a doubt that could change the plan. Returns the option to act on.

        That is the one that the user has chosen, or else the first. An option is the text of its button, or an
        answer whose flags change the draft by themselves. `settled` says that some other choice has done so.
        A `likely` assumption can be confirmed along with others. It may be given as the sentence that states it.
        """
        key = key.replace("=", " ")
        if (first := self._asked_of.setdefault(key, sheet)).headers != sheet.headers or first.role != sheet.role:
            key += f":{sheet.name}".replace("=", " ")  # the same doubt about another kind of table is another question
        answers = tuple(
            Answer(option, ("--answer", f"{key}={value}")) if isinstance(option, str) else option
            for value, option in options.items()
        )
        given = [place for place, answer in enumerate(answers) if is_in_force(self.draft, answer)]
        chosen = max(given, key=lambda place: len(answers[place].flags), default=None)
        if chosen is None and key in self.draft.accepted:
            chosen = 0
        if not (settled and chosen is None) and all(other.key != key for other in self.questions):
            where = sheet.name if column is None else sheet.where(row, column)
            table = self.draft.sheets.index(sheet) if sheet in self.draft.sheets else 0
            assumed = tr("{question} Assumed: {answer}.", question=text, answer=answers[0].text)
            doubt = likely if isinstance(likely, str) else assumed * likely
            question = Question(key=key, text=text, answers=answers, where=where, table=table, daily=daily, doubt=doubt)
            self.questions.append(replace(question, chosen=chosen))
            if chosen is None:  # programs that know no questions look at the warnings
                self.doubt(assumed, where)
        return list(options)[chosen or 0]

    def confirm(self, sheet: Sheet, key: str, doubt: str, others: Mapping[str, str | Answer], column: int) -> str:
        """Asks whether what was assumed is right. `others` are what may hold instead."""
        text = tr("{doubt} Is that right?", doubt=doubt)
        return self.ask(sheet, key, text, {"yes": tr("Yes"), **others}, column, likely=doubt)

    def mark(self, sheet: Sheet, row: int, column: int, notice: Notice) -> None:
        self.marks[sheet].setdefault((row, column), notice)
        self.notices.append(notice)

    def bad_leg(self, sheet: Sheet, row: int, column: int, error: Exception) -> None:
        message = tr("{problem} Until then, there is no road there.", problem=error)
        notice = Notice(message=message, where=sheet.where(row, column), severity="error")
        self.marks[sheet][row, column] = notice
        if len(self.marks[sheet]) <= _MOST_BAD_LEGS:
            self.notices.append(notice)
        elif len(self.marks[sheet]) == _MOST_BAD_LEGS + 1:
            self.add(tr("More cells of this table cannot be read. Only the first are listed."), sheet.name, "error")
