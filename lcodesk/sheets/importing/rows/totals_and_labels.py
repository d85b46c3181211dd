"""Rows that stand among the data but are none: totals, labels and repeated headers."""

from decimal import Decimal
from functools import partial

from lcodesk.base.translation import mark, tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.vocabulary import header_of, mentions_total
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.headers.meanings import (
    ADDRESS_PARTS,
    CAPACITIES,
    DELIVERIES,
    LOCATING,
    PICKUPS,
    POSITIONS,
    PRODUCT,
)
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.parse.cells import Uncalculated, quoted, readable, refuse_errors
from lcodesk.sheets.parse.numbers import split_number

_HEADER, _TOTAL, _LABEL = mark("It repeats the header."), mark("It is a total."), mark("It is a label or a remark.")
_LONGEST_SECTION = 500  # rows under one subtotal


def rows_without_data(sheet: Sheet, findings: Findings) -> dict[int, str]:
    """Why, by row. Each is told of, and with a warning if it may be a stop of which only the name is filled in."""
    found, naming = _reasons(sheet), sheet.columns_meaning("id", "name")
    for index, reason in found.items():
        row = sheet.rows[index]
        text = quoted(next((cell for cell in row if cell != ""), ""))
        lone_name = reason == _LABEL and any(row[column] != "" for column in naming) and text[:1] != "#"
        message = tr("The row with “{value}” is not read. {reason}", value=text, reason=tr(reason))
        findings.add(message, sheet.where(index), "warning" if lone_name else "info")
    return {index: tr(reason) for index, reason in found.items()}


def _reasons(sheet: Sheet) -> dict[int, str]:
    placing = sheet.columns_meaning(*POSITIONS) or sheet.columns_meaning(*ADDRESS_PARTS)
    used = [column for column, reading in enumerate(sheet.readings) if reading.meaning]
    first = used[0] if used else 0
    header = sheet.grid.rows[sheet.grid.numbers.index(sheet.header_number)] if sheet.header_number else []
    header_cells = set(header) - {""}
    usual = max((len(row) - row.count("") for row in sheet.rows[:200]), default=0)
    found: dict[int, str] = {}
    for index, row in enumerate(sheet.rows):
        if row[first] in header_cells and set(row) - {""} <= header_cells and row.count("") < len(row) - 1:
            found[index] = _HEADER
        elif "" in row or not placing or index == len(sheet.rows) - 1:
            placed = bool(placing) and all(row[column] != "" and not _says_total(row[column]) for column in placing[:2])
            if _is_total(sheet, index, placed, found):
                found[index] = _TOTAL
            elif not placed and _is_label(sheet, row, used, usual):
                found[index] = _LABEL
    return found


def _is_label(sheet: Sheet, row: list[Cell], used: list[int], usual: int) -> bool:
    """One cell in a table whose rows have several, or nothing in any column that is used."""
    filled = [column for column, cell in enumerate(row) if cell != ""]
    if filled == [0] and str(row[0]).startswith("# "):
        return True
    if sheet.role == "vehicles" and len(filled) == 1 and len(str(row[filled[0]])) < 25 and filled[0] in used:
        return not any(map(str.isalnum, str(row[filled[0]])))  # a vehicle needs only its name
    if len(filled) == 1 and usual >= 3:
        return sheet.readings[filled[0]].base not in ("address", "street", "position", *PRODUCT)
    telling = [column for column in used if row[column] not in ("", 0) and readable([row[column]], refuse_errors)]
    naming = sheet.columns_meaning("id", "name", "customer", *PRODUCT, *LOCATING, *DELIVERIES, *PICKUPS)
    if sheet.role == "stops" and len(naming) > 1 and not set(naming) & set(telling) and row is not sheet.rows[0]:
        return True  # formulas that were filled down too far
    return bool(used) and not telling and any(row[column] == "" for column in sheet.columns_meaning("id") or used)


def _is_total(sheet: Sheet, index: int, placed: bool, found: dict[int, str]) -> bool:
    row = sheet.rows[index]
    loads = sheet.columns_meaning(*DELIVERIES, *PICKUPS, *CAPACITIES, "count")
    if placed and not (index == len(sheet.rows) - 1 and any(map(_says_total, row[:2]))):
        return False
    words = [cell for cell in row if isinstance(cell, str) and cell and not cell[0].isdigit() and cell[0] not in "=-"]
    if any(map(_says_total, words[:3])):
        return not (placed or len(words) > 2) or _adds_up(sheet, index, loads, found)
    unnamed = all(row[column] == "" for column in sheet.columns_meaning("id", "name", *PRODUCT, *ADDRESS_PARTS))
    if unnamed and any(isinstance(row[column], Uncalculated) and "SU" in str(row[column]).upper() for column in loads):
        return True
    loose = any(mentions_total(word) and header_of(word).says("total") for word in words[:1]) and not placed
    last = index >= len(sheet.rows) - 3 and index > 1
    return ((unnamed and last) or loose) and _adds_up(sheet, index, loads, found)


def _says_total(cell: Cell) -> bool:
    if not isinstance(cell, str) or len(cell) > 30 or not mentions_total(cell):
        return False
    return any("total" in sense and not sense & {"?", "customer"} for sense in header_of(cell).senses)


def _adds_up(sheet: Sheet, index: int, loads: list[int], found: dict[int, str]) -> bool:
    """To the sum of all rows above it, or of those since the last total or label."""
    since = next(reversed(found), -1) + 1
    starts = {0, since} if index >= len(sheet.rows) - 3 else {since} if index - since < _LONGEST_SECTION else set()
    sections = ([sheet.rows[row] for row in range(start, index + 1) if row not in found] for start in starts)
    return any(
        _ends_in_its_sum([row[column] for row in section], sheet.readings[column].decimal_mark or ".")
        for section in sections
        for column in loads
    )


def _ends_in_its_sum(cells: list[Cell], decimal_mark: str) -> bool:
    numbers = [number for number, _ in readable(cells, partial(split_number, decimal_mark=decimal_mark))]
    if len(numbers) <= 2 or cells[-1] == "" or not numbers[-1]:
        return False
    return abs(sum(numbers[:-1]) - numbers[-1]) <= Decimal("0.05")
