from dataclasses import replace

import openpyxl
import pytest

from lcodesk.api.result import warnings_of
from lcodesk.base.errors import InputError
from lcodesk.model.fleet import Break
from lcodesk.model.sites import LatLon, Point, Window
from lcodesk.sheets.columns.tables import TITLES, Table
from lcodesk.sheets.importing.assembly.late_orders import with_late_orders
from lcodesk.sheets.workbook.template import write_template
from tests.sheets.columns.test_tables import DAY
from tests.sheets.importing.files import loads, said, workbook

ORDERS = "Id,Lat,Lon,Qty | 1,47.1,9.5,5 | 2,47.2,9.6,6"


@pytest.mark.parametrize(
    "files",
    [
        ["Id,Lat,Lon,Qty,Type | 1,47.1,9.5,5,Customer | 9,47,9,,Depot | 2,47.2,9.6,6,Customer"],
        ["Id,Lat,Lon,Qty,Is depot | 1,47.1,9.5,5,no | 9,47,9,,yes | 2,47.2,9.6,6,no"],
        [ORDERS + " | 0,47,9,0"],
        [ORDERS + " | Lager,47,9,—"],
        [ORDERS, "Depot name,Lat,Lon | Main,47,9"],
        [ORDERS, "Vehicle,Start lat,Start lon,Capacity | A,47,9,10 | B,47,9,10"],
        [ORDERS + " | HQ,47,9,", "Vehicle,Start location,Capacity | A,HQ,10"],
        ["Id,Lat,Lon,Qty,Depot lat,Depot lon | 1,47.1,9.5,5,47,9 | 2,47.2,9.6,6,47,9"],
    ],
    ids=["type", "flag", "id 0", "name", "own file", "vehicles' start", "named by a vehicle", "beside each stop"],
)
def test_the_depot_is_found(read, files):
    day = read(*files).day
    assert [depot.position for depot in day.depots] == [LatLon(47, 9)]
    assert [stop.id for stop in day.stops] == ["1", "2"]
    assert all(day.start_of(van) is day.depots[0] for van in day.vehicles)


def test_a_guessed_depot_is_said_and_an_order_numbered_0_stays_an_order(read):
    assert "“0” has no load and is taken as the depot" in said(read(ORDERS + " | 0,47,9,0"))
    day = read(ORDERS + " | 0,47,9,4").day
    assert (len(day.stops), day.depots) == (3, ())


def test_a_sheet_with_one_place_is_taken_as_the_depot_with_a_warning(read, tmp_path):
    orders = [["Id", "Lat", "Lon"], [1, 47.1, 9.5], [2, 47.2, 9.5]]
    document = read(workbook(tmp_path / "a.xlsx", Store=[["Lat", "Lon"], [47, 9]], Shipments=orders))
    assert [site.position.lat for site in document.day.sites] == [47, 47.1, 47.2]
    assert "Store: This sheet has one place" in said(document, "warning")


def test_a_vehicle_at_an_unknown_depot_is_reported(read):
    document = read(ORDERS, "Depot name,Lat,Lon | Main,47,9", "Vehicle,Capacity,Depot | A,10,main | B,10,Other")
    assert [van.usable for van in document.day.vehicles] == [True, False]
    assert "There is no depot “Other”" in said(document, "error")


def test_a_sheet_of_breaks(read, tmp_path):
    sheets = {
        "Fleet": [["Vehicle", "Capacity", "Count"], ["Van", 10, 2]],
        "Breaks": [["Name", "From", "To", "Minutes"], ["Lunch", "12:00", "13:30", 30]],
    }
    vans = read(ORDERS, workbook(tmp_path / "a.xlsx", **sheets)).day.vehicles
    assert [(van.id, van.breaks) for van in vans] == [(f"Van {n}", (Break(30, Window(720, 810)),)) for n in (1, 2)]


def test_all_our_own_headers_are_understood_in_any_file(read, tmp_path):
    day = replace(DAY, depots=(*DAY.depots, replace(DAY.depots[0], id="E")))
    sheets = {}
    for name, title in TITLES.items():
        table = Table(name, day)
        rows = [[*(column.cell(row) for column in table.columns), *row.extra.values()] for row in table.rows]
        sheets[title] = [[*(column.header for column in table.columns), *table.extra_headers], *rows]
    sheets["Stops"][1][sheets["Stops"][0].index("Notes")] = "Ring"
    again = read(workbook(tmp_path / "a.xlsx", **sheets)).day
    assert (again.units, again.depots, again.vehicles) == (day.units, day.depots, day.vehicles)
    assert again.stops == (replace(day.stops[0], notes="Ring"),)


def test_a_filled_template(read, tmp_path):
    write_template(path := tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(path)
    book["Stops"].append(["1", "Bakery", None, 47.1, 9.5, 12])
    for label, value, *_ in book["Settings"].iter_rows():
        value.value = {"Speed (km/h)": 30, "OSRM server": "http://roads.example"}.get(label.value, value.value)
    book.save(path)
    document = read(path)
    assert (loads(document), document.day.stops[0].extra) == ([12], {})
    assert (document.day.settings.speed_kmh, document.day.settings.osrm_url) == (30, "")
    assert said(document).count("\n") == 0
    assert "road server is not taken from a file" in said(document)


def test_a_vehicle_column_is_todays_plan(read):
    orders = "Id,Lat,Lon,Truck,Stop order | a,47.1,9.5,T1,2 | b,47.2,9.5,t1,1 | c,47.3,9.5,T2,1 | d,47.3,9.6,,"
    document = read(orders)
    assert {route.vehicle: route.stops for route in document.plan.routes} == {"T1": ("b", "a"), "T2": ("c",)}
    assert document.imported_plan == document.plan
    with_fleet = read(orders, "Vehicle,Capacity | T1,5")
    assert [route.vehicle for route in with_fleet.plan.routes] == ["T1"]
    assert "not in the fleet, so their stops start unplanned: T2" in said(with_fleet)


def test_flags_supply_the_depot_and_fleet(read):
    flags = {
        "vehicles": "2",
        "capacity": "1.5",
        "max_length": "80",
        "max_duration": "7:30",
        "service": "4",
        "speed": "30",
    }
    day = read(ORDERS, depot="-19.8,34.8", rounding="nearest", **flags).day
    assert day.depots[0].position == LatLon(-19.8, 34.8)
    assert [(van.id, van.capacity, van.max_distance, van.max_duration_min) for van in day.vehicles] == [
        (f"Van {n}", (1.5,), 80, 450) for n in (1, 2)
    ]
    assert (day.service_of(day.stops[0]), day.settings.speed_kmh, day.settings.rounding) == (4, 30, "nearest")


def test_flags_override_the_files(read):
    day = read(
        "X,Y,Qty,Service | 100,200,1,9", "Vehicle,Capacity,Shift end | A,10,17:00", depot="95,0", capacity=7, service=2
    ).day
    assert (day.depots[0].position, day.service_of(day.stops[0])) == (Point(95, 0), 2)
    assert [(van.id, van.capacity, van.shift.closes) for van in day.vehicles] == [("A", (7,), 1020)]


def test_a_capacity_alone_gives_as_many_vehicles_as_could_be_needed(read):
    assert [van.id for van in read(ORDERS, capacity="6").day.vehicles] == ["Van 1", "Van 2"]


@pytest.mark.parametrize(
    "flags",
    [
        {"depot": "95,9"},
        {"depot": "47"},
        {"vehicles": 0},
        {"capacity": "-1"},
        {"capacity": "1,2"},
        {"speed": "0"},
        {"service": "nan"},
    ],
)
def test_a_bad_flag_is_named(read, flags):
    with pytest.raises(InputError, match=f"^--{next(iter(flags))}: "):
        read(ORDERS, **flags)


def test_late_orders_get_their_own_ids_and_the_days_units(read):
    day = read("Id,Lat,Lon,Weight (kg),Pallets | 1,47.1,9.5,5,1").day
    added = with_late_orders(day, read("Id,Lat,Lon,Pallets,Weight (lb) | 1,47.2,9.6,2,100 | 2,47.2,9.7,x,0"))
    assert [(stop.id, *map(float, stop.delivery)) for stop in added.day.stops[:2]] == [
        ("1", 5, 1),
        ("1 (2)", 45.359237, 2),
    ]
    assert [(each.row_id, each.column) for each in added.notices] == [("2", "delivery2"), ("1 (2)", "id")]


def test_a_fleet_with_no_count_has_room_for_split_orders(read):
    orders = "Name,Lat,Lon,Qty | Bakery,47.1,9.5,45 | Hotel,47.2,9.6,5"
    assert [len(read(orders, capacity=10, split=split).day.vehicles) for split in (False, True)] == [2, 6]


def test_a_rule_under_the_fleet_is_no_vehicle_but_a_bare_name_is(read):
    document = read("Name,Lat,Lon,Qty | Bakery,47.1,9.5,4", "Vehicle,Capacity,Max km | Van,10,90 | Bike,, | ```,,")
    assert [vehicle.id for vehicle in document.day.vehicles] == ["Van", "Bike"]


TOWNS = "Depot,Town,Lat,Lon | North yard,Schaan,47.16,9.51 | South yard,Balzers,47.06,9.50"
ONE_ORDER = "Order,Lat,Lon,Kg | 1,47.1,9.5,5 | 2,47.2,9.5,5"


def test_a_vehicle_may_name_its_depot_by_the_town(read):
    document = read(ONE_ORDER, TOWNS, "Vehicle,Depot,Capacity | A,Balzers,9 | B,Schaan,9")
    assert [van.start for van in document.day.vehicles] == ["South yard", "North yard"] and not document.questions


def test_vehicles_that_bear_their_depots_names_start_there_unless_the_user_says_no(read, answered):
    files = ONE_ORDER, TOWNS, "Vehicle,Number available,Capacity | South yard,2,9 | North yard,1,9"
    assert [van.start for van in read(*files).day.vehicles] == ["South yard", "South yard", "North yard"]
    assert {van.start for van in answered("No", *files).day.vehicles} == {""}


def test_many_vehicles_with_one_obstacle_are_one_warning(read):
    fleet = "Vehicle,Capacity | " + " | ".join(f"{name},9" for name in "ABCDEF")
    warnings = warnings_of(read(ONE_ORDER, "Depot,Address | Yard,1 Mill Lane", fleet))
    assert ["5 more like it: B, C, D, E, F" in text for text in warnings if "cannot be used" in text] == [True]
