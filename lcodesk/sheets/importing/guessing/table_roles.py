"""What each table is: stops, vehicles, depots, distances, or nothing that planning uses."""

from pathlib import PurePath

from lcodesk.base.translation import tr
from lcodesk.sheets.columns.vocabulary import Header, header_of
from lcodesk.sheets.importing.draft import MOST_STUDIED, ROLES, Role, Sheet
from lcodesk.sheets.importing.guessing.column_meanings import guess_meanings
from lcodesk.sheets.importing.guessing.labelled_values import is_settings
from lcodesk.sheets.importing.guessing.unnamed_columns import start_of_legs
from lcodesk.sheets.importing.headers.candidates import candidates, is_header_word
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, LOCATING, PICKUPS, PINPOINTING
from lcodesk.sheets.parse.cells import cell_text

_MOST_DEPOTS = 200
_OF_VEHICLES = ("capacity", "shift_start", "max_distance", "max_duration_min", "fixed_cost", "cost_per_km", "max_stops")


def title_of(sheet: Sheet) -> Header:
    """The sheet's name, or the file's where that says more."""
    grid = sheet.grid
    own, file = header_of(grid.title or grid.name), header_of(PurePath(grid.file).stem)
    return file if grid.alone and grid.file and (own.text == grid.file or not own.known) else own


def is_like(sheet: Sheet, other: Sheet) -> bool:
    """Most of their headers are the same."""
    own, theirs = ({h for c, h in enumerate(each.headers) if c not in each.headless} for each in (sheet, other))
    return len(own & theirs) > 0.7 * len(own | theirs)


def guess_roles(sheets: list[Sheet]) -> None:
    for sheet in sheets:
        if sheet.role == "unused":
            sheet.role = _role(sheet)
        guess_meanings(sheet)
    if not any(sheet.role == "stops" for sheet in sheets):
        _last_resort([sheet for sheet in sheets if not sheet.doubt])


def _role(sheet: Sheet) -> Role:
    title = title_of(sheet)
    if not sheet.rows and not title.says("stop", "order"):
        return "unused"
    if is_settings(sheet) and not _sure_meanings(sheet, "stops") & {*LOCATING, *DELIVERIES}:
        return "settings"
    if title.says("veto") and not sheet.grid.alone:
        return "unused"
    if _is_turned(sheet):
        sheet.doubt = tr("Its headers run down the first column. Put them in a row, with a row for each order below.")
        return "unused"
    if _are_legs(sheet):
        return "legs"
    if title.says("break") and "break_min" in _sure_meanings(sheet, "breaks"):
        return "breaks"
    if _are_depots_by_title(sheet, title):
        return "depots"
    if _are_vehicles(sheet, title):
        named = any(each.says("vehicle", "driver") for each in sheet.header_words)
        placed = _sure_meanings(sheet, "stops") & {*PINPOINTING}
        homely = any(each.says("depot") for each in (title, *sheet.header_words)) > title.says("vehicle", "driver")
        if not named and (placed or homely):
            sheet.doubt = role_doubt("vehicles")
        return "vehicles"
    if _are_depots(sheet, title):
        return "depots"
    try_as(sheet, "stops")
    named_load = sheet.has("id", "name", "customer") and sheet.has(*DELIVERIES, *PICKUPS, "windows", "closes")
    ordered = sheet.has("id") and sheet.has("customer")
    return "stops" if sheet.has(*LOCATING, "origin_lat", "origin_x") or named_load or ordered else "unused"


def try_as(sheet: Sheet, role: Role) -> None:
    sheet.role = role
    guess_meanings(sheet)


def role_doubt(role: Role) -> str:
    return tr("By its name or its capacities, it is taken as: {role}.", role=tr(ROLES[role]))


def _is_turned(sheet: Sheet) -> bool:
    """Cards, or a table on its side: the first column has the headers, and one of them is of a place."""
    if len(sheet.grid.rows) < 2:
        return False
    labels = [cell_text(row[0]) for row in sheet.grid.rows[:30] if row]
    words = {label for label in labels if header_of(label).known and not header_of(label).number}
    across = {cell_text(cell) for cell in sheet.grid.rows[0][1:] if is_header_word(cell_text(cell))}
    placing = any(found.meaning in LOCATING and not found.weak for word in words for found in candidates(word, "stops"))
    return placing and len(words) > max(1, 0.6 * len(set(labels))) and across <= words


def _are_vehicles(sheet: Sheet, title: Header) -> bool:
    """A list of stops may name a vehicle too, and a list of vehicles may give a position."""
    headers = sheet.header_words
    stops, vans = _sure_meanings(sheet, "stops"), _sure_meanings(sheet, "vehicles")
    placed = bool(stops & {"lat", "x", "position", "address", "street", "postcode"})
    limiting = bool(vans & {*_OF_VEHICLES, *DELIVERIES})
    limits = limiting and any(each.says("capacity", "max", "cost", "shift") for each in headers)
    of_orders = any(
        each.says("customer", "order", "stop", "delivery")
        and not each.says("max", "from", "to", "depot", "vehicle", "capacity", "cost", "veto")
        for each in headers
    )
    if title.says("vehicle", "driver") and not title.says("route", "order", "stop", "customer", "delivery", "?"):
        return not placed or limits or headers[0].says("vehicle", "driver") or not of_orders
    leads = any(each.says("vehicle", "driver") for each in headers[:2])
    if of_orders or placed:
        return (
            leads and "capacity" in vans and limits and not any(each.says("quantity", "customer") for each in headers)
        )
    return title.says("vehicle") or ((limiting or "count" in vans) and (leads or limits))


def _are_depots_by_title(sheet: Sheet, title: Header) -> bool:
    """A table of places that is called nothing but "Depots" holds them, whatever else its columns are about."""
    if {"depot"} not in title.senses or len(sheet.rows) > _MOST_DEPOTS or sheet.header(0).says("vehicle"):
        return False
    try_as(sheet, "stops")
    if sheet.has("is_depot", "kind"):
        return False
    of_orders = sheet.has("product", "product_code") or (sheet.has(*DELIVERIES) and sheet.has("customer"))
    try_as(sheet, "depots")
    if of_orders and sheet.has(*LOCATING):
        sheet.doubt = role_doubt("depots")
    return sheet.has(*LOCATING) or not sheet.header_number


def _are_depots(sheet: Sheet, title: Header) -> bool:
    headers = sheet.header_words
    named = any(each.says("depot", "origin") and each.says("id", "name", "serial") for each in headers[:3])
    first = headers[0].says("depot") and not headers[0].says("flag", "lat", "lon")
    if not (title.says("depot", "origin") or named or first) or len(sheet.rows) > _MOST_DEPOTS:
        return False
    titled_otherwise = title.says("customer", "stop", "order") and not title.known
    if titled_otherwise or any(each.says("customer", "order") for each in headers):
        return False
    try_as(sheet, "stops")
    flagged = any(len({row[c] for row in sheet.rows}) > 1 for c in sheet.columns_meaning("is_depot", "kind"))
    loaded = bool(_sure_meanings(sheet, "stops") & {*DELIVERIES, *PICKUPS}) and not (
        title.says("depot") and title.known
    )
    by_code = first and any(each.says("stop", "customer") and each.says("id", "serial") for each in headers[1:])
    return not flagged and not loaded and (by_code or bool(_sure_meanings(sheet, "depots") & {*LOCATING, "opens"}))


def _sure_meanings(sheet: Sheet, role: str) -> set[str]:
    found = (
        candidates(header, role)
        for column, header in enumerate(sheet.headers[:MOST_STUDIED])
        if column not in sheet.headless
    )
    return {
        each.meaning for offers in found for each in offers if not each.partial and (role == "legs" or not each.weak)
    }


def _are_legs(sheet: Sheet) -> bool:
    """In a from-to list the places come again; times of day do too, but are no places."""
    legs = _sure_meanings(sheet, "legs")
    listing = {"from", "to"} <= legs and legs & {"distance", "minutes"}
    stops = _sure_meanings(sheet, "stops")
    if stops & {*DELIVERIES} or (stops & {"lat", "x", "position"} and not (listing and _has_all_pairs(sheet))):
        return False
    if not listing:
        return start_of_legs(sheet) is not None
    try_as(sheet, "legs")
    ends = [{cell_text(cell) for cell in sheet.cells(column)} for column in sheet.columns_meaning("from", "to")]
    timed = any(":" in text and text[:1].isdigit() for end in ends for text in end)
    others = [header for header, reading in zip(sheet.headers, sheet.readings, strict=True) if not reading.meaning]
    located = any(
        found.meaning in ("address", "name") for header in others for found in candidates(header, "stops")[:1]
    )
    ordered = any(words.says("order") or words.says("weight", "quantity") for words in sheet.header_words)
    return (
        not ordered
        and len(ends) == 2
        and bool(ends[0] & ends[1])
        and not timed
        and (not located or sheet.has("distance"))
    )


def _has_all_pairs(sheet: Sheet) -> bool:
    """No day's orders go from every place to every other."""
    try_as(sheet, "legs")
    ends = sheet.columns_meaning("from", "to")
    pairs = {tuple(row[column] for column in ends) for row in sheet.rows}
    places = len({place for pair in pairs for place in pair})
    return len(ends) == 2 and places > 4 and len(pairs) >= places * (places - 1) / 2


def _last_resort(sheets: list[Sheet]) -> None:
    """Something is better to start from than nothing: the user says in the preview what its columns are."""
    tables = [sheet for sheet in sheets if sheet.role == "unused"]
    if not tables and all(sheet.role != "legs" for sheet in sheets):
        tables = [sheet for sheet in sheets if sheet.role == "depots" and len(sheet.rows) > 3]
    if tables:
        largest = max(tables, key=lambda sheet: (len(sheet.rows) + 1) * len(sheet.headers))
        try_as(next(sheet for sheet in tables if sheet is largest or (sheet.rows and is_like(sheet, largest))), "stops")
