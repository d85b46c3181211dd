"""Which rows of a table are read: not totals or labels, only the chosen day or branch, and none that are done."""

from collections import Counter

from lcodesk.base.questions import Answer
from lcodesk.base.translation import number_text, tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.vocabulary import row_word
from lcodesk.sheets.importing.draft import MOST_STUDIED, Sheet
from lcodesk.sheets.importing.guessing.evidence import are_days, group_value, group_values
from lcodesk.sheets.importing.guessing.row_groups import (
    dates_of,
    day_column,
    has_value,
    is_day_of_ordering,
    parting_columns,
)
from lcodesk.sheets.importing.headers.meanings import LOCATING
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.totals_and_labels import rows_without_data
from lcodesk.sheets.parse.cells import cell_text, listed, quoted
from lcodesk.sheets.parse.weeks import weekday_named

_MOST_ANSWERS = 366  # a year of days
_MOST_STATUSES = 8


def rows_to_read(sheet: Sheet, findings: Findings) -> list[int]:
    """Those that are left out are in the findings, each with its reason."""
    return _Selection(sheet, findings).rows()


def rows_left_out(sheet: Sheet, findings: Findings) -> dict[int, str]:
    """By the user's choices alone."""
    for column in range(len(sheet.headers)):
        _Selection(sheet, findings).as_chosen(column)
    return findings.left_out[sheet]


class _Selection:
    def __init__(self, sheet: Sheet, findings: Findings) -> None:
        self._sheet, self._findings, self._draft = sheet, findings, findings.draft
        self._left_out = findings.left_out[sheet]

    def rows(self) -> list[int]:
        sheet = self._sheet
        self._left_out |= rows_without_data(sheet, self._findings)
        self._hidden()
        asked = parting_columns(sheet) if sheet.lists_orders else []
        statuses = self._status_columns() if sheet.lists_orders or sheet.role == "vehicles" else []
        for column in range(len(sheet.headers)) if self._draft.only or self._draft.without else ():
            if column not in (*asked, *statuses):
                self.as_chosen(column)
        if sheet.lists_orders or sheet.role in ("vehicles", "depots"):
            self._of_the_date()
        for column in asked:
            self._which_group(column)
            self.as_chosen(column)
        for column in statuses:
            self._which_statuses(column)
            self.as_chosen(column)
        return [row for row in range(len(sheet.rows)) if row not in self._left_out]

    def _cells(self, column: int) -> dict[int, Cell]:
        """Of the rows that are still read. A further line of an order may leave blank what its first line says."""
        sheet, cells = self._sheet, {}
        key, placing = sheet.column_meaning("id"), sheet.columns_meaning("customer", *LOCATING)
        lined = sheet.has("product", "product_code") or key is not None
        above: Cell = ""
        for index, row in enumerate(sheet.rows):
            cell = row[column]
            if cell == "" and lined and index:
                same = key is not None and row[key] != "" and row[key] == sheet.rows[index - 1][key]
                bare = (key is None or row[key] == "") and all(row[other] == "" for other in placing)
                cell = above if same or bare else cell
            above = cell
            if index not in self._left_out:
                cells[index] = cell
        return cells

    def _leave(self, rows: list[int], reason: str, column: int) -> None:
        if rows:
            self._left_out |= dict.fromkeys(rows, reason)
            message = tr("Rows left out because {reason}: {count}.", reason=reason, count=number_text(len(rows)))
            self._findings.add(message, self._sheet.where(None, column), "info")

    def _keep(self, column: int, wanted: set[Cell], reason: str) -> None:
        """A depot or a vehicle that names no day holds for all of them."""
        sheet = self._sheet
        kinds, flags = sheet.columns_meaning("kind", "id", "name"), sheet.columns_meaning("is_depot")

        def holds_for_all(row: list[Cell]) -> bool:
            named = any(row_word(str(row[c])) == "depot" for c in kinds)
            return not sheet.lists_orders or named or any(row[c] not in ("", 0, "0") for c in flags)

        cells = self._cells(column).items()
        wanted = wanted | {cell for cell in {cell for _, cell in cells} if _marks_depot(sheet, column, cell)}
        others = [at for at, cell in cells if cell not in wanted and not (cell == "" and holds_for_all(sheet.rows[at]))]
        self._leave(others, reason, column)

    def as_chosen(self, column: int) -> None:
        sheet, header = self._sheet, self._sheet.headers[column]
        for named, value in self._draft.only.items() if sheet.role != "addresses" or sheet.lists_orders else ():
            if value and sheet.column_headed(named) == column:
                wanted = {cell for cell in set(sheet.cells(column)) if has_value(cell, value)}
                self._keep(column, wanted, tr("{header} is not {value}", header=header, value=value))
        self._drop(column, [value for named, value in self._draft.without if sheet.column_headed(named) == column])

    def _drop(self, column: int, values: list[str]) -> None:
        for value in values:
            cells = self._cells(column)
            unwanted = {cell for cell in set(cells.values()) if has_value(cell, value)}
            reason = tr("{header} is {value}", header=self._sheet.headers[column], value=value or tr("blank"))
            self._leave([row for row, cell in cells.items() if cell in unwanted], reason, column)

    def _of_the_date(self) -> None:
        sheet, date = self._sheet, self._draft.date
        groups = [column for column in sheet.columns_meaning("group") if are_days(sheet.sample(column))]
        column = day_column(sheet) if sheet.lists_orders else next(iter(groups), None)
        if date is None or column is None or not are_days(sheet.sample(column)):
            return
        chosen = any(sheet.column_headed(named) == column for named in self._draft.only)
        if chosen or is_day_of_ordering(sheet, column):
            return
        cells = set(sheet.cells(column))
        dates = dates_of({group_value(cell) for cell in cells})
        wanted = {
            cell
            for cell in cells
            if date in dates[group_value(cell)] or date.weekday() in map(weekday_named, group_values(cell))
        }
        if not wanted and sheet.role == "stops":
            message = tr("No order is for {date}. There are: {values}.", date=date, values=listed(sorted(dates)))
            self._findings.add(message, sheet.where(None, column), "error")
        self._keep(column, wanted, tr("{header} is not {value}", header=sheet.headers[column], value=date))

    def _which_group(self, column: int) -> None:
        sheet, header = self._sheet, self._sheet.headers[column]
        cells = Counter(self._cells(column).values())
        rows = {cell: count for cell, count in cells.items() if cell != "" and not _marks_depot(sheet, column, cell)}
        counts = Counter(value for cell, count in rows.items() for value in group_values(cell) * count)
        if len(counts) < 2:
            return
        daily = are_days(sheet.sample(column))
        dates = dates_of(counts) if daily else {}
        values = sorted(counts, key=lambda value: str(min(dates.get(value) or [""])))[-_MOST_ANSWERS:]
        options: dict[str, str | Answer] = {"all": tr("All rows ({count})", count=number_text(sum(rows.values())))}
        for value in values:
            options[f"only {value}"] = Answer(f"{quoted(value)} ({counts[value]})", ("--only", f"{header}={value}"))
        text = tr(
            "“{header}” has several values: {values}. Which rows are for this plan?",
            header=header,
            values=listed(values),
        )
        chosen = [*self._draft.only, *(named for named, _ in self._draft.without)]
        settled = any(sheet.column_headed(named) == column for named in chosen)
        self._findings.ask(
            sheet,
            f"rows:{header}",
            text,
            options,
            column,
            daily=daily and not is_day_of_ordering(sheet, column),
            settled=settled,
            likely=tr("The rows of every “{header}” are planned together.", header=header) * (not daily),
        )

    def _status_columns(self) -> list[int]:
        def is_status(column: int) -> bool:
            header, cells = self._sheet.header(column), set(self._sheet.sample(column))
            words = [self._status(cell_text(cell)) for cell in cells]
            ended = any(word in ("done", "held", "skip") for word in words)
            if not header.says("status"):
                return ended and 2 * sum(map(bool, words)) >= len(words)
            of_a_country = header.says("region") and not header.says("delivery", "order")
            return ended or (not of_a_country and not header.says("veto") and 0 < len(cells) <= _MOST_STATUSES)

        unused = (column for column in self._sheet.columns_meaning("") if column < MOST_STUDIED)
        return [column for column in unused if not self._sheet.readings[column].chosen and is_status(column)]

    def _status(self, text: str) -> str:
        """A vehicle that is out of service stays in the fleet. A customer who is inactive is as if on hold."""
        word = row_word(text)
        return "held" if word == "out" and self._sheet.role != "vehicles" else word

    def _which_statuses(self, column: int) -> None:
        """Cancelled orders are left out with a warning. For any other status but an open one, the user is asked."""
        sheet, header = self._sheet, self._sheet.headers[column]
        cells = self._cells(column)
        words = {text: self._status(text) for text in dict.fromkeys(map(cell_text, cells.values())) if text}
        kept = {value for named, value in self._draft.only.items() if sheet.column_headed(named) == column}
        if cancelled := [row for row, cell in cells.items() if words.get(cell_text(cell)) == "skip" and not kept]:
            self._left_out |= dict.fromkeys(cancelled, tr("Marked as no visit"))
            message = tr(
                "Marked as no visit, and not read as a stop: row {rows}.",
                rows=listed(sheet.numbers[row] for row in cancelled),
            )
            self._findings.add(message, sheet.where(cancelled[0], column))
        words = {text: word for text, word in words.items() if word not in ("skip", "out")}
        over = [text for text, word in words.items() if word in ("done", "held")]
        unknown = [text for text, word in words.items() if word not in ("done", "held", "open")]
        varied = len(words) > 1 or "" in cells.values()
        if not over and not (unknown and len(words) > 1):
            return

        def without(values: list[str]) -> Answer:
            flags = tuple(flag for value in values for flag in ("--without", f"{header}={value}"))
            return Answer(tr("Leave out {values}", values=listed(values)), flags)

        everything = {"all": tr("Plan them all")}
        lists = [over, over + unknown, *([value] for value in over + unknown)]
        leaving = {
            "\n".join(values): without(values)
            for values in lists
            if values and (len(values) < len(words) or "" in cells.values())
        }
        options: dict[str, str | Answer] = (
            {**leaving, **everything} if leaving and over and varied else {**everything, **leaving}
        )
        chosen = {value for named, value in self._draft.without if sheet.column_headed(named) == column}
        text = tr(
            "“{header}” says {values} in some rows. Are they for this plan?",
            header=header,
            values=listed(over + unknown),
        )
        key = f"status:{header}:{'+'.join(sorted(over + unknown))}"
        settled = bool(kept) or (bool(chosen) and not over)
        choice = self._findings.ask(sheet, key, text, options, column, settled=settled, likely=True)
        if choice != "all" and not settled:
            self._drop(column, choice.split("\n"))

    def _hidden(self) -> None:
        sheet = self._sheet
        hidden = [at for at, n in enumerate(sheet.numbers) if n in sheet.grid.hidden_rows and at not in self._left_out]
        if not hidden or sheet.role == "addresses":
            return
        numbers = listed(sheet.numbers[row] for row in hidden)
        text = tr("Hidden or filtered rows are read too: {rows}. Are they for this plan?", rows=numbers)
        doubt = tr("Hidden or filtered rows are read too: {rows}.", rows=numbers)
        options = {"read": tr("Read them too"), "leave": tr("Leave them out")}
        if self._findings.ask(sheet, f"hidden:{sheet.role}", text, options, 0, row=hidden[0], likely=doubt) == "leave":
            self._left_out |= dict.fromkeys(hidden, tr("Hidden in the file"))
            self._findings.add(tr("Hidden or filtered rows are left out: {rows}.", rows=numbers), sheet.name, "info")


def _marks_depot(sheet: Sheet, column: int, cell: Cell) -> bool:
    """In a column of days, "Depot" is no day."""
    return isinstance(cell, str) and row_word(cell) == "depot" and are_days(sheet.sample(column))
