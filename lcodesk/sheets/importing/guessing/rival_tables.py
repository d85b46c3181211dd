"""Of several tables that seem to be the same thing, which is read, and which is only looked up."""

from itertools import permutations

from lcodesk.base.translation import tr
from lcodesk.sheets.columns.ids import code_key
from lcodesk.sheets.importing.draft import Reading, Sheet
from lcodesk.sheets.importing.guessing.evidence import possible_loads
from lcodesk.sheets.importing.guessing.joins import best_join
from lcodesk.sheets.importing.guessing.row_groups import day_headers
from lcodesk.sheets.importing.guessing.table_roles import role_doubt, title_of, try_as
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, LOCATING, PICKUPS, PINPOINTING, POSITIONS
from lcodesk.sheets.parse.cells import cell_text

_BOTH = {"vehicles", "depots"}
_MOST_COMPARED = 12  # tables
_RULES = ("opens", "closes", "windows", "day_hours", "closed_on", "service_min", "skills", "vehicles")


def choose_among_rivals(sheets: list[Sheet]) -> None:
    _find_lookups([sheet for sheet in sheets if sheet.role in ("stops", "unused") and sheet.rows][:_MOST_COMPARED])
    _find_places_of_the_fleet(sheets)
    _choose_stops([sheet for sheet in sheets if sheet.role == "stops"], {sheet.role for sheet in sheets})
    _find_breaks([sheet for sheet in sheets if sheet.role == "vehicles"])
    for role in ("vehicles", "depots"):
        rivals = [sheet for sheet in sheets if sheet.role == role]
        named = [sheet for sheet in rivals if title_of(sheet).says(role[:-1])] or rivals
        for sheet in rivals:
            first = next((other for other in named if other.grid.file == sheet.grid.file), sheet)
            if sheet is not first:
                _set_aside(sheet, first)


def _find_lookups(tables: list[Sheet]) -> None:
    """A table that another names by a code, and that has what the other lacks, is looked up and not planned."""
    spare = [sheet for sheet in tables if sheet.role == "unused"]
    tables = [
        sheet for sheet in tables if sheet not in spare or not (sheet.grid.hidden or title_of(sheet).says("veto"))
    ]
    for sheet in spare if len(tables) > 1 else ():
        try_as(sheet, "stops")
    links = [(one, other) for one, other in permutations(tables, 2) if _refers(one, other) and best_join(one, other)]
    links = [(one, other) for one, other in links if (other, one) not in links or _liveliness(one) > _liveliness(other)]
    linked = {sheet for link in links for sheet in link}
    for sheet in spare:
        if sheet not in linked:
            try_as(sheet, "unused")
    for _, table in links:
        table.role = "addresses"
        for column in table.columns_meaning("demand") if table.lists_products else ():  # the stock
            table.readings[column] = Reading()
    for orders in {sheet for sheet, _ in links if sheet.role == "stops"}:
        if (
            title_of(orders).says("quantity") and not _has_loads(orders) and not orders.has(*LOCATING)
        ):  # "Demands": a column for each of the goods
            for column in set(possible_loads(orders)) - day_headers(orders).keys():
                orders.readings[column] = Reading("demand", chosen=True)


def _find_places_of_the_fleet(sheets: list[Sheet]) -> None:
    """Beside orders that have their own positions, a table of places may be there for the depots or vehicles alone."""
    stops = [sheet for sheet in sheets if sheet.role == "stops"][:_MOST_COMPARED]
    unplaced = [sheet for sheet in sheets if sheet.role in ("depots", "vehicles") and not sheet.has(*PINPOINTING)]
    for table in stops if any(map(_has_loads, stops)) else ():
        if table.has(*POSITIONS) and not _has_loads(table) and any(best_join(sheet, table) for sheet in unplaced[:3]):
            table.role = "addresses"


def _refers(orders: Sheet, table: Sheet) -> bool:
    if orders.has("sequence") and not _has_loads(orders):  # an old result
        return False
    if table.has(*PINPOINTING) and not any(each.meaning for each in orders.readings) and not possible_loads(orders):
        return False  # nothing in it is an order
    if table.has(*PINPOINTING) and _has_loads(table) and orders.has("product_code") and not orders.has("demand"):
        return False  # a catalogue
    if table.has("product", "product_code") and not table.has("customer", *LOCATING):
        catalogue = not any(words.says("order") for words in table.header_words)
        return catalogue and orders.has("product", "product_code") and orders.has("demand") and not orders.has("weight")
    if table.has(*LOCATING) and not orders.has(*PINPOINTING):
        return _liveliness(orders) > _liveliness(table) or (
            orders.has("product", "product_code") and _has_loads(orders)
        )
    if (table.has(*POSITIONS) and not orders.has(*POSITIONS)) or (table.has(*LOCATING) and orders.has("customer")):
        return _liveliness(orders) > 0 and not _has_loads(table) and _liveliness(table) < 2
    if orders.has(*LOCATING) and not table.has(*LOCATING) and _has_loads(table) and not _has_loads(orders):
        return False
    lacking = [rule for rule in _RULES if table.has(rule) and not orders.has(rule)]
    if _has_loads(orders) and orders.has("customer") and not _has_loads(table):
        lacking += [key for key in ("name", "kind", "is_depot") if table.has(key) and not orders.has(key)]
    header_rows = table.has("customer", "group") and not _has_loads(table) and not orders.has("customer", *LOCATING)
    return (bool(lacking) or header_rows) and _liveliness(orders) >= _liveliness(table) - 4 * header_rows


def _liveliness(sheet: Sheet) -> int:
    """How much of it is about one day's orders, and not about places that stay."""
    numbered = any(words.says("order") and words.says("id", "serial") for words in sheet.header_words)
    numbered = numbered or any(sheet.header(column).says("order") for column in sheet.columns_meaning("id"))
    unknown_goods = not sheet.has(*LOCATING) and bool(possible_loads(sheet))
    signs = (_has_loads(sheet) or unknown_goods, numbered, title_of(sheet).says("order", "quantity", "delivery"))
    return 2 * sum(signs) + sheet.has("group") + (not sheet.has(*LOCATING, *_RULES))


def _has_loads(sheet: Sheet) -> bool:
    return any(sheet.sample(column) for column in sheet.columns_meaning(*DELIVERIES, *PICKUPS))


def _choose_stops(rivals: list[Sheet], roles: set[str]) -> None:
    """Files of orders are added together. Of one workbook's sheets, one is the day's orders."""
    for sheet in rivals:
        best = max((other for other in rivals if other.grid.file == sheet.grid.file), key=_merit)
        first = max(rivals, key=_merit)
        placeless = not sheet.has(*LOCATING, "customer") and first.has(*LOCATING, "customer")
        if sheet is not first and _is_lone_place(sheet, first) and "depots" not in roles:
            try_as(sheet, "depots")
            sheet.doubt = tr("This sheet has one place and no load, so it is taken as the depot.")
        elif (
            sheet is not first and _is_of_the_fleet(sheet) and len(sheet.rows) < len(first.rows) and not roles >= _BOTH
        ):
            try_as(sheet, "depots" if "vehicles" in roles else "vehicles")
            sheet.doubt = role_doubt(sheet.role)
        elif sheet is not best or (sheet is not first and (placeless or _is_at_one_place(sheet))):
            _set_aside(sheet, best if sheet is not best else first)
        elif sheet is not first and (
            _has_loads(sheet) != _has_loads(first) or set(sheet.headers) != set(first.headers)
        ):
            sheet.doubt = tr(
                "Its rows are added to the orders of “{other}”, though its columns differ.", other=first.name
            )


def _is_of_the_fleet(sheet: Sheet) -> bool:
    loads = [sheet.header(column).says("capacity") for column in sheet.columns_meaning(*DELIVERIES)]
    title = title_of(sheet)
    return all(loads) and (bool(loads) or title.says("vehicle", "driver") > title.says("route", "order", "stop"))


def _is_lone_place(sheet: Sheet, orders: Sheet) -> bool:
    unloaded = not sheet.has(*DELIVERIES, *PICKUPS, "origin_lat") and not orders.has("is_depot")
    return (
        len(sheet.rows) == 1 < len(orders.rows)
        and sheet.has(*LOCATING)
        and unloaded
        and (sheet.headers != orders.headers or (sheet.grid.file == orders.grid.file and len(orders.rows) > 4))
    )


def _is_at_one_place(sheet: Sheet) -> bool:
    placing = sheet.columns_meaning(*PINPOINTING)
    return len(sheet.rows) > 1 and bool(placing) and all(len(set(sheet.sample(column))) == 1 for column in placing)


def _holds_pairs(sheet: Sheet) -> bool:
    return sheet.has("origin_lat", "origin_address") and _has_loads(sheet) and not sheet.has("sequence", "vehicle")


def _merit(sheet: Sheet) -> tuple:
    return (
        min(len(sheet.rows), 2),
        not sheet.grid.hidden,
        not _holds_pairs(sheet),
        sheet.has(*LOCATING, "customer") and not _is_at_one_place(sheet),
        any(not sheet.readings[column].doubt for column in sheet.columns_meaning(*DELIVERIES, *PICKUPS)),
        not sheet.has("sequence"),
        not _is_of_the_fleet(sheet),
        _has_loads(sheet),
        title_of(sheet).says("order"),
    )


def _find_breaks(fleets: list[Sheet]) -> None:
    """A table with no capacity whose rows name the vehicles of another is about those, and is no further fleet."""
    for sheet, fleet in permutations(fleets, 2):
        if sheet.role != "vehicles" or sheet.has("capacity", *DELIVERIES) or not fleet.has("capacity", *DELIVERIES):
            continue
        texts = ([cell_text(cell) for cell in fleet.cells(column)] for column in range(len(fleet.headers)))
        names = {code_key(text) for column in texts for text in column if not text[:1].isdigit()}
        columns = (sheet.sample(column) for column in range(len(sheet.headers)))
        if any(cells and all(code_key(cell_text(cell)) in names for cell in cells) for cells in columns):
            try_as(sheet, "breaks")
            sheet.doubt = tr(
                "Its rows name the vehicles of “{other}”, and are taken as their breaks.", other=fleet.name
            )
            if not sheet.has("break_min"):
                _set_aside(sheet, fleet)


def _set_aside(sheet: Sheet, chosen: Sheet) -> None:
    if not sheet.grid.hidden:
        sheet.rival = chosen
        sheet.doubt = tr("This sheet is not read, though it looks like “{other}”, which is.", other=chosen.name)
    try_as(sheet, "unused")
