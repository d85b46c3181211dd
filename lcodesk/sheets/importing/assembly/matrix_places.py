"""Which place in the user's table of distances each stop and depot is."""

from collections.abc import Collection, Iterable, Sequence

from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.ids import code_key
from lcodesk.sheets.columns.vocabulary import row_word
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.headers.meanings import ADDRESS_PARTS
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.record import Record
from lcodesk.sheets.parse.cells import cell_text, listed

_MOST_OFFERED = 100
NOWHERE = "?"  # keeps a site from meeting a place by its id


def match_places(
    sheet: Sheet, labelled: bool, places: dict[str, str], sites: list[Record], depots: list[Record], findings: Findings
) -> None:
    found: Sequence[str | None] = _by_label(places, sites) if labelled else [None] * len(sites)
    spare = len(places) - len(sites)
    lacking = [site for site, place in zip(sites, found, strict=True) if place is None]
    as_many = spare == 0 or (spare == 1 and not depots)
    lists = [table for site in sites[:50] for table in site.rows_in if len(table.rows) == len(places)]
    if lacking and lists and _are_numbered(places):
        labels, table = [*places.values()], lists[0]
        rows = (site.row if site.sheet is table else site.rows_in.get(table) for site in sites)
        found = [None if row is None else labels[row] for row in rows]
        findings.add(
            tr("The table's places are taken in the order of the rows of {table}.", table=table.name), sheet.name
        )
    elif lacking and as_many and _are_numbered(places) and (len(lacking) > 1 or lacking[0] not in depots):
        found = [*places.values()][spare:]
        message = tr(
            "The table's places do not match the ids, so they are taken in the order of the rows, the depot first."
        )
        findings.add(message, sheet.name)
    elif lacking and not labelled:
        message = tr(
            "The table has {places} places and no names, but there are {sites} stops and depots. "
            "Put the ids along its edges.",
            places=len(places),
            sites=len(sites),
        )
        findings.add(message, sheet.name, "error")
        found = [NOWHERE] * len(sites)
    for site, place in zip(sites, found, strict=True):
        if place is not None:
            site.values["place"] = place
    taken = set(found)
    if NOWHERE not in taken:
        _place_depot(sheet, [name for name in places.values() if name not in taken], depots, findings)


def _are_numbered(places: Collection[str]) -> bool:
    """Such as 0 to 20, with none left out."""
    numbers = [int(place) for place in places if place.isdecimal() and len(place) < 20]
    return bool(numbers) and max(numbers) - min(numbers) + 1 == len(numbers) == len(places)


def _by_label(places: dict[str, str], sites: list[Record]) -> list[str | None]:
    """By the column that names most of the places; for the other rows, by id or name."""

    def named(cells: Iterable[Cell]) -> list[str | None]:
        return [places.get(code_key(cell_text(cell))) for cell in cells]

    options = [named(site.values.get(key) for site in sites) for key in ("place", "id", "name", "address", "customer")]
    headers = dict.fromkeys(header for site in (*sites[:1], *sites[-3:]) for header in site.extra)
    for sheet in dict.fromkeys(site.sheet for site in sites if site.sheet.role == "stops"):
        for column in sheet.columns_meaning("position", *ADDRESS_PARTS):  # as they were written
            options.append(named(sheet.rows[site.row][column] if site.sheet is sheet else "" for site in sites))
    options += [named(site.extra.get(header) for site in sites) for header in headers]
    # Order numbers match numbered places by chance, so a customer's number that names them all goes first.
    by_customer = (
        options[4]
        if all(place for place, site in zip(options[4], sites, strict=True) if "customer" in site.values)
        else []
    )
    best = by_customer if any(by_customer) else max(options, key=lambda found: len(set(found) - {None}))
    return [next(filter(None, each), None) for each in zip(options[0], best, options[1], options[2], strict=True)]


def _place_depot(sheet: Sheet, unused: list[str], depots: list[Record], findings: Findings) -> None:
    """The depot is the place with no order that is numbered 0, is called so, or is the only one."""
    called_so = [name for name in unused if code_key(name) == "0" or row_word(name) == "depot"]
    place = next(iter(called_so or (unused if len(unused) == 1 else [])), None)
    if place is None and unused and not depots and not findings.draft.has_depot:
        options = {"": tr("None")} | {name: name for name in unused[:_MOST_OFFERED]}
        text = tr("Is one of these the depot: {names}?", names=listed(unused))
        place = findings.ask(sheet, "depot place", text, options) or None
    if place is None or (depots and "place" in depots[0].values):
        return
    if not depots:
        depots.append(Record(sheet, 0, {"id": place}))
    depots[0].values["place"] = place
    findings.add(
        tr("The table's place “{name}” has no order, and is taken as the depot.", name=place), sheet.name, "info"
    )
