"""A table's rows to records, parsed column by column."""

from typing import Any

from lcodesk.base.progress import Work
from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns import kinds
from lcodesk.sheets.formats.grid import kept_cell
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.column_styles import unit_column, unit_in
from lcodesk.sheets.importing.headers.meanings import (
    ADDRESS_PARTS,
    CAPACITIES,
    DELIVERIES,
    ORIGINS,
    PICKUPS,
    REPEATABLE,
    meanings_of,
)
from lcodesk.sheets.importing.rows.column_parsers import Parser, parser_of
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.load_units import Loads
from lcodesk.sheets.importing.rows.record import Record
from lcodesk.sheets.parse.cells import CellError, cell_text, readable
from lcodesk.sheets.parse.dates import date_text

# The declared column that shows a bad cell of another form.
_SHOWN_IN = {
    "position": "lat",
    "origin_x": "x",
    "origin_y": "y",
    "windows": "opens",
    "hours": "opens",
    "closed_on": "closed",
    **dict.fromkeys(("origin_opens", "origin_closes", "origin_windows"), "opens"),
    "origin_service_min": "service_min",
    "shift": "shift_start",
    "break_span": "break_from",
    "max_driving": "max_duration_min",
    **dict.fromkeys(("kind", "is_depot", "is_pickup", "skip"), "optional"),
    **dict.fromkeys(("speed", "slowness"), "speed_factor"),
    **dict.fromkeys(("start_lat", "start_lon", "start_position", "start_x", "start_y"), "start"),
    **dict.fromkeys(("end_lat", "end_lon"), "end"),
}
_HARMLESS = ("sequence", "origin_lat", "origin_lon", "origin_position")
_KEPT_TOO = ("", "group", "wanted", "origin_lon", "origin_y", "origin_name", *ORIGINS)


def read_records(sheet: Sheet, rows: list[int], loads: Loads, findings: Findings, work: Work) -> list[Record]:
    records = [Record(sheet, row) for row in rows]
    for column, reading in enumerate(sheet.readings):
        work.report(column / len(sheet.readings))
        slot = loads.slots.get((sheet, column))
        if reading.meaning in _KEPT_TOO:
            header, keeps_place = sheet.headers[column], not sheet.is_void(column)
            for record in records:
                cell = sheet.rows[record.row][column]
                if cell != "" or (record is records[0] and keeps_place):
                    record.extra[header] = kept_cell(cell)
        if reading.meaning not in ("", "day_hours") and (
            slot or reading.meaning not in (*DELIVERIES, *PICKUPS, *CAPACITIES)
        ):
            for unit, some in _by_unit(records, unit_column(sheet, column) if slot else None).items():
                meaning = slot.meaning if slot else reading.meaning
                _read_column(some, column, meaning, parser_of(sheet, column, loads, unit), findings)
    _refuse_shifted(sheet, records)
    return records


def _by_unit(records: list[Record], column: int | None) -> dict[str, list[Record]]:
    if column is None:
        return {"": records}
    parts: dict[str, list[Record]] = {}
    for record in records:
        unit = unit_in(record.sheet.rows[record.row][column])
        parts.setdefault(unit.symbol if unit else "", []).append(record)
    return parts


def _read_column(records: list[Record], column: int, meaning: str, parse: Parser, findings: Findings) -> None:
    if not records:
        return
    sheet = records[0].sheet
    reading = sheet.readings[column]
    declared = meanings_of(sheet.role)[reading.meaning]
    harmless = declared.kind is kinds.TEXT or meaning in _HARMLESS
    errors = _put_values(records, column, meaning, parse, is_text=declared.kind is kinds.TEXT)
    if meaning.startswith("delivery") and errors:
        _negative_as_pickups(errors, column, meaning, parse, findings)
    words = [text for record in errors if is_word(text := record.text(column))]
    many = len(errors) > max(1, len(records) / 2) or len(errors) > max(2, len(records) / 10)
    if (many or len(set(words)) < len(words)) and not harmless and not reading.asks:
        findings.unreadable[sheet].add(column)
    if findings.draft.answers.get(unread_key(sheet, column)) == "blank":
        errors = {record: message for record, message in errors.items() if not is_word(record.text(column))}
    for record, message in errors.items():
        if harmless:
            record.remark(column, meaning, message)
        else:
            record.refuse(column, _SHOWN_IN.get(meaning, meaning), message)
    if declared.kind is kinds.CLOCK and any(map(date_text, set(sheet.cells(column)))):
        for record in records:
            if date := date_text(sheet.rows[record.row][column]):
                record.dated[meaning] = date
    if len(errors) > 3 and len(errors) * 2 > len(sheet.cells(column)) and not harmless and not reading.asks:
        message = tr(
            "“{header}” cannot be read as: {meaning}. Correct its cells, or give the column another meaning.",
            header=sheet.headers[column],
            meaning=declared.label,
        )
        findings.add(message, sheet.where(None, column), "error")


def unread_key(sheet: Sheet, column: int) -> str:
    """Of the question about a column's unreadable cells."""
    return f"cells:{sheet.headers[column]}".replace("=", " ")


def is_word(text: str) -> bool:
    """Such as "flexible", which may be how the file says that nothing is set. A slip has digits, and an error a #."""
    return text[:1] != "#" and not any(map(str.isdigit, text))


def _negative_as_pickups(
    errors: dict[Record, str], column: int, meaning: str, parse: Parser, findings: Findings
) -> None:
    """Takes them out of `errors`, if the user says that they are goods to collect."""
    sheet = next(iter(errors)).sheet
    texts = {record: cell_text(sheet.rows[record.row][column]) for record in errors}
    amounts = {
        record: found[0] for record, text in texts.items() if text[:1] == "-" and (found := readable([text[1:]], parse))
    }
    if not amounts:
        return
    text = tr("Some quantities under “{header}” are negative. What are they?", header=sheet.headers[column])
    options = {"unread": tr("Leave the cells unread"), "pickups": tr("Goods to pick up")}
    if findings.ask(sheet, "negative", text, options, column) == "pickups":
        for record, amount in amounts.items():
            record.values[meaning.replace("delivery", "pickup")] = amount
            del errors[record]


def _put_values(records: list[Record], column: int, meaning: str, parse: Parser, is_text: bool) -> dict[Record, str]:
    """Returns what is wrong with each cell that cannot be read."""
    rows, errors = records[0].sheet.rows, {}
    repeats = meaning in REPEATABLE and meaning not in ("pickup", "capacity")
    known: dict[Cell, Any] = {}  # most columns repeat a few values
    for record in records:
        cell = rows[record.row][column]
        if cell == "":
            continue
        value: Any = cell if is_text and _is_plain_text(cell) else None if isinstance(cell, bool) else known.get(cell)
        try:
            if value is None:
                value = known[cell] = parse(cell)
        except CellError as error:
            errors[record] = str(error)
        if value is not None and repeats:
            record.values.setdefault(meaning, []).append(value)
        elif value is not None and meaning.startswith("delivery"):  # several columns may add up to it
            record.values[meaning] = record.values.get(meaning, 0) + value
        elif value is not None:
            record.values[meaning] = value
    return errors


def _is_plain_text(cell: Cell) -> bool:
    """Too long for "NULL", no error such as "#N/A", and with nothing to trim: it needs no parser."""
    return type(cell) is str and len(cell) > 4 and cell.isascii() and cell[0].isalnum() and cell[-1].isalnum()


def _refuse_shifted(sheet: Sheet, records: list[Record]) -> None:
    """In a text file, a stray separator moves the rest of its row one column on."""
    form, last = sheet.grid.text_format, len(sheet.headers) - 1
    if form is None or not sheet.header_number or last not in sheet.headless or sheet.role == "legs":
        return
    if all(reading.base in ADDRESS_PARTS for reading in sheet.readings[min(sheet.headless) - 1 :]):
        return  # the address is the last column, and has taken its rest back
    lengths = dict(zip(sheet.grid.numbers, map(len, sheet.grid.rows), strict=True))
    message = tr(
        "The row has more cells than the header, so its values may be in the wrong columns. "
        "Check them, and type this one again."
    )
    meaning = {"stops": "delivery", "vehicles": "capacity"}.get(sheet.role, "name")
    longer = [
        record
        for record in records
        if lengths[sheet.numbers[record.row]] > lengths[sheet.header_number]
        and any(sheet.rows[record.row][c] != "" for c in sheet.headless)
    ]
    for record in longer:
        if not any(fault.column == meaning for fault in record.faults):
            text = cell_text(str(record.values.pop(meaning, "")))
            record.refuse(record.column_of(*DELIVERIES, "capacity"), meaning, message, text)
