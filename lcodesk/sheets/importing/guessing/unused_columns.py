"""Columns with no meaning that planning might have to obey. Only what is known to be harmless goes unasked."""

import re

from lcodesk.base.translation import tr
from lcodesk.sheets.columns.vocabulary import UNKNOWN, Header, row_word
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.address_columns import lacking_address_parts
from lcodesk.sheets.importing.guessing.evidence import (
    Cells,
    are_days,
    are_money,
    is_price,
    numbers_in,
    shape_of,
    telling,
)
from lcodesk.sheets.importing.guessing.row_groups import day_headers, is_day_of_ordering
from lcodesk.sheets.importing.headers.candidates import candidates
from lcodesk.sheets.importing.headers.meanings import ADDRESS_PARTS, DELIVERIES, LOCATING, ORIGINS, PICKUPS
from lcodesk.sheets.parse.cells import cell_text

MOST_KINDS = 6  # of row, in a column that tells them apart
# Under a header with one of the rules, anything would change the plan; and with one of the limits, numbers would.
_RULES = ("priority", "break", "locked", "closed", "available", "assigned", "skills", "cold", "lift", "skip")
_COUNTS = ("quantity", "pallets", "boxes", "pieces")
_LIMITS = (*_COUNTS, "weight", "volume", "capacity", "max", "service", "window", "from", "to", "lat", "vehicle")
_NO_FIGURES = (*LOCATING, "phone", "sequence", "date", "route", "name", "notes", "type", "speed")
_SAYING_LITTLE = {UNKNOWN, "customer", "order", "delivery", "stop", "total", "flag", "first", "second", "pickup"}
_SECONDS = re.compile(":[0-5][0-9]:(?!00|59)[0-5][0-9]")  # nobody agrees on a time to the second


def why_unused(sheet: Sheet, column: int, lost: bool) -> str:
    """A doubt, or blank. `lost` says that its header asked for a meaning that another column has."""
    header, cells = sheet.header(column), telling(sheet, column)
    shape = shape_of(cells)
    if not cells or sheet.role == "breaks" or _is_harmless(sheet, column, cells):
        return ""
    if header.says("pickup") and shape in ("clocks", "spans") and not sheet.has(*ORIGINS):
        return tr("“{header}” is not used, since the goods are taken to be loaded at the depot.", header=header.text)
    lost = lost and not header.says("serial") and shape != "codes"
    if lost and any(sheet.has(each.meaning) for each in candidates(header.text, sheet.role)):
        return tr("“{header}” is not used, since another column gives the same.", header=header.text)
    varied = len(set(cells)) > 1 or len(sheet.cells(column)) < len(sheet.rows)
    if (
        lost
        or column in lacking_address_parts(sheet)
        or (header.says(*_RULES) and varied)
        or _matters(sheet, column, shape, cells, varied)
    ):
        return tr("“{header}” is not understood, and is not used.", header=header.text)
    return ""


def _matters(sheet: Sheet, column: int, shape: str, cells: Cells, varied: bool) -> bool:
    header, kinds = sheet.header(column), set(cells)
    if shape in ("clocks", "spans") or (varied and header.known and header.says("date") and header.says("delivery")):
        return True
    if sheet.role == "vehicles" and header.says(*ADDRESS_PARTS):  # the driver may set out from home
        return not sheet.has("start", "start_lat", "start_x", "start_position") and not header.says("status")
    if sheet.role == "depots":
        return shape == "numbers" and header.says("from", "to", "window", "vehicle")
    if varied and len(kinds) <= MOST_KINDS and (sheet.role == "legs" or _tells_unloaded_rows(sheet, column)):
        return True
    if shape == "flags":
        unknown = len(header.text) < 3 or any(sense <= _SAYING_LITTLE for sense in header.senses)
        return (varied and (unknown or sheet.role == "vehicles")) or (header.says(*_COUNTS) and any(numbers_in(cells)))
    if shape == "words":  # such as "Local pickup"
        words = {row_word(word) for cell in kinds for word in cell_text(cell).split() if len(word) > 2}
        ruling = header.says("vehicle") > sheet.has("vehicle") or not words.isdisjoint(("pickup", "skip"))
        ruling = ruling or (header.says("type") and len(kinds) < 4 and words != {"delivery"})
        return sheet.role == "stops" and varied and len(kinds) <= MOST_KINDS and ruling
    if shape in ("points", "addresses"):
        return sheet.role != "addresses" and not header.says("notes", "description", "name", "product")
    if shape == "codes" or header.says("id", "serial", "each", "extent") > header.says("count"):  # "Load number"
        return sheet.role == "stops" and header.says("quantity", "trips") and 1 < len(kinds) < len(cells)
    return _figures_matter(sheet, header, cells)


def _figures_matter(sheet: Sheet, header: Header, cells: Cells) -> bool:
    if sheet.role == "legs":
        return len(sheet.columns_meaning("distance", "minutes")) < 2
    if sheet.role == "vehicles" or header.says(*_LIMITS):  # nearly every figure of a vehicle is a limit or a cost
        return True
    if header.says("duration", "time", "unit_of_time"):
        may_be_due = not header.known and not sheet.has("closes", "windows")
        return not header.says("date") and (may_be_due or not sheet.has("service_min"))
    return not header.says(*_NO_FIGURES) and not are_money(cells)


def _tells_unloaded_rows(sheet: Sheet, column: int) -> bool:
    """Several rows have no load, and this column sets them apart: they may be depots or filling stations."""
    loads, rows = sheet.columns_meaning(*DELIVERIES, *PICKUPS), sheet.rows[:500]
    kinds = [(row[column], all(row[load] in ("", 0, "0", "0.0") for load in loads)) for row in rows]
    empty, loaded = ([kind for kind, unloaded in kinds if unloaded == side] for side in (True, False))
    return len(empty) > 1 and bool(loaded) and set(empty).isdisjoint(loaded)


def _is_harmless(sheet: Sheet, column: int, cells: Cells) -> bool:
    """Or it is asked about elsewhere, as dates and statuses are."""
    header = sheet.header(column)
    if header.says("weight", "volume") and not header.known and sheet.role == "stops":
        return False
    if header.says("veto", "product") or is_price(header, cells) or (header.says("status") and sheet.role != "legs"):
        return not header.says("weight", "quantity") or header.says("veto")
    if are_days(cells):
        timed = sheet.has("windows", "closes") and not header.says("window", "pickup")
        logged = sum(bool(_SECONDS.search(cell_text(cell))) for cell in cells) > len(cells) / 2
        past = logged or is_day_of_ordering(sheet, column)
        return shape_of(cells) == "days" or timed or past or sheet.role == "addresses"
    other = {"vehicles": ("speed",), "legs": ()}.get(sheet.role, ("cost", "distance"))
    return header.says(*other) or column in day_headers(sheet)
