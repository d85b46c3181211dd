"""What a column's values are, whatever its header says: codes, money, dates or plain quantities."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.vocabulary import Header, header_of
from lcodesk.sheets.importing.draft import MOST_STUDIED, Sheet
from lcodesk.sheets.parse.cells import Ambiguous, CellError, cell_text, readable
from lcodesk.sheets.parse.choices import parse_flag
from lcodesk.sheets.parse.coordinates import parse_pair
from lcodesk.sheets.parse.dates import day_text
from lcodesk.sheets.parse.numbers import split_number
from lcodesk.sheets.parse.spans import parse_spans
from lcodesk.sheets.parse.times import parse_clock
from lcodesk.sheets.parse.weeks import parse_hours, weekday_named

Cells = list[Cell]
_FINE = re.compile("[.,][0-9]{4}")
_CODE = re.compile(r"(?!-[0-9])[^\s.,:]*[0-9][^\s.,:]*|[A-Z]{1,4} [0-9/-]+")
_TIME = re.compile(r":|[0-9] ?[ap]m\b|^([5-9]|1[0-9]) ?[-–] ?(1[0-9]|2[0-3])$", re.IGNORECASE)
_ADDRESS = re.compile(
    r"(?=.* )(?:[0-9].*,.*[^\W\d]{2}|[^\W\d]{3}.*,.*[0-9])|^[0-9]+(?!x)\w? [^\W\d]+\.? [^\W\d]{2}"
    r"|(str|stra(ss|ß)e|weg|gasse)\.? [0-9]|^[0-9]+ [NSEW] |[市区町村县시구].*[0-9０-９]"
)
# A column that says one of these is something else than a load.
_NO_LOAD = (
    "cost", "id", "serial", "postcode", "phone", "date", "lat", "lon", "x", "y", "house", "sequence", "priority",
    "distance", "extent", "route", "vehicle", "status", "time", "duration", "unit_of_time", "from", "to", "type",
    "line", "branch", "depot", "region", "city", "speed",
)  # fmt: skip
# As a blank is often written.
NOTHING = ("-", "--", "–", "—", "－", "n/a", "N/A", "NULL", "null", "None", "EOD", "NaN", "nan")


def telling(sheet: Sheet, column: int) -> Cells:
    """A sample of the cells that say something."""
    return [cell for cell in sheet.sample(column) if cell not in NOTHING]


def most_contain(cells: Cells, pattern: str) -> bool:
    return 2 * sum(bool(re.search(pattern, cell_text(cell))) for cell in cells) > len(cells)


def share(cells: Cells, parse: Callable[[Cell], object]) -> float:
    """Of the cells that can be read, in one way or in several."""
    good = 0
    for cell in cells:
        try:
            parse(cell)
        except CellError as error:
            good += isinstance(error, Ambiguous)
        else:
            good += 1
    return good / max(len(cells), 1)


def numbers_in(cells: Cells) -> list[Decimal]:
    """With a unit or without, but not "1 Mill Lane"."""
    return [number for number, word in readable(cells, lambda cell: split_number(cell, ".")) if " " not in word]


def are_identifiers(cells: Cells) -> bool:
    """Whole numbers that name and do not count: with leading zeros, very long, running, or large and close together."""
    texts = [cell_text(cell) for cell in cells]
    if not texts or not all(text.isascii() and text.isdigit() and len(text) < 30 for text in texts):
        return False
    numbers = [int(text) for text in texts]
    low, high = min(numbers), max(numbers)
    if low >= 10**6 or (len({len(text) for text in texts}) == 1 and any(re.match("0[0-9]", text) for text in texts)):
        return True
    running = len(numbers) > 5 and numbers == list(range(low, low + len(numbers)))
    return running or (100 <= low < high < 1.05 * low and len(numbers) > 2 and any(number % 5 for number in numbers))


def are_money(cells: Cells) -> bool:
    """With a currency, or written to the cent."""
    texts = [cell_text(cell) for cell in cells]
    if any(re.search("[$€£¥₹円元]", text) for text in texts):
        return True
    cents = sum(bool(re.search(r"[0-9][.,][0-9]{2}$", text)) for text in texts)
    return cents > 0.5 * len(texts) and not any(re.search("[.,][0-9]{3}$|[a-z]", text) for text in texts)


def is_price(header: Header, cells: Cells) -> bool:
    """An "amount" is as often money as goods."""
    if header.says("weight", "volume"):
        return False
    amount = "amount" in header.text.lower()
    return ((amount or header.says("total")) and are_money(cells)) or (amount and header.says("total"))


def are_days(cells: Cells) -> bool:
    """Dates or weekdays."""
    return sum(map(_is_day, cells)) > 0.7 * len(cells)


@lru_cache(maxsize=4096, typed=True)
def _is_day(cell: Cell) -> bool:
    worded = isinstance(cell, str) and not cell[:1].isdigit()
    return bool(day_text(cell)) or weekday_named(group_values(cell)[0] if worded else cell) is not None


def group_value(cell: Cell) -> str:
    return day_text(cell) or cell_text(cell)


def group_values(cell: Cell) -> list[str]:
    """A row for "Mon, Thu" is for both."""
    parts = re.split(" ?[,;/+&] ?", cell_text(cell))
    return parts if all(weekday_named(part) is not None for part in parts) else [group_value(cell)]


def has_times(cells: Cells) -> bool:
    """Times of day or spans of them, in a fair part of the cells. A date at midnight is none."""
    timed = [
        cell for cell in cells if _TIME.search(text := cell_text(cell)) and not re.search(r"[ T]0?0:00(:00)?$", text)
    ]
    return len(timed) > 0.2 * len(cells) and max(share(timed, parse_clock), share(timed, parse_hours)) > 0.8


def are_flags(cells: Cells) -> bool:
    return bool(cells) and share(cells, parse_flag) == 1


def looks_like_address(cells: list[Cell]) -> bool:
    return sum(bool(_ADDRESS.search(cell_text(cell)[:150])) for cell in cells) > 0.6 * len(cells)


def shape_of(cells: Cells) -> str:
    """What kind of thing the cells are, which limits what they can mean."""
    return _shape(tuple(cells))


@lru_cache(maxsize=512)
def _shape(sample: tuple[Cell, ...]) -> str:
    cells = list(sample)
    if not cells or are_flags(cells):
        return "flags" if cells else ""
    if has_times(cells):
        return "clocks" if share(cells, parse_clock) > 0.5 else "spans"
    if are_days(cells):
        return "days"
    if are_identifiers(cells):
        return "codes"
    if share([cell for cell in cells if "." in cell_text(cell)], parse_pair) > 0.8 and not numbers_in(cells):
        return "points"
    if len(numbers_in(cells)) > 0.6 * len(cells):
        return "degrees" if sum(bool(_FINE.search(cell_text(cell))) for cell in cells) > len(cells) / 2 else "numbers"
    return "addresses" if looks_like_address(cells) else "spans" if _are_parts_of_days(cells) else "words"


def _are_parts_of_days(cells: Cells) -> bool:
    """Such as "morning"."""
    return len(set(cells)) < 9 and sum(any(spans) for spans in readable(cells, parse_spans)) > len(cells) / 2


def skill_name(text: str) -> str:
    words = header_of(text)
    return "cold box" if words.says("cold") else "tail lift" if words.says("lift") else words.core


def are_codes(cells: Cells) -> bool:
    return bool(cells) and all(_CODE.fullmatch(cell_text(cell)) for cell in cells) and not are_days(cells)


def possible_loads(sheet: Sheet) -> list[int]:
    """The unused columns that neither their header nor their values rule out as a load, the likeliest first."""

    def may_be(column: int) -> bool:
        header, cells = sheet.header(column), telling(sheet, column)
        if not header.says("weight", "volume", "capacity"):
            numbered_day = bool(header.number) and {"date"} in header.senses
            other = header.says(*_NO_LOAD) and not header.says("count") and not numbered_day
            priced = is_price(header, cells) or (are_money(cells) and header.known)
            if other or priced or (header.says("veto") and not header.says("quantity")):
                return False
        shapes = ("numbers", "degrees") if header.says("weight", "volume", "quantity") else ("numbers",)
        return shape_of(cells) in shapes and min(numbers_in(cells)) >= 0

    found = [column for column in sheet.columns_meaning("") if column < MOST_STUDIED and may_be(column)]
    return sorted(found, key=lambda column: not sheet.header(column).says("weight", "volume", "quantity"))
