"""What a column of the user's may mean: the declared columns, and the other forms in which files give them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

from lcodesk.base.translation import mark, tr
from lcodesk.model.day import Day
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns import kinds
from lcodesk.sheets.columns.column import Column
from lcodesk.sheets.columns.kinds import FLAG, MINUTES, TEXT, Kind
from lcodesk.sheets.columns.tables import Table, TableName
from lcodesk.sheets.columns.vocabulary import row_word
from lcodesk.sheets.parse.cells import CellError, Style, cell_text, plain_text, quoted, readable
from lcodesk.sheets.parse.choices import parse_flag
from lcodesk.sheets.parse.coordinates import degrees_in, parse_pair
from lcodesk.sheets.parse.dates import day_text
from lcodesk.sheets.parse.durations import MINUTES_SECONDS
from lcodesk.sheets.parse.numbers import split_number
from lcodesk.sheets.parse.times import CLOCK_UNITS
from lcodesk.sheets.parse.units import units_of
from lcodesk.sheets.parse.weeks import parse_hours

DELIVERIES, PICKUPS = ("weight", "volume", "demand"), ("pickup_weight", "pickup_volume", "pickup")
CAPACITIES = ("weight", "volume", "capacity")
ADDRESS_PARTS = ("address", "street", "house", "postcode", "city", "region", "country")
POSITIONS = ("lat", "lon", "x", "y", "position")
LOCATING = (*POSITIONS, *ADDRESS_PARTS)
PINPOINTING = (*POSITIONS, "address", "street")  # a town or a postcode alone does not say where to go
ORIGINS = ("origin", "origin_lat", "origin_x", "origin_position", "origin_address")
PRODUCT = ("product", "product_code", "product_unit")
_REPEATABLE_TEXTS = (
    "address", "street", "house", "city", "notes", "group", "day_hours", "closed_on", "home_address",
    "origin_address", "start_address",
)  # fmt: skip
REPEATABLE = ("demand", "added_load", "pickup", "capacity", "skills", "windows", *_REPEATABLE_TEXTS)
ROW_KINDS = ("depot", "delivery", "pickup", "optional", "skip")
LAT_FIRST, LON_FIRST = "lat,lon", "lon,lat"
HIGH_FIRST, ONE_FIRST = "high", "one"

SCALES = {f"/1e{power}": 10**power for power in range(4, 9)}  # of degrees that are stored as whole numbers
_UNIT_LABELS = {
    **{scale: f"÷ {size:,}" for scale, size in SCALES.items()},
    LAT_FIRST: mark("latitude first"),
    LON_FIRST: mark("longitude first"),
    HIGH_FIRST: mark("highest number first"),
    ONE_FIRST: mark("1 goes first"),
    "day": mark("days"),
    "h": mark("h"),
    "min": mark("min"),
    "s": mark("s"),
}


@dataclass(frozen=True)
class Meaning:
    key: str
    name: str
    kind: Kind
    units: tuple[str, ...] = ()  # to choose from
    number: int = 1

    @property
    def is_time_of_day(self) -> bool:
        return self.kind.name in ("clock", "spans")

    @property
    def label(self) -> str:
        return tr(self.name, n=self.number)

    def unit_label(self, unit: str) -> str:
        labels = CLOCK_UNITS if self.is_time_of_day else _UNIT_LABELS
        return tr(labels[unit]) if unit in labels else unit


@cache
def meanings_of(role: str) -> dict[str, Meaning]:
    if role in ("stops", "addresses"):
        return _by_key([*_declared("stops", ("delivery", "pickup")), *_STOPS, *_SITES, _GROUP])
    if role == "vehicles":
        return _by_key([*_declared("vehicles", ("capacity",)), *_VEHICLES, _GROUP])
    if role == "depots":
        return _by_key([*_declared("depots"), _spans("hours", mark("Opening hours")), *_SITES, _GROUP])
    if role == "breaks":
        parts = ("break_min", "break_from", "break_to", "break_span")
        own = [Meaning("id", mark("Name"), TEXT), Meaning("vehicle", mark("Vehicle"), TEXT)]
        return _by_key([*own, *(meanings_of("vehicles")[part] for part in parts)])
    return _by_key(_LEGS if role == "legs" else ())


def own_headers(role: str) -> dict[str, str]:
    """The meanings of the headers that LCO Desk itself writes."""
    name: TableName = "vehicles" if role == "vehicles" else "depots" if role == "depots" else "stops"
    columns = [column for column in _columns(name) if column.meaning in meanings_of(role)]
    return {text: column.meaning for column in columns for text in column.titles}


@cache
def _columns(name: TableName) -> tuple[Column, ...]:
    return Table(name, Day()).columns


def _by_key(meanings: Iterable[Meaning]) -> dict[str, Meaning]:
    first = ("id", "name", "address", "lat", "lon", *DELIVERIES, "capacity")
    ordered = sorted(meanings, key=lambda meaning: first.index(meaning.key) if meaning.key in first else len(first))
    return {meaning.key: meaning for meaning in ordered}


def _declared(name: TableName, without: tuple[str, ...] = ()) -> list[Meaning]:
    def units(column: Column) -> tuple[str, ...]:
        if column.kind is kinds.CLOCK:
            return tuple(CLOCK_UNITS)
        if column.kind in (MINUTES, kinds.HOURS):
            return _DURATIONS
        special = {"priority": (HIGH_FIRST, ONE_FIRST), "max_distance": _DISTANCES, "cost_per_km": ("km", "mi")}
        special |= {"gross_weight_t": ("t", "kg", "lb"), "lat": tuple(SCALES), "lon": tuple(SCALES)}
        return special.get(column.meaning, ())

    return [
        Meaning(
            column.meaning,
            column.name,
            _ANGLE
            if column.kind.name == "degrees"
            else _worded(column.kind)
            if column.meaning == "turn"
            else column.kind,
            units(column),
            column.number,
        )
        for column in _columns(name)
        if column.meaning not in without
    ]


def _worded(choice: Kind) -> Kind:
    """It takes the words of every language too."""
    return replace(choice, parse=lambda cell, style: choice.parse(row_word(cell_text(cell)) or cell, style))


def _row_kind(cell: Cell, _: Style) -> str:
    if (word := row_word(cell_text(cell))) in ROW_KINDS:
        return word
    try:
        return "delivery" if parse_flag(cell) else "optional"
    except CellError:
        raise CellError(
            tr("“{value}” is not a known kind of row. Type delivery, pickup or depot.", value=quoted(cell))
        ) from None


def _depot_flag(cell: Cell, _: Style) -> bool:
    """A yes, or among other kinds of place the word for a depot."""
    text = plain_text(cell)
    return row_word(text) == "depot" if len(text) > 2 and not readable([cell], parse_flag) else parse_flag(cell)


def _angle(cell: Cell, style: Style) -> float:
    return float(split_number(cell, style.decimal_mark)[0] / SCALES[style.unit]) if style.unit else degrees_in(cell)[0]


def _marked(cell: Cell, _: Style) -> bool:
    """The day on which an order was cancelled says that it is."""
    return bool(day_text(cell)) or row_word(cell_text(cell)) == "skip" or parse_flag(cell)


def _load(key: str, name: str) -> Meaning:
    dimension = re.search("weight|volume", key)
    units = units_of("weight" if "weight" in key else "volume") if dimension else []
    return Meaning(key, name, kinds.amount(units[0] if units else ""), tuple(units))


def _spans(key: str, name: str) -> Meaning:
    return Meaning(key, name, Kind("spans", "", parse_hours), tuple(CLOCK_UNITS))


def _pair(key: str, name: str) -> Meaning:
    kind = Kind("pair", "", lambda cell, style: parse_pair(cell, style.unit == LON_FIRST))
    return Meaning(key, name, kind, (LAT_FIRST, LON_FIRST))


_DISTANCES = tuple(units_of("distance"))
_DURATIONS = (*units_of("time"), MINUTES_SECONDS, "day")
# Its range is checked beside its partner, since the two may be swapped.
_ANGLE = Kind("degrees", "", _angle, text=kinds.degrees("lat").text)
_GROUP = Meaning("group", mark("Day or branch"), TEXT)
_SITES = (
    _pair("position", mark("Latitude and longitude")),
    Meaning("street", mark("Street"), TEXT),
    Meaning("house", mark("House number"), TEXT),
    Meaning("postcode", mark("Postcode"), TEXT),
    Meaning("city", mark("Town"), TEXT),
    Meaning("region", mark("State or province"), TEXT),
    Meaning("country", mark("Country"), TEXT),
)
_STOPS = (
    _load("weight", mark("Weight")),
    _load("volume", mark("Volume")),
    _load("demand", mark("Quantity")),
    _load("added_load", mark("Added to the load")),
    _load("pickup_weight", mark("Pickup weight")),
    _load("pickup_volume", mark("Pickup volume")),
    _load("pickup", mark("Pickup quantity")),
    _spans("windows", mark("Window, from-to")),
    Meaning("home_address", mark("Address, where no other is given"), TEXT),
    Meaning("day_hours", mark("Hours on one weekday"), TEXT),
    Meaning("closed_on", mark("Closing days"), kinds.CLOSING_DAYS),
    Meaning("product", mark("Product"), TEXT),
    Meaning("product_code", mark("Product code"), TEXT),
    Meaning("product_unit", mark("Unit of the quantity"), TEXT),
    Meaning("vehicle", mark("Today's vehicle"), TEXT),
    Meaning("wanted", mark("Kind of vehicle, if there is one"), TEXT),
    Meaning("sequence", mark("Order on the route"), kinds.number()),
    Meaning("held", mark("Held to today's vehicle"), FLAG),
    Meaning("closed_from", mark("Closed from"), kinds.CLOCK, tuple(CLOCK_UNITS)),
    Meaning("closed_to", mark("Closed until"), kinds.CLOCK, tuple(CLOCK_UNITS)),
    _spans("closed_span", mark("Closed, from-to")),
    Meaning("kind", mark("Kind of row"), Kind("word", "", _row_kind)),
    Meaning("is_depot", mark("Is a depot"), Kind("flag", "", _depot_flag, text=FLAG.text)),
    Meaning("is_pickup", mark("Is a pickup"), FLAG),
    Meaning("skip", mark("No visit"), Kind("flag", "", _marked, text=FLAG.text)),
    Meaning("origin", mark("Origin's code"), TEXT),
    Meaning("origin_lat", mark("Origin latitude"), _ANGLE),
    Meaning("origin_lon", mark("Origin longitude"), _ANGLE),
    Meaning("origin_x", mark("Origin X"), kinds.COORDINATE),
    Meaning("origin_y", mark("Origin Y"), kinds.COORDINATE),
    _pair("origin_position", mark("Origin position")),
    Meaning("origin_address", mark("Origin address"), TEXT),
    Meaning("origin_name", mark("Origin's name"), TEXT),
    Meaning("origin_opens", mark("Pickup from"), kinds.CLOCK, tuple(CLOCK_UNITS)),
    Meaning("origin_closes", mark("Pickup until"), kinds.CLOCK, tuple(CLOCK_UNITS)),
    _spans("origin_windows", mark("Pickup, from-to")),
    Meaning("origin_service_min", mark("Service at the pickup"), MINUTES, _DURATIONS),
    Meaning("related", mark("Paired order"), TEXT),
)
_VEHICLES = (
    _load("weight", mark("Capacity: weight")),
    _load("volume", mark("Capacity: volume")),
    _load("capacity", mark("Capacity")),
    _spans("shift", mark("Shift, from-to")),
    _spans("break_span", mark("Break, from-to")),
    Meaning("max_driving", mark("Longest driving time"), kinds.HOURS, _DURATIONS),  # as 1.0 named `max_driving_min`
    Meaning("speed", mark("Speed"), kinds.number("km/h", 1, 1000), tuple(units_of("speed"))),
    Meaning("slowness", mark("Driving time factor"), kinds.number(least=0.01, most=100)),
    Meaning("start_lat", mark("Start latitude"), _ANGLE),
    Meaning("start_lon", mark("Start longitude"), _ANGLE),
    Meaning("start_x", mark("Start X"), kinds.COORDINATE),
    Meaning("start_y", mark("Start Y"), kinds.COORDINATE),
    _pair("start_position", mark("Start position")),
    Meaning("start_address", mark("Start address"), TEXT),
    Meaning("end_lat", mark("End latitude"), _ANGLE),
    Meaning("end_lon", mark("End longitude"), _ANGLE),
    Meaning("end_address", mark("End address"), TEXT),
)
_LEGS = (
    Meaning("from", mark("From"), TEXT),
    Meaning("to", mark("To"), TEXT),
    Meaning("distance", mark("Distance"), kinds.number("km"), _DISTANCES),
    Meaning("minutes", mark("Driving time"), MINUTES, _DURATIONS),
)
