"""The answers that give columns another meaning or unit, or that leave rows out by them."""

from dataclasses import replace

from lcodesk.base.questions import Answer
from lcodesk.base.translation import tr
from lcodesk.sheets.importing.assembly.stops import MARKED_ROWS, marking_key
from lcodesk.sheets.importing.choices.flags import column_flags
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.evidence import shape_of
from lcodesk.sheets.importing.guessing.joins import Join, best_join
from lcodesk.sheets.importing.guessing.offers import Offer, groups_for, meanings_for
from lcodesk.sheets.importing.guessing.unused_columns import MOST_KINDS
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, POSITIONS, meanings_of
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.parse.cells import cell_text, listed

Answers = dict[str, Answer]  # by a key of each
_MOST_TABLES = 12
_MOST_ANSWERS = 60  # for single columns. Each has at least its two likeliest


def offered(sheet: Sheet, columns: list[int], findings: Findings, named: bool = False, units: bool = True) -> Answers:
    """All that these columns could be instead, alone or with a neighbour that is unused or half of a position."""
    columns, named = columns[: _MOST_ANSWERS // 2], named or len(columns) > 1
    free = sheet.columns_meaning("", *POSITIONS * (sheet.readings[columns[0]].meaning in POSITIONS))
    free += sheet.columns_meaning("opens", "closes") if sheet.has("opens") != sheet.has("closes") else []
    beside = [c for c in free if (c - 1 in columns or c + 1 in columns) and not sheet.readings[c].chosen]
    beside = [column for column in beside if not sheet.header(column).says("veto", "cost", "id")]
    groups = [offer for offer in groups_for(sheet, sorted({*columns, *beside})) if offer.keys() & set(columns)]
    answers = {str(offer): meaning_answer(sheet, offer, findings, named=True) for offer in groups}
    if len(taken := [column for column in columns if sheet.readings[column].meaning]) > 1:
        answers["unused"] = meaning_answer(sheet, dict.fromkeys(taken, ""), findings, tr("None of them is used"))
    for column in columns:
        meaning = sheet.readings[column].meaning
        keys = [""] * bool(meaning) + meanings_for(sheet, column)[: _MOST_ANSWERS // len(columns)]
        for key in keys if meaning.rpartition("_")[2] not in ("lat", "lon", "x", "y") else ():
            answers[f"{column}:{key}"] = meaning_answer(sheet, {column: key}, findings, named=named)
        unsure = units and meaning and not sheet.header(column).unit
        for unit, answer in unit_answers(sheet, column, findings).items() if unsure else ():
            answers[f"{column} in {unit}"] = replace(answer, text=f"{sheet.headers[column]}: {answer.text}")
        kinds = shape_of(sheet.sample(column)) in ("flags", "words") or sheet.header(column).says("type")
        if kinds and meaning in ("", "kind", "is_depot"):
            answers |= _row_answers(sheet, column, findings)
    return answers


def meaning_answer(sheet: Sheet, offer: Offer, findings: Findings, text: str = "", named: bool = False) -> Answer:
    """Naming one load drops those that were only guessed, so these are named with it."""
    others = sheet.columns_meaning(*DELIVERIES, "capacity") if {"demand", "capacity"} & {*offer.values()} else []
    whole = offer | {column: sheet.readings[column].meaning for column in others if column not in offer}
    flags = tuple(flag for column, key in whole.items() for flag in column_flags(findings.draft, sheet, column, key))
    labels = listed(
        meanings_of(sheet.role)[key].label if key else tr("Not used") for key in dict.fromkeys(offer.values())
    )
    return Answer(text or (f"{listed(sheet.headers[c] for c in offer)}: {labels}" if named else labels), flags)


def unit_answers(sheet: Sheet, column: int, findings: Findings) -> Answers:
    reading = sheet.readings[column]
    meaning = meanings_of(sheet.role)[reading.meaning]
    together = [column]
    if meaning.kind.name == "degrees":  # a scale is offered only where the numbers are too large without one
        together = sheet.columns_meaning("lat", "lon") if reading.unit else []
    elif meaning.is_time_of_day:  # the others are written in the same way
        together = [c for c, each in enumerate(sheet.readings) if each.meaning and each.unit == reading.unit]
        together = [c for c in together if meanings_of(sheet.role)[sheet.readings[c].meaning].is_time_of_day]
    return {
        unit: Answer(
            meaning.unit_label(unit),
            tuple(f for c in together for f in column_flags(findings.draft, sheet, c, sheet.readings[c].meaning, unit)),
        )
        for unit in meaning.units
        if unit != reading.unit and together
    }


def look_up_answers(sheet: Sheet, findings: Findings) -> Answers:
    """For each other table that has places, the two columns whose values match best, whatever their headers say."""
    draft, answers = findings.draft, {}
    for table in draft.with_role("stops", "addresses", "depots", "unused")[:_MOST_TABLES]:
        placed = table.has(*POSITIONS) or any(header.says("lat", "x", "address") for header in table.header_words)
        if placed and table is not sheet and (join := best_join(sheet, table, by_values=True)):
            answer = join_answer(join, findings)
            answers[answer.flags[1]] = answer
    return answers


def join_answer(join: Join, findings: Findings) -> Answer:
    own, key, name_of = join.sheet.headers[join.column], join.table.headers[join.key], findings.draft.name_of
    text = tr("Look “{header}” up under “{key}” in {table}", header=own, key=key, table=join.table.name)
    return Answer(text, ("--join", f"{name_of(join.sheet)}!{own}={name_of(join.table)}!{key}"))


def _row_answers(sheet: Sheet, column: int, findings: Findings) -> Answers:
    """A column with a few values, of which one may be a blank, can say which rows count."""
    header, values = sheet.headers[column], sorted({cell_text(row[column]) for row in sheet.rows}, reverse=True)
    kept = column_flags(findings.draft, sheet, column, sheet.readings[column].meaning)
    answers = {}
    for value in values if 1 < len(values) <= MOST_KINDS else ():
        names = {"header": header, "value": value or tr("blank")}
        text = tr("Leave out the rows where {header} is {value}", **names)
        answers[f"{column}={value}"] = Answer(text, (*kept, "--without", f"{header}={value}"))
        for kind, text in MARKED_ROWS.items() if sheet.role == "stops" and not sheet.readings[column].meaning else ():
            flag = f"{marking_key(kind, header)}={value}"
            answers[flag] = Answer(tr(text, **names), (*kept, "--answer", flag))
    return answers
