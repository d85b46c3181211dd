"""Whether a column's values bear out what its header suggests."""

import datetime
import re
from collections.abc import Callable
from statistics import median

from lcodesk.sheets.columns.vocabulary import header_of, row_word
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.column_styles import is_lettered
from lcodesk.sheets.importing.guessing.evidence import (
    Cells,
    are_days,
    are_identifiers,
    are_money,
    looks_like_address,
    most_contain,
    numbers_in,
    shape_of,
    share,
)
from lcodesk.sheets.importing.guessing.time_units import has_bare_times
from lcodesk.sheets.importing.headers.candidates import Candidate
from lcodesk.sheets.importing.headers.meanings import ROW_KINDS, meanings_of
from lcodesk.sheets.parse.cells import Style, cell_text, is_figure, readable
from lcodesk.sheets.parse.choices import parse_flag
from lcodesk.sheets.parse.coordinates import parse_pair
from lcodesk.sheets.parse.durations import parse_duration


def fits(sheet: Sheet, found: Candidate, cells: Cells) -> bool:
    if not cells:
        return not found.weak
    key = found.meaning
    if key.endswith(("address", "position")):  # a column of addresses may give some places by their position
        pairs = share(cells, parse_pair)
        mixed = 0 < pairs < 1 and looks_like_address([cell for cell in cells if not readable([cell], parse_pair)])
        if mixed or (key == "address" and pairs > 0.5):
            return mixed and key.endswith("address")
    if key == "group" and are_days(cells):
        return True
    if key == "gross_weight_t":  # in tonnes or in kg
        return len(numbers_in(cells)) == len(cells)
    if key == "kind":
        return _are_kinds(sheet, cells)
    if key == "priority" and share(cells, parse_flag) == 1:
        return True
    if (key == "priority" and is_lettered(cells)) or (key == "windows" and all(map(has_bare_times, cells))):
        return True
    if key == "address" and found.partial and _are_words(cells) and most_contain(cells, " "):
        return True
    if found.weak and key in _WEAK and not _WEAK[key](sheet, cells):
        return False
    kind = meanings_of(sheet.role)[key].kind
    return share(cells, lambda cell: kind.parse(cell, Style("."))) >= (0.7 if found.weak else 0.3)


def is_ruled_out(sheet: Sheet, column: int, found: Candidate) -> bool:
    """The header's words allow this meaning, but its place or its values show another."""
    header, cells = sheet.header(column), sheet.sample(column)
    if found.meaning == "region" and header.says("status"):
        return header.says("order", "delivery", "?") or any(
            row_word(cell_text(cell)) in ("open", "done") for cell in cells
        )
    if found.meaning == "is_depot" and not header.says("depot"):  # a type says so of a few rows, and in words
        return not 0 < sum(row_word(cell_text(cell)) == "depot" for cell in cells) <= min(len(cells) / 3, 3)
    if found.meaning == "vehicle" and cells and not numbers_in(cells) and share(cells, parse_flag) == 1:
        return True
    if found.meaning.endswith("address") and cells and all(re.match(r"https?://|\S+@\S+$", str(c)) for c in cells):
        return shape_of(cells) != "points"  # a map's link is one
    if found.meaning in ("opens", "closes") and header.says("date") and not header.says("time", "window"):
        numbers = numbers_in(cells)  # "Due day" counts days
        return len(numbers) == len(cells) > 0 and all(number in range(1, 32) for number in numbers)
    if found.meaning in ("id", "name") and shape_of(cells) == "points":
        return True
    if found.meaning == "service_min" and not header.says("time", "duration", "unit_of_time"):  # the service's number
        numbers = numbers_in(cells)
        return min(numbers, default=0) > 1000 and 2 * sum(bool(number % 30) for number in numbers) > len(numbers)
    if found.meaning == "house" and header.says("order") and not header.says("street", "address"):
        return True  # in some languages, "order number" has the word for a house's
    if found.meaning == "house" and found.weak:
        beside = [header_of(text) for text in sheet.headers[max(column - 1, 0) : column + 2]]
        return not any(each.says("street", "address") for each in beside) or {"serial"} not in header.senses
    if found.meaning == "group" and not are_days(cells):
        return len(set(cells)) > max(6, len(cells) / 2) or (bool(header.number) and header.says("date"))
    if found.meaning in ("weight", "volume") and header.says("measure"):
        return not numbers_in(cells)
    return found.meaning == "demand" and header.says("id", "serial") and bool(cells) and not numbers_in(cells)


def is_size(sheet: Sheet, column: int) -> bool:
    """A parcel's or a van's "Length" is no time or distance, and its "Länge" and "Breite" are no position."""
    header = sheet.header(column)
    if not header.says("extent") or sheet.role == "legs":
        return False
    in_metres = bool(re.search(r"(?<![a-z])[cm]?m\W*$", header.text.lower()))
    if header.says("lat", "lon"):
        sizes = sum(other.says("extent") for other in sheet.header_words)
        decimals = "[.,][0-9]{3}|°" if sizes > 2 else "[.,°]"
        return in_metres or not any(re.search(decimals, cell_text(cell)) for cell in sheet.sample(column))
    if in_metres:
        return not header.says("route", "break", "shift", "service")
    return any(sense <= {"extent", "length", "width", "height"} for sense in header.senses) and not header.unit


def _some_header_says(sheet: Sheet, concept: str) -> bool:
    return any(header.says(concept) for header in sheet.header_words)


def _are_words(cells: Cells) -> bool:
    return 2 * sum(map(is_figure, cells)) < len(cells)


def _are_places(cells: Cells) -> bool:
    return looks_like_address(cells) or bool(readable(cells, parse_pair))


def _are_kinds(sheet: Sheet, cells: Cells) -> bool:
    words = [word if (word := row_word(cell_text(cell))) in ROW_KINDS else "" for cell in cells]
    if sum(map(bool, words)) > 0.6 * len(words) and set(words) - {"delivery", ""}:
        return True
    return share(cells, parse_flag) == 1 and _some_header_says(sheet, "required")


def _are_quantities(_: Sheet, cells: Cells) -> bool:
    """Under "Delivery" may also stand its date, its number or its price."""
    numbered = len(set(cells)) == len(cells) and all(
        len(text := cell_text(cell)) > 4 and text.isdigit() for cell in cells
    )
    dated = any(isinstance(cell, datetime.date | bool) for cell in cells)
    return not (numbered or dated or are_identifiers(cells) or are_money(cells))


def _are_counts(sheet: Sheet, cells: Cells) -> bool:
    """Under "Number" may also stand 1, 2, 3."""
    texts = [cell_text(cell) for cell in cells]
    running = texts in ([str(n + first) for n in range(len(texts))] for first in (0, 1))
    return not running and all(len(text) < 3 for text in texts) and _some_header_says(sheet, "type")


def _are_short(_: Sheet, cells: Cells) -> bool:
    """Under "Time" may also stand times of day."""
    timed = readable((cell for cell in cells if ":" in str(cell)), parse_duration)
    return not timed or median(timed) < 300


# What a weak guess needs, beyond cells that can be read.
_WEAK: dict[str, Callable[[Sheet, Cells], bool]] = {
    "id": lambda _, cells: not _are_places(cells) and 2 * len(set(cells)) > len(cells),
    "name": lambda _, cells: _are_words(cells) and not _are_places(cells),
    "address": lambda _, cells: looks_like_address(cells),
    "postcode": lambda _, cells: any(re.search("[0-9]", cell_text(cell)) for cell in cells),
    "house": lambda sheet, cells: (
        _some_header_says(sheet, "street") or (_some_header_says(sheet, "city") and not are_identifiers(cells))
    ),
    **dict.fromkeys(("start_address", "end_address"), lambda _, cells: _are_places(cells)),
    "skills": lambda _, cells: _are_words(cells) or share(cells, parse_flag) == 1,
    "is_depot": lambda _, cells: share(cells, parse_flag) > 0.7 or "depot" in map(row_word, map(cell_text, cells)),
    "is_pickup": lambda _, cells: all(isinstance(cell, bool) or not is_figure(cell) for cell in cells),
    "start": lambda _, cells: _are_words(cells),
    "end": lambda _, cells: _are_words(cells),
    "service_min": _are_short,
    "visit_min": _are_short,
    "demand": _are_quantities,
    "pickup": _are_quantities,
    "count": _are_counts,
    **dict.fromkeys(("height_m", "width_m", "length_m"), lambda _, cells: max(numbers_in(cells), default=99) < 30),
    "origin": lambda _, cells: (
        not _are_places(cells) and not any(":" in str(cell) for cell in cells) and share(cells, parse_flag) < 1
    ),
    "origin_address": lambda _, cells: looks_like_address(cells),
    "product_unit": lambda _, cells: _are_words(cells) and len(set(cells)) < 15 and max(map(len, map(str, cells))) < 15,
}
