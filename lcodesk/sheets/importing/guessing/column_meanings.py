"""What each column means: from its header where its values agree, and else from the values alone."""

import re
from collections import Counter
from itertools import product

from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.column import numbered
from lcodesk.sheets.columns.vocabulary import Concepts, row_word
from lcodesk.sheets.importing.draft import MOST_STUDIED, Reading, Sheet
from lcodesk.sheets.importing.guessing.across_columns import settle_together
from lcodesk.sheets.importing.guessing.address_columns import are_house_numbers
from lcodesk.sheets.importing.guessing.column_styles import styled, unit_column, unit_in
from lcodesk.sheets.importing.guessing.evidence import shape_of, telling
from lcodesk.sheets.importing.guessing.unnamed_columns import complete_pairs, guess_by_values
from lcodesk.sheets.importing.guessing.unused_columns import why_unused
from lcodesk.sheets.importing.guessing.value_checks import fits, is_ruled_out, is_size
from lcodesk.sheets.importing.headers.candidates import Candidate, candidates, near_meanings
from lcodesk.sheets.importing.headers.meanings import (
    CAPACITIES,
    DELIVERIES,
    LOCATING,
    PICKUPS,
    REPEATABLE,
    ROW_KINDS,
    meanings_of,
    own_headers,
)
from lcodesk.sheets.parse.cells import cell_text, readable
from lcodesk.sheets.parse.numbers import split_number
from lcodesk.sheets.parse.units import unit_spelt

OWN_LOAD = re.compile(r"(Delivery|Pickup|Capacity)[:：] ?(.+?)(?: ?[(（]([^()（）]*)[)）])?")
_MEANT_OTHERWISE_TOO = ("customer", "closed", "driver", "plate")  # by the user's own columns of these names
_PURPOSES: dict[str, list[tuple[str, ...]]] = {"vehicles": [CAPACITIES], "legs": [("distance",), ("minutes",)]}
_SIZES = ("height_m", "width_m", "length_m")
_NUMBERED = ("opens", "closes", "break_min", "break_from", "break_to")
_MATTERS = (
    *DELIVERIES,
    *PICKUPS,
    "capacity",
    "opens",
    "closes",
    "windows",
    "service_min",
    "max_distance",
    "lat",
    "lon",
)


def guess_readings(sheet: Sheet) -> None:
    """For the sheet's role."""
    guess_meanings(sheet)
    settle_styles(sheet)


def guess_meanings(sheet: Sheet) -> None:
    sheet.readings = [Reading()] * len(sheet.headers)
    if not meanings_of(sheet.role):
        return
    offers = [(found, column) for column in range(len(sheet.headers)) for found in _offers(sheet, column)]
    for found, column in sorted(offers, key=lambda offer: (_precedence(sheet, *offer), offer[1])):
        if not sheet.readings[column].meaning and (key := _free_key(sheet, column, found)):
            unsure = found.partial or sheet.header(column).misspelt or _is_long_shot(sheet, column, found)
            sheet.readings[column] = guessed(sheet, column, key) if unsure else Reading(key)
    _fill_gaps(sheet)
    guess_by_values(sheet)
    for column in sheet.columns_meaning("opens") if not sheet.has("closes") else ():  # a lone "Departure" or "Start"
        if not sheet.header(column).says("window", "ready") and sheet.sample(column):
            sheet.readings[column] = guessed(sheet, column, "opens")
    settle_together(sheet)
    complete_pairs(sheet)
    for column, reading in enumerate(sheet.readings[:MOST_STUDIED]):
        if not reading.meaning and not reading.doubt:
            own = [found for found, other in offers if other == column]
            if not own and column not in sheet.headless and _are_categories(telling(sheet, column)):
                own = _by_header(sheet, column)
            lost = any(found.meaning in _MATTERS and not found.weak for found in own)
            sheet.readings[column] = Reading(doubt=why_unused(sheet, column, lost))


def guessed(sheet: Sheet, column: int, meaning: str) -> Reading:
    label = meanings_of(sheet.role)[meaning].label
    return Reading(meaning, doubt=tr("“{header}” is taken as: {meaning}.", header=sheet.headers[column], meaning=label))


def _fill_gaps(sheet: Sheet) -> None:
    """What a table is there to give, it is likely to give under a header that has the word, whatever else it has."""
    for keys in _PURPOSES.get(sheet.role, ()):
        wanted = () if sheet.has(*keys) else keys
        for column, key in product(sheet.columns_meaning("")[:MOST_STUDIED], wanted):
            header = sheet.header(column)
            near = key in near_meanings(header.text, sheet.role) and not header.says("veto", "cost", "id")
            free = not sheet.has(key) and not sheet.readings[column].meaning
            if near and free and shape_of(telling(sheet, column)) in ("numbers", "degrees"):
                sheet.readings[column] = guessed(sheet, column, key)


def settle_styles(sheet: Sheet) -> None:
    sheet.readings = [styled(sheet, column, reading) for column, reading in enumerate(sheet.readings)]


def _offers(sheet: Sheet, column: int) -> list[Candidate]:
    if column in sheet.headless:
        return []
    found, cells = _by_header(sheet, column), telling(sheet, column)
    found = [each for each in found if not is_ruled_out(sheet, column, each)]
    if sheet.header(column).misspelt:  # or it is another word altogether
        found = [each._replace(weak=True) if each.meaning == "postcode" else each for each in found]
    if sheet.header(column).unit:  # "Max trip radius (km)" is no count of trips
        meanings = meanings_of(sheet.role)
        found = [each for each in found if not each.partial or meanings[each.meaning].kind.name != "whole"]
    if found and found[0].meaning in ("street", "address") and are_house_numbers(sheet, column):
        return [found[0]._replace(meaning="house")]
    if found and found[0].meaning in ("start", "end") and shape_of(cells) in ("points", "addresses"):
        return [found[0]._replace(meaning=f"{found[0].meaning}_address")]
    if found and found[0].meaning.rpartition("_")[2] in ("x", "y", "lat", "lon") and shape_of(cells) == "points":
        both = re.sub("[a-z]+$", "position", found[0].meaning)
        return [found[0]._replace(meaning=both)] if both in meanings_of(sheet.role) else []
    fitting = [each for each in found if fits(sheet, each, cells)]
    # A plain header over unreadable cells keeps its meaning, so that those cells are reported.
    firm = [each for each in found if not each.weak and each.meaning != "priority"][:1]
    if firm and not fitting and sheet.header(column).says("product") and shape_of(cells) == "words":
        return [firm[0]._replace(meaning="product")] if firm[0].meaning == "demand" else firm  # "Items" by name
    half = bool(firm) and (firm[0].meaning, shape_of(cells)) in (("position", "degrees"), ("windows", "clocks"))
    if not fitting and (half or _are_categories(cells)):  # "Service: Express" is no time
        return []
    if firm and firm[0].meaning == "address" and not fitting:
        firm = [firm[0]._replace(meaning="position")]
    return [_by_unit_in_cells(each, sheet, column) for each in fitting or firm]


def _are_categories(cells: list[Cell]) -> bool:
    kinds = {cell_text(cell) for cell in cells}
    return len(kinds) * 3 <= len(cells) and all(kind.replace(" ", "").isalpha() for kind in kinds)


def _by_header(sheet: Sheet, column: int) -> list[Candidate]:
    """A header that LCO Desk itself writes goes before any pattern."""
    header = sheet.headers[column]
    if own := OWN_LOAD.fullmatch(header):
        key = _own_load(*own.groups())
        return [Candidate(key, rank=-1, weak=False, partial=False)] if key in meanings_of(sheet.role) else []
    found = list(candidates(header, sheet.role))
    if is_size(sheet, column):
        found = [each for each in found if each.meaning in _SIZES]
    key = own_headers(sheet.role).get(header, "")
    if key and key not in _MEANT_OTHERWISE_TOO:
        if all(each.meaning != key for each in found):
            found.append(Candidate(key, rank=-1, weak=key == "pickup", partial=False))
        if key not in ("id", "name", "pickup"):
            return [
                each._replace(rank=-1) if each.meaning == key else each
                for each in found
                if each.meaning == key or each.weak
            ]
        # A bare "Id" or "Name" competes with the user's other columns.
        return [each for each in found if each.meaning == key or each.weak or key in ("pickup", "id")]
    return found


def _own_load(way: str, name: str, symbol: str | None) -> str:
    """The meaning of a header such as "Pickup: Weight (kg)"."""
    unit = unit_spelt(symbol.replace("³", "3")) if symbol else None
    kind = unit.dimension if unit else name.lower()
    plain = {"Delivery": "demand", "Pickup": "pickup", "Capacity": "capacity"}[way]
    return plain if kind not in ("weight", "volume") else f"pickup_{kind}" if plain == "pickup" else kind


def _by_unit_in_cells(found: Candidate, sheet: Sheet, column: int) -> Candidate:
    """A quantity of "12 kg" is a weight."""
    if found.meaning not in ("demand", "pickup", "capacity"):
        return found
    words: list[Cell] = [
        word for _, word in readable(sheet.sample(column), lambda cell: split_number(cell, ".")) if word
    ]
    if (beside := unit_column(sheet, column)) is not None:
        words = telling(sheet, beside)
    kinds = {unit.dimension if (unit := unit_in(word)) else "" for word in words}
    if kinds not in ({"weight"}, {"volume"}):
        return found
    return found._replace(meaning=("pickup_" if found.meaning == "pickup" else "") + kinds.pop())


def _precedence(sheet: Sheet, found: Candidate, column: int) -> float:
    """Empty columns go last, and an id that repeats goes after one that does not."""
    cells = sheet.sample(column)
    if not cells:
        return found.rank + 5000
    if found.meaning == "house" and found.weak and column:
        return -1 if sheet.header(column - 1).says("street") else found.rank
    if found.meaning in ("lat", "lon") and len(cells) > 1 and _is_constant_position(sheet, column):
        return found.rank + 0.5  # more likely where they come from
    words = sheet.header(column)
    if found.meaning in ("opens", "closes", "windows") and words.says("pickup") and not words.says("delivery"):
        return found.rank + 50  # after the times of delivery
    if found.meaning in (*LOCATING, "name", "phone") and words.says("delivery"):
        return found.rank - 0.25
    if found.meaning == "id" and not found.weak and sheet.role == "stops":
        return found.rank + 2.5 * (len(set(cells)) < 0.9 * len(cells))
    return found.rank


def _is_constant_position(sheet: Sheet, column: int) -> bool:
    """Judged with its other half, so that a latitude is never joined to another place's longitude."""

    def place(at: int) -> Concepts:
        return sheet.header(at).senses[0] - {"lat", "lon"}

    near = range(max(column - 1, 0), min(column + 2, len(sheet.headers)))
    halves = [at for at in near if sheet.header(at).says("lat", "lon") and place(at) == place(column)]
    return all(len(set(sheet.sample(at))) == 1 for at in halves)


def _is_long_shot(sheet: Sheet, column: int, found: Candidate) -> bool:
    header = sheet.header(column)
    if found.meaning == "service_min":
        of_a_leg = any(other.says("distance") and not other.says("x", "y", "extent") for other in sheet.header_words)
        return found.weak and (of_a_leg or not header.says("duration"))
    if found.meaning == "demand" and header.text.lower() == "amount":  # as often money
        return True
    if found.meaning in DELIVERIES and len(header.text) < 3 and header.text.isascii():  # "LT" may be a latest time
        return header.text.lower() not in ("kg", "m3", "lb")
    if found.meaning in ("kind", "is_depot") and not header.says("depot", "required"):
        return _may_be_no_stops(sheet, column, unknown_kinds=found.meaning == "is_depot")
    if found.meaning == "closed_from":  # with no opening hours, "Lunch from" may be when lunch is delivered
        return not header.says("closed") and not any(each.says("window") for each in sheet.header_words)
    if found.meaning == "vehicles":
        return header.says("assigned") and not header.says("vehicle", "driver")
    if found.meaning == "max_distance":  # "Mileage" may be the odometer
        return found.weak
    if found.meaning in DELIVERIES and sheet.role != "vehicles" and header.says("capacity"):  # of a bin, or of a van
        return True
    return found.meaning == "demand" and found.weak and not header.says("delivery")


def _may_be_no_stops(sheet: Sheet, column: int, unknown_kinds: int) -> bool:
    """Rows of further kinds, of many depots, or in a shop's export those that the customer picks up."""
    counts = Counter(sheet.cells(column))
    words = {cell: row_word(cell_text(cell)) for cell in counts}
    collected = "pickup" in words.values() and any(header.says("email", "veto") for header in sheet.header_words)
    depots = sum(count for cell, count in counts.items() if words[cell] == "depot")
    return collected or depots > 3 or sum(word not in ROW_KINDS for word in words.values()) > unknown_kinds


def _free_key(sheet: Sheet, column: int, found: Candidate) -> str:
    key, header = found.meaning, sheet.header(column)
    taken = [reading.meaning for reading in sheet.readings]
    if key in _NUMBERED:
        others = (sheet.header(other) for other in sheet.columns_meaning(key))
        twins = [other for other in others if other.senses == header.senses and not other.number]
        number = header.number or (2 if header.says("second") else len(twins) + 1)
        key = numbered(key, number)
    if key in REPEATABLE and key in taken:
        return "" if found.weak and key not in ("skills", "group") else key
    return key if key not in taken and key in meanings_of(sheet.role) else ""
