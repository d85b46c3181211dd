"""An address that is spread over several columns, told by its values and their order."""

import re

from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.evidence import looks_like_address, most_contain, telling
from lcodesk.sheets.importing.headers.meanings import ADDRESS_PARTS, POSITIONS
from lcodesk.sheets.parse.cells import cell_text

_STREET = re.compile(
    r"(stra(ss|ß)e|str\.|straat|weg|laan|plein|gracht|gasse|platz|gatan?|vägen|vej|veien|katu|utca)\b"
    r"|^(rue|via|viale|calle|av|avenida|avenue|rua|ul|jl|jalan|ул|улица|пр|проспект)\b"
    r"|\b(st|street|rd|road|ave|avenue|lane|drive|улица|проспект|переулок|шоссе|sokak|caddesi)\.?$",
    re.IGNORECASE,
)
_SHAPES = {
    "postcode": re.compile(r"[0-9]{4,6}( ?[A-Za-z]{2})?|[0-9]{2,5}[- ][0-9]{2,4}|[A-Z]{1,2}[0-9]\w? ?[0-9]\w\w"),
    "house": re.compile(r"[0-9]{1,4} ?[^\W\d]?([-/к] ?\w{1,3})?"),
    "words": re.compile(r"[^\W\d][^@:]{1,60}"),
}
_OF_A_PLACE = {"?", "customer", "delivery", "stop", "name", "serial", "id", "status", *ADDRESS_PARTS}


def address_parts(sheet: Sheet, free: list[int]) -> tuple[dict[int, str], bool]:
    """The part that each of the `free` columns may be, in the likeliest run of neighbours; and whether that is sure."""
    known = {column: sheet.readings[column].meaning for column in sheet.columns_meaning(*ADDRESS_PARTS)}
    runs: list[dict[int, str]] = []
    for column in sorted({*free, *known}):
        if shape := known.get(column) or _shape(sheet, column):
            if not runs or column - 1 not in runs[-1]:
                runs.append({})
            runs[-1][column] = shape
    run = max(runs, key=lambda each: (not known.keys().isdisjoint(each), len(set(each.values()))), default={})
    parts = _parts(sheet, run)
    shapes = {run[column] for column in parts}
    sure = bool(shapes & {"street", "address"}) and len(shapes - {"words"}) > 1
    return {c: part for c, part in parts.items() if c not in known}, sure or shapes >= {"words", "house", "postcode"}


def lacking_address_parts(sheet: Sheet) -> dict[int, str]:
    """Unused neighbours that may be the street or the town, where an address needs one to be found."""
    if sheet.has(*POSITIONS) or not sheet.has(*ADDRESS_PARTS) or sheet.role == "vehicles":
        return {}
    lines = [cell for column in sheet.columns_meaning("address", "street") for cell in sheet.sample(column)]
    whole = most_contain(lines, ",|[0-9]{4}|[^\x00-\u2fff]")
    lacking = ["street"] * (not lines) + ["city"] * (not sheet.has("city") and not whole)
    placing = sheet.columns_meaning(*ADDRESS_PARTS)
    near = range(max(placing[0] - 1, 0), min(placing[-1] + 2, len(sheet.headers))) if lacking else ()
    found = {c: _shape(sheet, c) for c in near if not sheet.readings[c].meaning and not sheet.header(c).known}
    return {
        column: lacking[0] if shape == "street" or column < placing[0] else lacking[-1]
        for column, shape in found.items()
        if shape in ("street", "words")
    }


def are_house_numbers(sheet: Sheet, column: int) -> bool:
    return _mostly(sheet, column, _SHAPES["house"])


def _mostly(sheet: Sheet, column: int, shape: re.Pattern[str]) -> bool:
    cells = telling(sheet, column)
    return sum(bool(shape.fullmatch(cell_text(cell))) for cell in cells) > 0.7 * len(cells)


def _shape(sheet: Sheet, column: int) -> str:
    cells, senses = telling(sheet, column), sheet.header(column).senses
    if not cells or not any(sense <= _OF_A_PLACE for sense in senses):
        return ""
    if looks_like_address(cells) or sum(bool(_STREET.search(cell_text(c)[:150])) for c in cells) > 0.4 * len(cells):
        return "street"
    return next((name for name, shape in _SHAPES.items() if _mostly(sheet, column, shape)), "")


def _parts(sheet: Sheet, run: dict[int, str]) -> dict[int, str]:
    """A number is a house only beside a street that has none, and one column of words is the town."""

    def first(*shapes: str, at: tuple[int, ...] = tuple(run)) -> int | None:
        return next((c for c in at if run.get(c) in shapes and c not in parts), None)

    parts = {column: shape for column, shape in run.items() if shape not in ("words", "house", "postcode")}
    street = next((column for column, part in parts.items() if part in ("street", "address")), None)
    if street is None and (street := first("words", at=tuple(c - 1 for c in run if run[c] == "house"))) is not None:
        parts[street] = "street"
    if street is not None and not sheet.has("house") and not _mostly(sheet, street, re.compile(".*[0-9].*")):
        parts |= {house: "house" for house in [first("house", at=(street + 1, street - 1))] if house is not None}
    if not sheet.has("postcode") and (code := first("postcode", at=tuple(c for c in run if c))) is not None:
        parts[code] = "postcode"
    near = (*(c + 1 for c in sorted(parts)), *(c - 1 for c in sorted(parts) if len(set(sheet.sample(c - 1))) < 4))
    if not sheet.has("city") and (town := first("words", at=near)) is not None:
        parts[town] = "city"
    return dict(sorted(parts.items()))
