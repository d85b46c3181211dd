"""The rows of the vehicles, with their limits and depots."""

import re
from collections import Counter
from dataclasses import replace
from typing import Any

from lcodesk.base.errors import InputError
from lcodesk.base.translation import number_text, tr
from lcodesk.model.fleet import Vehicle
from lcodesk.model.profiles import KIND_NAMES
from lcodesk.model.settings import Settings
from lcodesk.model.sites import Window
from lcodesk.model.vehicle_types import with_suggested_roads
from lcodesk.sheets.columns.building import counted
from lcodesk.sheets.columns.fleet import MOST_VEHICLES
from lcodesk.sheets.columns.ids import code_key, unique_ids
from lcodesk.sheets.columns.tables import Table
from lcodesk.sheets.columns.vocabulary import header_of, row_word
from lcodesk.sheets.importing.assembly.breaks import rest_between, settle_breaks, time_the_break
from lcodesk.sheets.importing.assembly.depots import Find, depot_like
from lcodesk.sheets.importing.draft import SQUARES, Sheet
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.hours import put_span, settle_span
from lcodesk.sheets.importing.rows.positions import positions_among_addresses, settle_positions
from lcodesk.sheets.importing.rows.record import Record, give_ids
from lcodesk.sheets.importing.rows.weekdays import settle_weekday
from lcodesk.sheets.parse.cells import is_figure

_CURRENCY = re.compile(r"R\$|[$€£¥₹円元]|(?<![A-Za-z])(EUR|USD|GBP|CHF|JPY|CNY|BRL|MXN|AUD|CAD|INR)(?![A-Za-z])")
_LIMITS = ("max_distance", "max_duration_min", "max_stops", "max_driving_min", "break_after_min")


def settle_vehicles(records: list[Record], breaks: list[Record], settings: Settings, findings: Findings) -> None:
    positions_among_addresses(records, "start_", "end_")
    settle_positions(records, findings, "start_")
    settle_positions(records, findings, "end_")
    for sheet in dict.fromkeys(record.sheet for record in records):
        settle_weekday(sheet, [record for record in records if record.sheet is sheet], "shift", findings)
    for record in (*records, *breaks):
        for span in record.values.pop("break_span", ())[:1]:
            put_span(record.values, span, "break_from", "break_to")
    for record in records:
        values = record.values
        if "start_address" in values:
            values["start_address"] = ", ".join(values["start_address"])
        spans = sorted(values.pop("shift", ()), key=lambda span: span.opens)
        if spans:
            put_span(values, Window(spans[0].opens, spans[-1].closes), "shift_start", "shift_end")
        if values.pop("closed", False):
            values["available"] = False
        settle_span(record, "shift_start", "shift_end")
        if "skills" in values:
            values["skills"] = frozenset().union(*values["skills"])
        if "speed" in values:
            values["speed_factor"] = min(max(values["speed"] / settings.speed_kmh, 0.01), 100)
        elif "slowness" in values:
            values["speed_factor"] = 1 / values["slowness"]
        _out_of_service(record)
        _limits(record)
        settle_breaks(record, breaks)
        time_the_break(record, values.get("shift_start", settings.usual_start_min))
        rest_between(record, spans)


def place_vehicles(records: list[Record], depots: list[Record], find: Find, findings: Findings) -> None:
    """Turns each start and end into one of `depots`, adding those that a vehicle gives by position, address or code."""
    known: dict[Any, Record] = _by_own_words(depots)
    for depot in reversed(depots):
        known |= dict.fromkeys(_keys(depot.values), depot)
    if records and not records[0].sheet.has("start", "start_lat", "start_x", "start_position", "start_address"):
        _start_by_any_column([each for each in records if each.sheet is records[0].sheet], known, findings)
    for record in records:
        for side in ("start", "end"):
            site = {
                key: record.values[f"{side}_{key}"]
                for key in ("lat", "lon", "x", "y", "address")
                if f"{side}_{key}" in record.values
            }
            name = record.values.pop(side, "")
            found = next((known[key] for key in _keys(site | {"id": name}) if key in known), None)
            row = find(name) if found is None and name and not site else None
            if found is None and (site or row):
                found = depot_like(row) if row else Record(record.sheet, record.row, site)
                found.values |= {"id": name} if name else {}
                depots.append(found)
                known |= dict.fromkeys(_keys(found.values), found)
            if found is not None:
                record.values[side] = found
            elif name == "0" and side == "end":  # how other programs write "none"
                record.remark(record.column_of(side), side, tr("There is no place 0, so it ends where it starts."))
            elif name and depots:
                record.refuse(
                    record.column_of(side), side, tr("There is no depot “{name}”. Add it, or name another.", name=name)
                )
            elif name:
                record.extra[record.sheet.headers[record.column_of(side)]] = name


def _by_own_words(depots: list[Record]) -> dict[str, Record]:
    """Each by whatever only its row says, such as its town."""
    words = [
        (code_key(cell), depot)
        for depot in depots
        if depot.sheet.role not in SQUARES
        for cell in set(depot.sheet.rows[depot.row])
        if isinstance(cell, str) and cell and not is_figure(cell)
    ]
    counts = Counter(word for word, _ in words)
    return {word: depot for word, depot in words if counts[word] == 1}


def _start_by_any_column(records: list[Record], depots: dict[Any, Record], findings: Findings) -> None:
    """Vehicles may bear the name of their depot."""
    sheet = records[0].sheet
    for column in sheet.columns_meaning("", "id", "type", "group"):
        names = [record.text(column) for record in records]
        found = {depots.get(code_key(name)) for name in names}
        if len(found) > 1 and None not in found and not any(map(is_figure, names)):
            doubt = tr("Each vehicle is taken to start at the depot under “{header}”.", header=sheet.headers[column])
            if findings.confirm(sheet, "start by name", doubt, {"no": tr("No")}, column) == "yes":
                for record, name in zip(records, names, strict=True):
                    record.values["start"] = name
            return


def build_vehicles(records: list[Record], table: Table, findings: Findings) -> list[Vehicle]:
    if sum(record.values.get("count", 1) for record in records) > MOST_VEHICLES:
        most = number_text(MOST_VEHICLES)
        raise InputError(tr("There are more than the limit of {limit} vehicles. Lower their count.", limit=most))
    for number, record in enumerate(records, 1):
        values = record.values
        start, end = (values[side].values["id"] if side in values else "" for side in ("start", "end"))
        values |= {"start": start, "end": "" if end == start else end}
        nameless = tr("Van") if len(records) == 1 and "count" in values else tr("Van {number}", number=number)
        values.setdefault("id", values.get("type") or nameless)
        for column in record.sheet.columns_meaning("id"):  # with no other name, it goes by its plate or its driver
            header = record.sheet.header(column)
            values |= {key: values["id"] for key in ("plate", "driver") if header.says(key) and key not in values}
        _suggest_roads(record)
    give_ids(records, warn=any(record.sheet.has("id") for record in records))
    fleet = [
        each for record in records for each in counted(record.build(table, findings), record.values.get("count", 1))
    ]
    ids = unique_ids(vehicle.id for vehicle in fleet)
    return [
        vehicle if vehicle.id == name else replace(vehicle, id=name) for vehicle, name in zip(fleet, ids, strict=True)
    ]


def currency_of(sheets: list[Sheet]) -> str:
    """As the header or the cells of a cost name it."""
    for sheet in sheets:
        for column in sheet.columns_meaning("fixed_cost", "cost_per_km", "cost_per_hour"):
            if found := _CURRENCY.search(" ".join([sheet.headers[column], *map(str, sheet.sample(column)[:5])])):
                return found[0]
    return ""


def _keys(values: dict[str, Any]) -> list[Any]:
    names = [code_key(str(values[key])) for key in ("id", "name", "address") if values.get(key)]
    axes = (("lat", "lon"), ("x", "y"))
    return names + [(round(values[a], 6), round(values[b], 6)) for a, b in axes if a in values and b in values]


def _suggest_roads(record: Record) -> None:
    given = {
        key: record.values[key] for key in ("id", "type", "road_profile", "gross_weight_t") if key in record.values
    }
    vehicle = with_suggested_roads(Vehicle(**given))
    if vehicle.road_profile and "road_profile" not in given:
        record.values["road_profile"] = vehicle.road_profile
        if vehicle.gross_weight_t:
            record.values["gross_weight_t"] = vehicle.gross_weight_t
        message = tr(
            "On a map, “{type}” takes the roads of a {profile}. Change its Road profile if that is wrong.",
            type=vehicle.type or vehicle.id,
            profile=tr(KIND_NAMES[vehicle.road_profile]),
        )
        record.remark(record.column_of("type", "id"), "road_profile", message, "info")


def _out_of_service(record: Record) -> None:
    for header, cell in record.extra.items():
        if header_of(header).says("status") and row_word(str(cell)) == "out" and "available" not in record.values:
            record.values["available"] = False
            message = tr("This vehicle is “{status}”, so it is taken as not available.", status=cell)
            record.remark(record.sheet.headers.index(header), "available", message)


def _limits(record: Record) -> None:
    values = record.values
    if "max_driving" in values:
        values["max_driving_min"] = values.pop("max_driving")
    for key in _LIMITS:
        if values.get(key) == 0:
            del values[key]
            record.remark(record.column_of(key), key, tr("A limit of 0 is taken as no limit."), "info")
