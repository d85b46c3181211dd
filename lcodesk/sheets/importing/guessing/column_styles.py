"""How a column is written: its unit and its decimal mark, from its header and all of its values."""

import re
from dataclasses import replace
from statistics import median

from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.vocabulary import key_of
from lcodesk.sheets.importing.draft import Reading, Sheet
from lcodesk.sheets.importing.guessing.evidence import numbers_in, telling
from lcodesk.sheets.importing.guessing.time_units import clock_unit, duration_unit, has_bare_times
from lcodesk.sheets.importing.headers.meanings import (
    HIGH_FIRST,
    LAT_FIRST,
    LON_FIRST,
    SCALES,
    Meaning,
    meanings_of,
)
from lcodesk.sheets.parse.cells import Ambiguous, CellError, cell_text, is_figure, quoted, readable
from lcodesk.sheets.parse.choices import parse_flag, worded_level
from lcodesk.sheets.parse.coordinates import parse_pair
from lcodesk.sheets.parse.durations import MINUTES_SECONDS
from lcodesk.sheets.parse.numbers import decimal_marks_in, split_number
from lcodesk.sheets.parse.units import Unit, unit_spelt

_THOUSANDS = re.compile(r"(?<![\d.,])\d{1,3}[.,]\d{3}(?![\d.,])")
LETTERS = "ABCDE"
_NO_DAYS_DRIVE = 10_000  # km


def styled(sheet: Sheet, column: int, reading: Reading) -> Reading:
    """`reading` with its unit and decimal mark, and with a doubt where they are a guess."""
    meaning = meanings_of(sheet.role).get(reading.meaning)
    if meaning is None:
        return reading
    if meaning.kind.name in ("number", "whole", "duration") and not reading.decimal_mark:
        reading = _with_decimal_mark(sheet, column, reading)
    if reading.unit or not meaning.units:
        return reading
    unit, doubt = _unit(sheet, column, meaning, reading.decimal_mark)
    asks = bool(doubt) and not unit
    if asks or (doubt and not reading.doubt):
        reading = replace(reading, doubt=doubt, doubted="unit", asks=reading.asks or asks)
    return replace(reading, unit=unit)


def is_lettered(cells: list[Cell]) -> bool:
    """Priorities from A down. C alone is "critical"."""
    letters = {str(cell).upper() for cell in cells}
    return letters <= set(LETTERS) and bool(letters & {"A", "B"})


def unit_column(sheet: Sheet, column: int) -> int | None:
    """A neighbour that gives each row's unit, as order systems write it: 12 | KG."""
    for other in (column + 1, column - 1):
        if 0 <= other < len(sheet.headers) and (cells := set(telling(sheet, other))):
            owned = other < column and other > 0 and all(map(is_figure, sheet.sample(other - 1)))
            units = [unit_in(cell) for cell in cells]
            if (
                not owned
                and all(unit and unit.dimension in ("weight", "volume") for unit in units)
                and cells - {"L", "T", "G"}
            ):
                return other
    return None


def unit_in(cell: Cell) -> Unit | None:
    word = cell_text(cell).lower().replace("³", "3")
    return unit_spelt({"to": "t"}.get(word, word))


def _with_decimal_mark(sheet: Sheet, column: int, reading: Reading) -> Reading:
    texts = dict.fromkeys(cell for cell in sheet.cells(column) if isinstance(cell, str) and not cell.isdigit())
    unclear = next((text for text in texts if _THOUSANDS.search(text) and _is_ambiguous(text)), None)
    if unclear is None:
        return reading
    marks = decimal_marks_in(texts)
    if len(marks) == 1:
        return replace(reading, decimal_mark=marks.pop())
    others = set() if marks else _marks_elsewhere(sheet)
    form = sheet.grid.text_format
    if not marks and not others and form and form.delimiter == "," and not any("," in text for text in texts):
        others = {"."}  # those who write a decimal comma part their cells with semicolons
    if len(others) != 1:
        doubt = tr("“{value}” may have a decimal mark or a thousands mark. Choose which.", value=quoted(unclear))
        return replace(reading, doubt=doubt, doubted="mark", asks=True)
    mark = others.pop()
    value = split_number(unclear, mark)[0]
    doubt = tr(
        "“{value}” is read as {number}, going by the rest of the file.",
        value=quoted(unclear),
        number=value,
    )
    return replace(reading, decimal_mark=mark, doubt=doubt, doubted="mark")


def _is_ambiguous(text: str) -> bool:
    try:
        split_number(text.strip("$€£¥ "))
    except CellError as error:
        return isinstance(error, Ambiguous)
    return False


def _marks_elsewhere(sheet: Sheet) -> set[str]:
    """Coordinates often keep their point where all else has a comma, so that counts only if commas part the cells."""
    meanings, form = meanings_of(sheet.role), sheet.grid.text_format
    marks: dict[str, set[str]] = {"number": set(), "degrees": set()}
    for column, reading in enumerate(sheet.readings):
        kind = meanings[reading.meaning].kind.name if reading.meaning in meanings else ""
        marks.get(kind, set()).update(decimal_marks_in(sheet.sample(column)) if kind in marks else ())
    commas = form is not None and form.delimiter == ","
    return marks["number"] or (marks["degrees"] if commas or marks["degrees"] == {","} else set())


def _unit(sheet: Sheet, column: int, meaning: Meaning, mark: str) -> tuple[str, str]:
    """The unit, and a doubt about it. A doubt with no unit is a question."""
    header, cells = sheet.header(column), sheet.sample(column)
    named = header.unit.symbol if header.unit else ""
    if meaning.kind.name == "clock":
        clocks = [other for other, reading in enumerate(sheet.readings) if _is_clock(sheet, reading)] or [column]
        return clock_unit([cell for other in clocks for cell in sheet.cells(other)], named)
    if meaning.kind.name == "spans":
        bare = filter(has_bare_times, set(sheet.cells(column)))
        return clock_unit([side for cell in bare for side in re.findall("[0-9]+", str(cell))], named)
    if MINUTES_SECONDS in meaning.units:
        named = "min" if named == "m" else named
        return duration_unit(cells, named if named in meaning.units else "", mark, meaning.key)
    if meaning.kind.name == "degrees":
        return _scale(sheet)
    if meaning.kind.name == "pair":
        return _pair_order(cells, key_of(header.text)), ""
    if meaning.key == "priority":
        return HIGH_FIRST, _priority_doubt(cells)
    if meaning.key == "max_distance" and not named and min(numbers_in(cells), default=0) >= _NO_DAYS_DRIVE:
        return "km", tr("“{header}” names no unit. It is taken as {unit}.", header=header.text, unit="km")
    if meaning.key == "gross_weight_t" and not named and max(numbers_in(cells), default=0) > 100:
        return "kg", ""
    return (named, "") if named in meaning.units else _unit_in_cells(sheet, column, meaning.units)


def _scale(sheet: Sheet) -> tuple[str, str]:
    columns = [*sheet.columns_meaning("lat"), *sheet.columns_meaning("lon")]
    sizes = [abs(median(numbers)) for column in columns if (numbers := numbers_in(sheet.sample(column)[:20]))]
    if len(sizes) != 2 or min(sizes) < 10_000:
        return "", ""
    lat, lon = sizes
    scale = next((name for name, size in SCALES.items() if lat <= 80 * size and lon <= 180 * size), "")
    return scale, tr("The latitudes and longitudes are taken to have lost their decimal point.") * bool(scale)


def _priority_doubt(cells: list[Cell]) -> str:
    levels = {cell for cell in cells if readable([cell], worded_level) == [None]}
    levels -= {cell for cell in levels if not str(cell)[:1].isdigit() and readable([cell], parse_flag)}
    doubt = tr("A higher number is taken to be more urgent.")
    return doubt if len(levels) > 1 and not is_lettered(cells) and not levels & {0, "0"} else ""


def _unit_in_cells(sheet: Sheet, column: int, units: tuple[str, ...]) -> tuple[str, str]:
    beside = unit_column(sheet, column)
    words = {word for _, word in readable(sheet.sample(column), lambda cell: split_number(cell, "."))}
    found = map(unit_spelt, words) if beside is None else map(unit_in, telling(sheet, beside))
    spelt = {unit.symbol for unit in found if unit and unit.symbol in units}
    if beside is None and len(spelt) > 1 and "" in words:
        return units[0], tr("The cells name several units. Bare numbers are taken as {unit}.", unit=units[0])
    return min(spelt, key=units.index, default=""), ""


def _is_clock(sheet: Sheet, reading: Reading) -> bool:
    return bool(reading.meaning) and meanings_of(sheet.role)[reading.meaning].kind.name == "clock"


def _pair_order(cells: list[Cell], header: str) -> str:
    pairs = readable(cells, parse_pair)
    beyond = [sum(abs(pair[side]) > 90 for pair in pairs) * 2 > len(pairs) for side in (0, 1)]
    if any(beyond):
        return LON_FIRST if beyond[0] else LAT_FIRST
    return LON_FIRST if re.search("(lon|lng|long|longitude?|経度|经度?|^x)(lat|緯|纬|y$)", header) else LAT_FIRST


def is_flag_column(sheet: Sheet, column: int) -> bool:
    cells = sheet.sample(column)
    return len(readable(cells, parse_flag)) == len(cells)
