"""Every meaning that the values of a column, or of neighbours, could bear. Questions offer these as their answers."""

from statistics import median

from lcodesk.sheets.columns.column import numbered
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.address_columns import address_parts, lacking_address_parts
from lcodesk.sheets.importing.guessing.evidence import numbers_in, possible_loads, shape_of, telling
from lcodesk.sheets.importing.guessing.value_checks import fits
from lcodesk.sheets.importing.headers.candidates import Candidate, candidates, near_meanings
from lcodesk.sheets.importing.headers.meanings import (
    ADDRESS_PARTS,
    DELIVERIES,
    PINPOINTING,
    POSITIONS,
    REPEATABLE,
    meanings_of,
)
from lcodesk.sheets.parse.cells import readable
from lcodesk.sheets.parse.times import parse_clock

Offer = dict[int, str]  # a meaning for each of some columns

# For every kind of table at once, the commonest first. Each table has only some of them.
_BY_SHAPE = {
    "flags": "available skills optional is_depot is_pickup",
    "clocks": "closes opens shift_start shift_end ready_min origin_opens service_min max_duration_min minutes",
    "spans": "windows shift hours break_span",
    "numbers": "demand capacity distance minutes count service_min max_distance max_duration_min closes opens pickup "
    "added_load priority speed fixed_cost cost_per_km max_stops loading_min",
    "degrees": "demand capacity distance minutes",
    "points": "position origin_position start_position",
    "addresses": "address origin_address start_address",
    "codes": "vehicle group together start capacity postcode",
    "words": "vehicles vehicle group skills start",
}
_NEVER_OFFERED = ("id", "name", "notes", "lat", "lon", "x", "y")  # they change no plan, or only with a neighbour


def meanings_for(sheet: Sheet, column: int) -> list[str]:
    """First what its header hints at, and then what the table still lacks."""
    header, cells, meanings = sheet.headers[column], telling(sheet, column), meanings_of(sheet.role)
    shaped = _BY_SHAPE.get(shape := shape_of(cells), "").split()
    shaped[:0] = filter(None, [lacking_address_parts(sheet).get(column)])
    shaped += ["demand", "added_load", "count"] if shape == "flags" and numbers_in(cells) else []
    near = [key for key in near_meanings(header, sheet.role) if key in shaped or meanings[key].kind.name != "text"]
    hints = [*candidates(header, sheet.role), *(Candidate(key, 0, True, True) for key in near)]
    hinted = [found.meaning for found in hints if fits(sheet, found, cells)]
    lacking = [key for key in shaped if key in (*REPEATABLE, "closes") or not _is_settled(sheet, key)]
    lacking = [key for key in lacking if key != "added_load" or sheet.has(*DELIVERIES)]
    keys = (key for key in (*hinted, *lacking) if key in meanings and key not in _NEVER_OFFERED)
    own = sheet.readings[column].base
    return [key if own else _next_window(sheet, key) for key in dict.fromkeys(keys) if key != own]


def groups_for(sheet: Sheet, columns: list[int]) -> list[Offer]:
    """Neighbours that mean something together. If several things are lacking, the first offer gives them all."""
    pairs = [column for column in columns if column + 1 in columns]
    places = [offer for first in pairs for offer in _positions(sheet, first)]
    if "address" in meanings_of(sheet.role) and not sheet.has(*POSITIONS):
        parts = address_parts(sheet, columns)[0]
        places += [parts] if len(parts) > 1 else []
        before = min(parts, default=0) - 1
        if len(parts) > 1 and before in columns and shape_of(telling(sheet, before)) == "words":
            places.append({before: "city"} | {column: part for column, part in parts.items() if part != "city"})
    if sheet.role == "vehicles":
        places.append({column: "start_address" for column in columns if sheet.header(column).says(*ADDRESS_PARTS)})
    windows = [offer for first in reversed(pairs) if (offer := window_at(sheet, first))]
    offers = [_all_that_lacks(sheet, columns, places, windows), *places, *windows]
    for load in sheet.columns_meaning(*DELIVERIES) if sheet.role == "stops" else ():
        alike = [c for c in possible_loads(sheet) if c in columns and sheet.header(c).unit == sheet.header(load).unit]
        offers.append(dict.fromkeys(alike, "added_load"))
    return [
        offer
        for at, offer in enumerate(offers)
        if len(offer) > 1 and offer not in offers[:at] and any(sheet.readings[c].meaning != offer[c] for c in offer)
    ]


def window_at(sheet: Sheet, first: int) -> Offer:
    """Two times of day, or two figures, of which the first is nearly always the smaller."""
    shapes = {shape_of(telling(sheet, column)) for column in (first, first + 1)}
    if not shapes <= {"clocks", "numbers", "codes", "flags"} or not shapes & {"clocks", "numbers"}:
        return {}
    rows = (row[first : first + 2] for row in sheet.rows[:200])
    found = [readable(cells, parse_clock) if "clocks" in shapes else numbers_in(cells) for cells in rows]
    spans = [span for span in found if len(span) == 2]
    if sum(0 <= start < end for start, end in spans) <= 0.8 * len(spans):
        return {}
    keys = ("shift_start", "shift_end") if sheet.role == "vehicles" else ("opens", "closes")
    offer = {first + at: _next_window(sheet, key, first, first + 1) for at, key in enumerate(keys)}
    return offer if keys[0] in meanings_of(sheet.role) else {}


def _positions(sheet: Sheet, first: int) -> list[Offer]:
    cells = [telling(sheet, column) for column in (first, first + 1)]
    figures = [numbers_in(each) for each in cells]
    shapes = {shape_of(each) for each in cells}
    if not shapes <= {"degrees", "numbers", "codes"} or any(len(f) < 0.8 * len(cells[0]) for f in figures):
        return []
    placed = any(column not in (first, first + 1) for column in sheet.columns_meaning(*POSITIONS))
    prefix = "start_" if sheet.role == "vehicles" else "origin_" * placed
    reach = [median([abs(float(figure)) for figure in each] or [0]) for each in figures]
    angles = max(reach) <= 180 and all(any(figure % 1 for figure in each) for each in figures)
    ways = [(f"{prefix}lat", f"{prefix}lon"), (f"{prefix}lon", f"{prefix}lat")]
    ways = [way for way, lat in zip(ways, reach, strict=True) if angles and lat <= 90]
    if prefix or sheet.has(*PINPOINTING):
        ways *= "degrees" in shapes or sheet.header(first).says("lat", "lon")
    running = figures[0][:3] in ([0, 1, 2], [1, 2, 3]) or (not first and shape_of(cells[0]) == "codes")
    if not prefix and not running and not sheet.has("address", "street"):
        ways.insert(len(ways) if "degrees" in shapes else 0, ("x", "y"))
    offers = [dict(zip((first, first + 1), way, strict=True)) for way in ways if way[0] in meanings_of(sheet.role)]
    if offers and prefix == "origin_":  # or these are where the goods go, and the others unused or where they come from
        instead = {column: key.removeprefix(prefix) for column, key in offers[0].items()}
        offers += [
            instead,
            instead | {c: prefix + sheet.readings[c].meaning for c in sheet.columns_meaning("lat", "lon")},
        ]
    return offers


def _all_that_lacks(sheet: Sheet, columns: list[int], places: list[Offer], windows: list[Offer]) -> Offer:
    """In the order in which such lists are usually written: place, load, window, service."""
    whole: Offer = {}
    for lacks, offers in ((PINPOINTING, places), (("opens", "closes", "windows", "shift_start", "shift"), windows)):
        if not any(column not in columns for column in sheet.columns_meaning(*lacks)):
            whole |= next((offer for offer in offers if whole.keys().isdisjoint(offer)), {})
    rest = [column for column in possible_loads(sheet) if column in columns and column not in whole]
    if rest and not sheet.has("capacity", *DELIVERIES):
        whole[rest.pop(0)] = "capacity" if sheet.role == "vehicles" else "demand"
    brief = [column for column in rest if max(numbers_in(sheet.sample(column))) <= 120 and column > max(whole or [0])]
    if brief and whole and not sheet.has("service_min"):
        whole[brief[0]] = "service_min"
    return {column: whole[column] for column in sorted(whole) if whole[column] in meanings_of(sheet.role)}


def _is_settled(sheet: Sheet, key: str) -> bool:
    return any(not sheet.readings[column].doubt for column in sheet.columns_meaning(key))


def _next_window(sheet: Sheet, key: str, *own: int) -> str:
    """A further one, where other columns give the first."""
    keys = (numbered(key, number) for number in (1, 2, 3) if key in ("opens", "closes") and sheet.role != "depots")
    return next((each for each in keys if sheet.column_meaning(each) in (None, *own)), key)
