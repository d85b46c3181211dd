"""Columns that everyday exports have, and that look like something else."""

import math

import pytest

from lcodesk.model.fleet import Break
from lcodesk.model.sites import Window
from tests.sheets.importing.files import loads, said, windows, workbook


def orders(headers, *rows):
    return " | ".join([f"Id,Lat,Lon,{headers}", *(f"{n},47.{n},9.5,{row}" for n, row in enumerate(rows, 1))])


ORDERS = orders("Weight (kg)", 5, 6)


def van(read, headers, row):
    (vehicle,) = read(ORDERS, f"Vehicle,{headers} | A,{row}").day.vehicles
    assert not vehicle.faults
    return vehicle


@pytest.mark.parametrize("headers", ["€/km,€/h", "EUR/km,£ per hour", "円/km,Stundensatz", "Cost per km ($),$/hr"])
def test_a_currency_makes_a_cost(read, headers):
    vehicle = van(read, f"Capacity,{headers}", "100,0.5,25")
    assert (vehicle.cost_per_km, vehicle.cost_per_hour, vehicle.max_distance) == (0.5, 25, None)


@pytest.mark.parametrize(
    "header", ["Amount (€)", "Total amount ($)", "COD amount", "Weight per pallet", "Length (cm)", "Length"]
)
def test_money_and_sizes_are_no_load_or_time(read, header):
    (stop,) = read(orders(f"{header},Kg", "40,5")).day.stops
    assert (stop.delivery, stop.service_min, list(stop.extra)) == ((5,), None, [header])


def test_the_time_of_ordering_is_no_window(read):
    assert windows(read(orders("Kg,Order time", "5,07:31", "6,09:12"))) == [[], []]


def test_german_sizes_are_no_position(read):
    parcels = read("Kunde;Adresse;Länge;Breite;Höhe | A;Au 3, Vaduz;1,2;0,8;1,5")
    places = read("Kunde;Länge;Breite;Höhe | A;9,5215;47,1405;455")
    assert parcels.day.stops[0].position is None
    assert places.day.stops[0].position.lat == 47.1405


@pytest.mark.parametrize("header", ["Length (m)", "Max length (m)", "Gross vehicle weight", "車両総重量", "Gross kg"])
def test_a_vans_own_size_is_no_limit(read, header):
    vehicle = van(read, f"{header},Payload (kg)", "7,100")
    assert (vehicle.capacity, vehicle.max_distance, vehicle.max_duration_min) == ((100,), None, None)


def test_bare_mileage_is_a_doubtful_limit(read):
    assert "“Mileage” is taken as" in said(read(ORDERS, "Vehicle,Capacity,Mileage | A,100,120"), "warning")


@pytest.mark.parametrize("header", ["Cu Ft", "Cubic feet", "Volume (cu. ft.)"])
def test_cubic_feet(read, header):
    day = read(orders(header, 30), "Van,Load space (m3) | A,1").day
    assert float(day.stops[0].delivery[0] / day.vehicles[0].capacity[0]) == pytest.approx(0.8495, abs=1e-4)


@pytest.mark.parametrize(
    ("headers", "cells", "blank"),
    [
        ("Lunch from,Lunch to", "12:00,13:00", ","),
        ("Closed from,Closed until", "12:00,13:00", ","),
        ("Mittagspause", "12-13 Uhr", ""),
    ],
)
def test_closed_for_lunch(read, headers, cells, blank):
    rows = (f"8:00,18:00,{cells}", f"8:00,11:00,{cells}", f",,{cells}", f"8:00,18:00,{blank}", f"12:10,12:40,{cells}")
    document = read(orders(f"Opens,Closes,{headers}", *rows))
    assert windows(document)[:4] == [
        [(480, 720), (780, 1080)],
        [(480, 660)],
        [(-math.inf, 720), (780, math.inf)],
        [(480, 1080)],
    ]
    assert "does not fit" in document.day.stops[4].faults[0].message


@pytest.mark.parametrize(
    ("headers", "cells", "span"),
    [
        ("Lunch break,Break length", "11:00-13:00,30", (660, 780)),
        ("Mittagspause", "12:00-12:30", (720, 750)),
        ("Break (min)", "30", ()),
        ("Break (min),Break after (h)", "30,4", (480, 630)),
    ],
)
def test_breaks_as_fleet_lists_give_them(read, headers, cells, span):
    assert van(read, f"Capacity,Shift start,{headers}", f"100,6:00,{cells}").breaks == (Break(30, Window(*span)),)


def test_cancelled_orders_are_left_out_and_told(read):
    document = read(orders("Kg,Order status", "5,Open", "6,Cancelled", "7,"))
    assert loads(document) == [5, 7]
    assert "not read as a stop: row 3" in said(document, "warning")


def test_a_time_per_visit_beside_the_time_per_order(read):
    (stop,) = read(orders("Kg,Setup time,Time per order", "5,10,2")).day.stops
    assert (stop.visit_min, stop.service_min) == (10, 2)


def test_an_urgent_order_goes_first(read):
    urgent, usual = read(orders("Kg,Urgent", "5,Y", "6,N")).day.stops
    assert urgent.priority > usual.priority


def test_a_locked_stop_is_held_to_its_vehicle(read):
    (route,) = read(orders("Kg,Vehicle,Locked", "5,A,yes", "6,A,")).plan.routes
    assert [visit.held for visit in route.steps] == [True, False]


def test_a_fleet_beside_as_many_stops(read):
    day = read(orders("Kg,,Van,Capacity", "5,,A,100", "6,,B,200")).day
    assert [stop.delivery for stop in day.stops] == [(5,), (6,)]
    assert [vehicle.capacity for vehicle in day.vehicles] == [(100,), (200,)]


def test_settings_are_read_or_named(read, tmp_path):
    rows = [["Setting", "Value"], ["Split deliveries", "yes"], ["Time per visit", 4], ["Start time", "07:30"]]
    document = read(ORDERS, workbook(tmp_path / "s.xlsx", Settings=[*rows, ["Avoid tolls", "yes"]]))
    settings = document.day.settings
    assert (settings.split_orders, settings.visit_min, settings.usual_start_min) == (True, 4, 450)
    assert "are not used: Avoid tolls." in said(document, "warning")


def test_only_a_stop_with_no_address_is_said_to_lack_a_position(read):
    document = read("Id,Address,Lat,Lon,Kg | 1,Au 3,,,5 | 2,,,,6 | 3,,47.1,9.5,7")
    assert "Stops with no position: 1 (2)" in said(document)


def test_counts_of_one_kind_are_matched_by_their_words(read):
    day = read(orders("Kegs,Roll cages,LDM", "1,2,0.4"), "Van,Lademeter,Max roll cages,Max kegs | A,7,8,20").day
    assert [unit.name for unit in day.units] == ["Kegs", "Roll cages", "Loading metres"]
    assert day.vehicles[0].capacity == (20, 8, 7)


def test_ticks_that_stops_and_vehicles_share_are_skills(read):
    day = read(orders("Kg,Crane,Paid", "5,yes,yes", "6,no,yes"), "Van,Capacity,Crane | A,9,no | B,9,yes").day
    assert [stop.skills for stop in day.stops] == [{"Crane"}, set()]
    assert [vehicle.skills for vehicle in day.vehicles] == [set(), {"Crane"}]


def test_a_vehicle_in_the_workshop_is_not_available(read):
    document = read(ORDERS, "Van,Capacity,Status | A,9,Active | B,9,In workshop")
    assert [vehicle.available for vehicle in document.day.vehicles] == [True, False]
    assert "is “In workshop”" in said(document, "warning")
