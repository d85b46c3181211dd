"""Latitudes and longitudes: `47.14`, `47,14`, `47°08'26"N`, or both in one cell."""

import re
from typing import Literal

from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.parse.cells import CellError, plain_text, quoted
from lcodesk.sheets.parse.numbers import minus_first

Axis = Literal["lat", "lon"]
REACH: dict[Axis, int] = {"lat": 90, "lon": 180}

_PART = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_PLAIN = re.compile(r"-?[0-9]{1,3}[.,][0-9]{1,30}")
_SIDE = "[nsewo]|北緯|南緯|東経|西経|北纬|南纬|东经|西经"
_DEGREES = re.compile(
    rf"(?P<before>{_SIDE})? ?(?P<sign>[+-])? ?(?P<degrees>{_PART}(?:e[+-]?[0-9]{{1,2}})?)"
    rf"(?:(?: ?[°度:d] ?| )(?:(?P<minutes>{_PART})(?:(?: ?['分:] ?| )(?:(?P<seconds>{_PART}) ?(?:\"|''|秒)?)?)?)?)?"
    rf" ?(?P<after>{_SIDE})?"
)
_SIDES: dict[str, tuple[Axis, int]] = {
    **dict.fromkeys("n北", ("lat", 1)),
    **dict.fromkeys("s南", ("lat", -1)),
    **dict.fromkeys("e東东", ("lon", 1)),
    **dict.fromkeys("w西", ("lon", -1)),
}
_NAMED = re.compile(r"\b(lat|lo?ng?)[a-z]*\W{1,5}?(-?[0-9]{1,3}\.[0-9]+)")  # as in {"lat": 47.1, "lng": 9.5}
_IN_LINK = re.compile(r"(?:[@=]|geo:)(-?[0-9]{1,2}\.[0-9]+)(?:,|%2c) ?(-?[0-9]{1,3}\.[0-9]+)")


def parse_degrees(cell: Cell, axis: Axis) -> float:
    value, named = degrees_in(cell)
    if named not in (None, axis) or not abs(value) <= REACH[axis]:
        if axis == "lat":
            raise CellError(tr("“{value}” is not a latitude. Give degrees from -90 to 90.", value=quoted(cell)))
        raise CellError(tr("“{value}” is not a longitude. Give degrees from -180 to 180.", value=quoted(cell)))
    return value


def degrees_in(cell: Cell) -> tuple[float, Axis | None]:
    """The angle, and its axis if a letter names it."""
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell), None
    if isinstance(cell, str) and _PLAIN.fullmatch(cell):
        return float(cell.replace(",", ".")), None
    found = _angle(minus_first(plain_text(cell))) if isinstance(cell, str) else None
    if found is None:
        raise CellError(tr("“{value}” is not a coordinate. Type degrees, like 47.1405.", value=quoted(cell)))
    return found


def parse_pair(cell: Cell, lon_first: bool = False) -> tuple[float, float]:
    """Latitude and longitude, not yet checked for range. Letters and `POINT(x y)` settle their own order."""
    text = plain_text(cell) if isinstance(cell, str) else ""
    if link := _IN_LINK.search(text):
        return float(link[1]), float(link[2])
    if (named := {key[:2]: float(value) for key, value in _NAMED.findall(text)}) and len(named) == 2 and "la" in named:
        return named.pop("la"), named.popitem()[1]
    lon_first = lon_first or text.startswith("point")
    text = text.removeprefix("point").strip("()[] ")
    pairs = set()
    for gap in re.finditer(r" ?[;/|,] ?| ", text):
        first, second = _angle(text[: gap.start()]), _angle(text[gap.end() :])
        if first and second and not (first[1] and first[1] == second[1]) and bool(first[1]) == bool(second[1]):
            swap = first[1] == "lon" or (lon_first and not first[1])
            pairs.add((second[0], first[0]) if swap else (first[0], second[0]))
    if len(pairs) != 1 or re.fullmatch("-?[0-9]+,[0-9]+", text):
        raise CellError(tr("“{value}” is not a position. Type it like 47.1405, 9.5215.", value=quoted(cell)))
    return pairs.pop()


def _angle(text: str) -> tuple[float, Axis | None] | None:
    match = _DEGREES.fullmatch(text)
    if not match or (match["before"] and match["after"]):
        return None
    parts = [float(part.replace(",", ".")) for part in match.group("degrees", "minutes", "seconds") if part]
    if any(part % 1 for part in parts[:-1]) or any(part >= 60 for part in parts[1:]):
        return None
    value = sum(part / 60**place for place, part in enumerate(parts))
    letter = match["before"] or match["after"]
    if not letter:
        return -value if match["sign"] == "-" else value, None
    # O is east in German and west in French, Spanish and Portuguese.
    if letter == "o" or (match["sign"] == "-" and _SIDES[letter[0]][1] > 0):
        return None
    axis, sign = _SIDES[letter[0]]
    return value * sign, axis
