"""Orders that say where they come from: a depot, or a place at which they are collected on the way."""

import re
from collections import Counter
from typing import Any

from lcodesk.base.translation import number_text, tr
from lcodesk.sheets.columns.ids import code_key, unique_ids
from lcodesk.sheets.importing.assembly.depots import Find, depot_like
from lcodesk.sheets.importing.draft import SQUARES, Sheet
from lcodesk.sheets.importing.headers.meanings import ORIGINS
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.hours import TIME_KEYS, settle_windows
from lcodesk.sheets.importing.rows.record import Record

Origin = tuple[tuple[str, Any], ...]  # its position, address or code, as a row's values
_MOST_DEPOTS = 20
_TIMES = ("origin_opens", "origin_closes", "origin_windows")
_OF_THE_PLACE = ("name", "address", "lat", "lon", "x", "y", "place", "customer", "phone", "closed", "visit_min")
_OF_THE_ORDER = ("skills", "vehicles", "priority", "optional", "service_min", "lines", "vehicle", "held")


def settle_origins(
    orders: list[Record], depots: list[Record], starts: set[str], find: Find, findings: Findings
) -> tuple[list[Record], dict[Record, Record]]:
    """The origins that are further depots; and for each other order with an origin, the stop that collects it."""
    if not orders or not (sheet := orders[0].sheet).has(*ORIGINS):
        return [], {}
    for order in orders:
        _collect_for_the_depot(order)
    origins = {order: origin for order in orders if (origin := _origin(order))}
    known = {origin for origin in set(origins.values()) if _is_one_of(origin, depots)}
    known |= {origin for origin in origins.values() if dict(origin).get("id", "").casefold() in starts}
    new = [
        origin
        for origin in _depot_origins(sheet, origins, len(orders), known, bool(depots), findings)
        if origin not in known
    ]
    from_depot = {order for order, origin in origins.items() if origin in known or origin in new}
    _load_at_depot(sheet, from_depot, findings)
    first_from = {origin: order for order, origin in reversed(origins.items())}
    homes = [home for origin in new if (home := _as_depot(first_from[origin], origin, find, findings))]
    paired = [order for order in origins if order not in from_depot]
    if paired and not _are_places(sheet, [origins[order] for order in paired], find, findings):
        paired = []
    if paired:
        message = tr("Orders that are first collected at their origin: {count}.", count=number_text(len(paired)))
        findings.add(message, sheet.where(None, paired[0].column_of(*ORIGINS)), "info")
    names = unique_ids(order.values.get("id") or str(order.row + 1) for order in paired)
    pairs = zip(paired, names, strict=True)
    return homes, {order: _collection(order, name, origins[order], find, findings) for order, name in pairs}


def _collect_for_the_depot(order: Record) -> None:
    """With a place to pick up at and none to go to, the goods come back to the depot."""
    values = order.values
    placed = not values.keys().isdisjoint(("lat", "x", "address", "customer", "place"))
    if placed or order.faults or values.keys().isdisjoint(("origin_lat", "origin_x", "origin_address")):
        return
    if not any(order.sheet.header(column).says("pickup") for column in order.sheet.columns_meaning(*ORIGINS)):
        return
    values.pop("origin", None)
    for key in list(values):
        if key.startswith("origin_") and key != "origin_windows":
            values[key.removeprefix("origin_")] = values.pop(key)
        elif key.startswith("delivery"):
            values[key.replace("delivery", "pickup")] = values.pop(key)
    values |= {"windows": [values.pop("origin_windows")]} if "origin_windows" in values else {}
    settle_windows(order)


def _origin(order: Record) -> Origin:
    values = order.values
    forms = (("origin_lat", "origin_lon"), ("origin_x", "origin_y"), ("origin_address",))
    keys = next((form for form in forms if form[0] in values), ())
    place = tuple((key.removeprefix("origin_"), values[key]) for key in keys if key in values)
    return place or ((("id", values["origin"]),) if "origin" in values else ())


def _is_one_of(origin: Origin, depots: list[Record]) -> bool:
    def has(depot: Record, key: str, value: Any) -> bool:
        keys = ("id", "name") if key == "id" else (key,)
        return any(code_key(str(depot.values.get(each))) == code_key(str(value)) for each in keys)

    return any(all(has(depot, key, value) for key, value in origin) for depot in depots[:_MOST_DEPOTS])


def _are_places(sheet: Sheet, origins: list[Origin], find: Find, findings: Findings) -> bool:
    """Codes that no table knows may be a sales channel or a country, unless the header says pickup."""
    codes, column = [dict(origin).get("id") for origin in origins], sheet.column_meaning("origin")
    if column is None or sheet.header(column).says("pickup") or findings.draft.with_role(*SQUARES, "legs"):
        return True
    if any(code is None or find(code) for code in codes):
        return True
    header = sheet.headers[column]
    if any(re.fullmatch("[0-9]+|[a-z]+(_[a-z]+)+", str(code)) for code in codes):
        message = tr("“{header}” is not used, since the goods are taken to be loaded at the depot.", header=header)
        findings.add(message, sheet.where(None, column), "info")
        return False  # a program's own word, such as "draft_order"
    text = tr("“{value}” is no place that the files know. Are these orders collected there?", value=codes[0])
    options = {"no": tr("No, they are loaded at the depot"), "yes": tr("Yes, it is an address")}
    return findings.ask(sheet, "collected", text, options, column, likely=True) == "yes"


def _depot_origins(
    sheet: Sheet, origins: dict[Record, Origin], orders: int, known: set[Origin], has_depot: bool, findings: Findings
) -> list[Origin]:
    """Those that the header calls depots, or the one that most orders share."""
    counts, headers = Counter(origins.values()), [sheet.header(c) for c in sheet.columns_meaning(*ORIGINS)]
    if any(header.says("depot") for header in headers) and len(counts) <= _MOST_DEPOTS:
        return list(counts)
    shared = [origin for origin, count in counts.items() if count > max(1, orders / 2) and origin not in known]
    collected = any(header.says("pickup") for header in headers)
    elsewhere = has_depot or (collected and (findings.draft.has_depot or sheet.has(*_TIMES)))
    if not shared or not elsewhere:
        return shared
    place = ", ".join(str(value) for _, value in shared[0])
    text = tr("Most orders are picked up at “{place}”. What is that place?", place=place)
    options = {"stop": tr("A stop, for each of these orders"), "depot": tr("The depot")}
    return shared if findings.ask(sheet, "origin", text, options, sheet.columns_meaning(*ORIGINS)[0]) == "depot" else []


def _load_at_depot(sheet: Sheet, orders: set[Record], findings: Findings) -> None:
    """From the start of its time of pickup, an order is ready there."""
    for values in (order.values for order in orders):
        spans = values.get("origin_windows", ())
        if (ready := values.get("origin_opens", spans[0].opens if spans else 0)) > 0:
            values.setdefault("ready_min", ready)
    for column in sheet.columns_meaning("origin_closes", "origin_service_min") if orders else ():
        message = tr("The goods are loaded at the depot, so “{header}” is not used.", header=sheet.headers[column])
        findings.add(message, sheet.where(None, column))


def _as_depot(order: Record, origin: Origin, find: Find, findings: Findings) -> Record | None:
    values, sheet = dict(origin), order.sheet
    row = find(values["id"]) if "id" in values else None
    if row is None and "id" in values and not findings.draft.with_role(*SQUARES, "legs"):
        return None  # a name with no place
    message = tr("The origin of the orders is taken as a depot.")
    findings.add(message, sheet.where(order.row, order.column_of(*ORIGINS)), "info")
    return depot_like(row) if row else Record(sheet, order.row, values)


def _collection(order: Record, name: str, origin: Origin, find: Find, findings: Findings) -> Record:
    """The first stop of the pair. The order itself is the second."""
    own, place = order.values, dict(origin)
    stop = Record(order.sheet, order.row, {key: own[key] for key in _OF_THE_ORDER if key in own})
    values, by_table = stop.values, findings.draft.with_role(*SQUARES, "legs")
    if "id" in place and (row := find(place["id"])):
        timed = () if any(key in own for key in _TIMES) or row.sheet.role == "stops" else TIME_KEYS
        values |= {key: row.values[key] for key in (*_OF_THE_PLACE, *timed) if key in row.values}
        values |= {"place": row.values.get("place", place["id"])} if by_table else {}
    elif "id" in place:
        values["place" if by_table else "address"] = place["id"]
    else:
        values |= place | ({"address": own["origin_address"]} if "origin_address" in own else {})
    for key in ("origin_name", "origin_opens", "origin_closes", "origin_service_min"):
        values |= {key.removeprefix("origin_"): own[key]} if key in own else {}
    values |= {"windows": [own["origin_windows"]]} if "origin_windows" in own else {}
    settle_windows(stop)
    values |= {key.replace("delivery", "pickup"): own[key] for key in own if key.startswith("delivery")}
    values["id"] = tr("{id} pickup", id=own.setdefault("id", name))
    values["pair"] = own["pair"] = name
    return stop
