"""Columns whose header says nothing, told by what is in them. Each such guess is marked as doubtful."""

import re
from statistics import median

from lcodesk.base.translation import tr
from lcodesk.sheets.importing.draft import MOST_STUDIED, Reading, Sheet
from lcodesk.sheets.importing.guessing.address_columns import address_parts
from lcodesk.sheets.importing.guessing.evidence import (
    are_codes,
    looks_like_address,
    numbers_in,
    possible_loads,
    shape_of,
    telling,
)
from lcodesk.sheets.importing.guessing.offers import window_at
from lcodesk.sheets.importing.headers.meanings import (
    DELIVERIES,
    PICKUPS,
    PINPOINTING,
    POSITIONS,
    meanings_of,
)
from lcodesk.sheets.parse.cells import cell_text, is_figure, readable
from lcodesk.sheets.parse.coordinates import degrees_in, parse_pair

_FINE = re.compile(r"[.,][0-9]{4}|°")
_OTHER_THINGS = ("veto", "depot", "cost", "date", "origin", "product", "weight", "volume", "email")
_EVENTS = ("order", "pickup", "arrival")  # times at which something happened are no window
_PAIRS = [
    *((f"{of}{a}", f"{of}{b}") for of in ("", "origin_", "start_", "end_") for a, b in (("lat", "lon"), ("x", "y"))),
    *((f"{of}opens", f"{of}closes") for of in ("", "origin_")),
    ("shift_start", "shift_end"),
    ("from", "to"),
]
_WIDEST_DAY = 6  # degrees
_OPEN_SEA = 4.5  # degrees from 0, 0


def guess_by_values(sheet: Sheet) -> None:
    if (
        sheet.role == "legs"
        and len(sheet.columns_meaning("from", "to")) < 2
        and (start := start_of_legs(sheet)) is not None
    ):
        sheet.readings[start : start + 2] = Reading("from"), Reading("to")
        if not sheet.has("distance", "minutes"):
            _take(sheet, start + 2, "distance")
    complete_pairs(sheet)
    for prefix in ("", "origin_", "start_"):
        _degrees_called_x_and_y(sheet, prefix)
    if sheet.role not in ("stops", "addresses", "depots"):
        return
    if not sheet.has(*POSITIONS, "origin_lat"):
        _positions(sheet)
    parts, sure = address_parts(sheet, _free(sheet)) if not sheet.has(*POSITIONS) else ({}, False)
    for column, part in parts.items() if sure else ():
        if part != "street" or not any(looks_like_address(sheet.sample(c)) for c in sheet.columns_meaning("address")):
            _take(sheet, column, part)
    for column in (free := _free(sheet)):
        cells, timed = telling(sheet, column), sheet.has("windows", "opens", "closes")
        if not sheet.has("address", "street") and looks_like_address(cells):
            _take(sheet, column, "address")
        elif sheet.role != "depots" and not timed and shape_of(cells) == "spans":
            _take(sheet, column, "windows")
        elif (
            not timed and column + 1 in free and shape_of(cells) == "clocks" and not sheet.header(column).says(*_EVENTS)
        ):
            for side, key in window_at(sheet, column).items():
                _take(sheet, side, key)
    first = sheet.sample(0)
    if (
        _free(sheet)[:1] == [0]
        and not sheet.has("id")
        and len(sheet.headers) > 1
        and are_codes(first)
        and len(set(first)) == len(first)
    ):
        sheet.readings[0] = Reading("id")
    if not sheet.header_number:
        _without_headers(sheet)


def start_of_legs(sheet: Sheet) -> int | None:
    """The first of two columns that hold all pairs of some places, with a number after them."""
    for start in range(min(3, len(sheet.headers) - 2)) if len(sheet.rows) > 5 and len(sheet.headers) < 7 else ():
        pairs = {(row[start], row[start + 1]) for row in sheet.rows}
        starts, ends = {pair[0] for pair in pairs}, {pair[1] for pair in pairs}
        places = len(starts | ends)
        whole = len(pairs) == len(sheet.rows) >= places * (places - 1) / 2 and len(starts & ends) >= max(places - 2, 2)
        if whole and all(map(is_figure, sheet.sample(start + 2))):
            return start
    return None


def complete_pairs(sheet: Sheet) -> None:
    """Beside a latitude stands its longitude, and beside the start of a window its end."""
    for pair in _PAIRS:
        _other_half(sheet, *pair)


def _other_half(sheet: Sheet, first: str, second: str) -> None:
    for known, lacking, steps in ((first, second, (1, -1)), (second, first, (-1, 1))):
        column = sheet.column_meaning(known)
        if column is None or sheet.column_meaning(lacking) is not None or not sheet.sample(column):
            continue
        for other in (column + step for step in (steps if first.endswith(("lat", "x")) else steps[:1])):
            if 0 <= other < len(sheet.headers) and _may_pair(sheet, column, other):
                ordered = not first.endswith(("opens", "start")) or window_at(sheet, min(column, other))
                if ordered and lacking in meanings_of(sheet.role):
                    _take(sheet, other, lacking)
                    return


def _may_pair(sheet: Sheet, column: int, other: int) -> bool:
    if sheet.readings[other].meaning or sheet.header(other).says(*_OTHER_THINGS, *_EVENTS, "id", "name", "duration"):
        return False
    cells = [telling(sheet, each) for each in (column, other)]
    shapes = {"numbers" if len(numbers_in(each)) == len(each) else shape_of(each) for each in cells}
    return all(cells) and (len(shapes) == 1 or shapes == {"clocks", "days"})


def _free(sheet: Sheet) -> list[int]:
    """Columns with no meaning yet, whose header does not say that they are something else."""
    unused = (column for column, reading in enumerate(sheet.readings[:MOST_STUDIED]) if not reading.meaning)
    return [
        column
        for column in unused
        if not sheet.header(column).says(*_OTHER_THINGS)
        and len(sheet.sample(column)) * 2 >= min(len(sheet.rows), 100) > 0
    ]


def _take(sheet: Sheet, column: int, key: str) -> None:
    label = meanings_of(sheet.role)[key].label
    doubt = tr("From its values, “{header}” is taken as: {meaning}.", header=sheet.headers[column], meaning=label)
    sheet.readings[column] = Reading(key, doubt=doubt)


def _degrees(sheet: Sheet, column: int) -> float | None:
    """The middle of a column of finely given angles that lie close together."""
    cells = sheet.sample(column)
    values = sorted(value for value, _ in readable(cells, degrees_in))
    fine = sum(bool(_FINE.search(cell_text(cell))) for cell in cells)
    if not values or min(len(values), fine * 1.3) < 0.8 * len(cells) or abs(median(values)) > 180:
        return None
    return median(values) if values[-1 - len(values) // 10] - values[len(values) // 10] < _WIDEST_DAY else None


def _degrees_called_x_and_y(sheet: Sheet, prefix: str) -> None:
    x, y = sheet.column_meaning(f"{prefix}x"), sheet.column_meaning(f"{prefix}y")
    if x is None or y is None or sheet.has(f"{prefix}lat"):
        return
    across, up = _degrees(sheet, x), _degrees(sheet, y)
    if across is not None and up is not None and max(abs(across), abs(up)) > _WIDEST_DAY:
        _take(sheet, x, prefix + ("lat" if abs(up) > 90 else "lon"))
        _take(sheet, y, prefix + ("lon" if abs(up) > 90 else "lat"))


def _positions(sheet: Sheet) -> None:
    free = _free(sheet)
    angles = {column: middle for column in free if (middle := _degrees(sheet, column)) is not None}
    for column, middle in angles.items():
        # Small fractions are shares or cubic metres more often than places in the Gulf of Guinea.
        if column + 1 in angles and max(abs(middle), abs(angles[column + 1])) > _OPEN_SEA:
            _take(sheet, column, "lon" if abs(middle) > 90 else "lat")
            _take(sheet, column + 1, "lat" if abs(middle) > 90 else "lon")
            return
    for column in free:
        cells = [cell for cell in sheet.sample(column) if re.search(r"[.,][0-9]{3}|°", cell_text(cell))]
        if len(readable(cells, parse_pair)) > 0.7 * len(sheet.sample(column)):
            _take(sheet, column, "position")
            return


def _without_headers(sheet: Sheet) -> None:
    words = [column for column in _free(sheet) if not any(map(is_figure, sheet.sample(column)))]
    if words and not sheet.has("name"):
        _take(sheet, words[0], "name")
    loads = [column for column in possible_loads(sheet) if sheet.role != "depots"]
    if loads and not sheet.has(*DELIVERIES, *PICKUPS) and sheet.has(*PINPOINTING):
        _take(sheet, loads[0], "demand")
