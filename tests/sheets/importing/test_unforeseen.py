"""Whatever the headers say, some answer makes the day right, and few questions are asked."""

import openpyxl
import pytest

from lcodesk.model.sites import LatLon, Point
from tests.sheets.importing.files import loads, said, windows
from tests.sheets.importing.test_evidence import FLEET, asked, orders


@pytest.mark.parametrize(
    ("headers", "rows", "address"),
    [
        ("Qa,Qb,Qc,Qd,Qe", "Al,Dorpsstraat,12,1234 AB,Ede | Bo,Kerkweg,3a,1235 CD,Ede", "Dorpsstraat 12, 1234 AB Ede"),
        ("Qa,Qb,Qc,Qd", "Al,Тверь,ул. Мира,5 | Bo,Тверь,ул. Речная,17", "ул. Мира 5, Тверь"),
        ("Name,kun_street,kun_street_num,kun_zip", "Al,Au,3,9490 | Bo,Egg,15,9494", "Au 3, 9490"),
        ("Name,Street,Qc,Qd,Qe", "Al,Au,3,9490,Vaduz | Bo,Egg,15,9494,Schaan", "Au 3, 9490 Vaduz"),
    ],
)
def test_an_address_in_parts_is_told_by_its_values(read, headers, rows, address):
    assert read(f"{headers} | {rows}").day.stops[0].address == address


def test_words_and_a_number_may_be_an_address_or_a_load(read, answered):
    file = "Qa,Qb,Qc,Qd | Al,Au,3,Vaduz | Bo,Egg,15,Schaan | Cy,Ried,8,Vaduz"
    assert read(file).day.stops[0].address == ""
    assert answered("Qb, Qc, Qd: Street, House number, Town", file).day.stops[0].address == "Au 3, Vaduz"
    assert loads(answered("Qc", file)) == [3, 15, 8]


def test_one_answer_reads_a_whole_table_with_no_header(read, answered):
    rows = "0,40,50,0,0,900,0 | 1,45,68,10,412,567,20 | 2,25,70,30,225,370,20 | 3,42,16,10,65,146,20"
    whole = next(a.text for q in read(rows).questions for a in q.answers if a.text.endswith("Window to, Service"))
    document = answered(whole, rows)
    first = document.day.stops[0]
    assert (first.position, first.service_min, loads(document)) == (Point(45, 68), 20, [10, 30, 10])
    assert windows(document)[0] == [(412, 567)]


def test_two_clock_times_under_unknown_headers_are_a_window(read):
    document = read(orders("Kg,Qa,Qb", "5,8:00,9:30", "6,13:00,15:00"))
    assert (windows(document)[0], "Qa" in asked(document)) == ([(480, 570)], True)


def test_a_start_with_no_end_is_asked_about(answered):
    assert windows(answered("Not used", orders("Kg,Departure", "5,8:10", "6,9:45"))) == [[], []]


@pytest.mark.parametrize("cells", [("5,2,40", "6,2,40"), ("5,2,40", "6,,")])
def test_a_fleet_in_the_columns_of_the_orders(read, cells):
    day = read(orders("Demand,num_vehicles,vehicle_capacity", *cells)).day
    assert ([van.capacity for van in day.vehicles], day.stops[0].delivery) == ([(40,), (40,)], (5,))


def test_a_fleet_in_the_columns_of_the_depots(read):
    depots = "Depot id,Lat,Lon,Vehicles,Vehicle capacity | N,47.3,9.5,2,40 | S,47.0,9.5,1,60"
    fleet = read(orders("Demand", 5), depots).day.vehicles
    assert [(van.start, *van.capacity) for van in fleet] == [("N", 40), ("N", 40), ("S", 60)]


def test_a_fleet_with_no_known_header_is_told_by_its_name(answered, tmp_path):
    (tmp_path / "vehicles.csv").write_text("Qa,Qb\nred,40\nblue,70\n", encoding="utf-8")
    fleet = answered("Capacity", orders("Demand", 5), tmp_path / "vehicles.csv").day.vehicles
    assert [van.capacity for van in fleet] == [(40,), (70,)]


ROADS = "From,To,Km,Qa | D,a,2,0 | a,D,2,0 | a,b,3,0 | b,a,3,0 | D,b,4,1 | b,D,4,0"


def test_any_column_of_two_values_can_leave_rows_out(answered):
    assert loads(answered("Leave out the rows where Qa is yes", orders("Kg,Qa", "5,yes", "6,no"))) == [6]
    matrix = answered("Leave out the rows where Qa is 1", ROADS, "Id,Kg | a,1 | b,1").day.matrix
    assert matrix.distances[matrix.index["D"]].tolist() == [0, 2, float("inf")]


def test_a_list_of_single_roads_can_be_driven_through(answered):
    roads = "From,To,Km | D,a,2 | a,b,3 | b,c,4"
    matrix = answered("By way of other places", roads, "Id,Kg | a,1 | b,1 | c,1").day.matrix
    assert matrix.distances[matrix.index["c"]].tolist() == [9, 7, 4, 0]


def test_vehicles_may_start_at_a_place_that_only_the_distances_know(read):
    square = "km,N,S,a | N,0,9,2 | S,9,0,7 | a,2,7,0"
    day = read(square, "Id,Kg | a,1", "Van,Capacity,Depot | A,9,N | B,9,S").day
    assert [day.start_of(van).id for van in day.vehicles] == ["N", "S"]


def test_the_day_on_which_an_order_was_cancelled_says_that_it_is(read):
    assert loads(read(orders("Kg,Cancelled at", "5,", "6,2026-03-02 09:14:00 +0100"))) == [5]


def test_comments_in_a_text_file(read):
    document = read("Name,X,Y,Demand | Al,1,2,5 # the mill, at the back | Bo,3,4,6 | #added by hand, for now")
    assert (loads(document), [stop.faults for stop in document.day.stops]) == ([5, 6], [(), ()])
    assert "added by hand" in said(document)


def test_rows_that_share_a_load_number_may_be_todays_routes(answered):
    plan = answered("Today's vehicle", orders("Kg,Load no", "5,7311", "6,7311", "7,7312")).plan
    assert [len(route.steps) for route in plan.routes] == [2, 1]


def test_several_columns_may_add_up_to_one_load(answered):
    assert loads(answered("All of them, added up", orders("Qa,Qb", "5,2", "6,9"), FLEET)) == [7, 15]


def test_a_row_for_two_weekdays_is_for_each(read):
    file = orders("Kg,Day", '5,"Mon, Thu"', "6,Mon", "7,Thu")
    assert loads(read(file, only=["Day=Thu"])) == loads(read(file, date="2026-03-05")) == [5, 7]


def test_likely_assumptions_are_one_question_and_each_can_be_changed(read, answered):
    files = orders("Kg,Priority,Qa", "5,1,10", "6,2,15"), "Van,Capacity,Qb | A,9,120"
    (question,) = read(*files).questions
    assert all(word in question.text for word in ("urgent", "Qa", "Qb"))
    assert answered("Yes", *files).questions == ()
    document = answered("(3) Longest route", *files)
    assert (document.day.vehicles[0].max_distance, len(document.questions)) == (120, 2)


def test_origins_and_starts_on_a_plane(read):
    day = read("Id,Pickup x,Pickup y,Drop x,Drop y,Kg | a,1,2,3,4,5", "Van,Capacity,Start x,Start y | A,9,7,8").day
    assert [site.position for site in (*day.stops, *day.depots)] == [Point(1, 2), Point(3, 4), Point(7, 8)]


def test_of_sheets_with_the_same_columns_one_answer_picks_another(answered, tmp_path):
    book = openpyxl.Workbook()
    for name, load in (("North", 5), ("South", 6)):
        for title, rows in (
            (f"{name} orders", [("Id", "X", "Y", "Kg"), ("a", 1, 2, load), ("b", 3, 4, load)]),
            (f"{name} vans", [("Van", "Capacity"), (name, 90)]),
        ):
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
    book.save(tmp_path / "both.xlsx")
    document = answered("South orders, South vans", tmp_path / "both.xlsx")
    assert (loads(document), [van.id for van in document.day.vehicles], document.questions) == ([6, 6], ["South"], ())


def test_degrees_that_have_lost_their_decimal_point(read, answered):
    file = "Id,Lat,Lon,Kg | a,47140000,9520000,5 | b,47160000,9510000,6"
    assert read(file).day.stops[0].position == LatLon(47.14, 9.52)
    assert answered("÷ 10,000,000", file).day.stops[0].position == LatLon(4.714, 0.952)
    assert answered("Lat, Lon: X, Y", file).day.stops[0].position == Point(47140000, 9520000)


def test_a_small_table_of_places_with_capacities_is_a_fleet(read):
    day = read("Id,Lat,Lon,Capacity | V1,47.1,9.5,5 | V2,47.2,9.5,4", orders("Name", "Al", "Bo", "Cy")).day
    assert (len(day.stops), [van.capacity for van in day.vehicles]) == (3, [(5,), (4,)])


def test_a_catalogue_is_looked_up_and_is_not_the_orders(read):
    lines = "Store id,X,Y,Product id,Demand | S1,1,2,P1,10 | S1,1,2,P2,5 | S2,3,4,P1,2"
    day = read("Product id,Name,Unit weight | P1,Milk,0.5 | P2,Bread,2 | P3,Tea,1", lines).day
    assert [stop.delivery for stop in day.stops] == [(15, 15), (1, 2)]


def test_a_town_is_offered_with_its_state(answered):
    file = "Order no,Customer,Destination,State,Kg | 1,Al,Richmond,KY,5 | 2,Bo,Dover,OH,6"
    assert answered("State, Destination: State or province, Address", file).day.stops[0].address == "Richmond, KY"


def test_the_same_doubt_about_two_tables_is_two_questions(read):
    assert len(read(orders("Kg,Qa", "5,10", "6,15"), "Van,Capacity,Qa | A,9,120").questions) == 2


def test_a_table_of_distances_that_lacks_places_can_be_set_aside(answered):
    assert answered("Not used", orders("Kg", 5, 6), "km,p,q,r | p,0,1,2 | q,1,0,3 | r,2,3,0").day.matrix is None


@pytest.mark.parametrize("postcode", ["9490.0", "9.490", "9 490"])
def test_a_postcode_that_was_saved_as_a_number(read, postcode):
    assert read(f"Street,Postcode,Town | Au 3,{postcode},Vaduz").day.stops[0].address == "Au 3, 9490 Vaduz"


def test_a_bare_capacity_beside_a_quantity_and_a_weight_may_count_either(answered):
    assert answered("Kg", orders("Quantity,Kg", "2,50"), FLEET).day.vehicles[0].capacity == (900, None)


def test_a_look_up_that_the_headers_do_not_show_is_offered(answered):
    files = "Qa,Kg | 12,5 | 14,6 | 12,7", "Qb,X,Y | 11,1,1 | 12,2,2 | 13,3,3 | 14,4,4"
    stops = answered("Look “Qa” up under “Qb” in 2.csv", *files).day.stops
    assert [(stop.position.x, *stop.delivery) for stop in stops] == [(2, 5), (4, 6), (2, 7)]


def test_orders_that_the_customer_collects_can_be_left_out(answered):
    file = orders("Kg,Shipping method", "5,Local pickup", "6,Standard", "7,Express")
    assert loads(answered("Leave out the rows where Shipping method is Local pickup", file)) == [6, 7]


def test_a_column_of_the_depots_names_is_where_vehicles_start(read):
    depots = "Depot id,Lat,Lon | N,47.3,9.5 | S,47.0,9.5"
    assert read(orders("Kg", 5), depots, "Van,Capacity,Qa | A,9,S").day.vehicles[0].start == "S"


def test_a_capacity_that_would_limit_nothing_may_count_the_load_under_another_word(read, answered):
    files = orders("Boxes", 5), "Van,Pallets | A,9"
    assert (read(*files).day.vehicles[0].capacity, answered("Boxes", *files).day.vehicles[0].capacity) == (
        (None, 9),
        (9,),
    )


def test_a_table_with_several_windows_for_each_place(answered):
    places = "Site id,X,Y,Kg | a,1,1,5 | b,2,2,6"
    hours = "Site id,Qa,Opens,Closes | a,1,8:00,9:00 | a,2,10:00,11:00 | b,1,8:00,9:00 | b,2,13:00,14:00"
    assert windows(answered("Qa: 2", places, hours)) == [[(600, 660)], [(780, 840)]]
    assert windows(answered("All of their windows", places, hours))[0] == [(480, 540), (600, 660)]


def test_a_bare_table_of_distances_follows_the_rows_of_the_places_that_are_looked_up(read):
    places = "Site id,Name,X,Y | D,Depot,0,0 | P,Mill,1,1 | Q,Farm,2,2 | R,Inn,3,3"
    day = read("0,1,2,3 | 1,0,4,5 | 2,4,0,6 | 3,5,6,0", places, "Order no,Site id,Kg | A1,R,5 | A2,P,6").day
    legs = day.matrix.distances[day.matrix.index[day.depots[0].place]]
    assert [legs[day.matrix.index[stop.place]] for stop in day.stops] == [3, 1]


def test_the_weight_of_a_box_in_a_catalogue(read):
    lines = "Order no,X,Y,Product id,Boxes | A1,1,2,P1,10"
    assert read("Product id,Weight per box | P1,2.5 | P2,4", lines).day.stops[0].delivery == (25, 10)


def test_a_type_that_names_the_depot_among_unknown_kinds(read, answered):
    file = orders("Kg,Type", "1,Depot", "5,Kiosk", "6,Kiosk", "7,Charger")
    assert loads(read(file)) == [5, 6, 7]
    assert loads(answered("Leave out the rows where Type is Charger", file)) == [5, 6]


def test_a_second_position_may_be_where_the_goods_go(answered):
    file = "Id,Lat 1,Lon 1,Lat 2,Lon 2 | a,47.1,9.5,47.2,9.6 | b,47.3,9.4,47.2,9.7"
    day = answered("Lat 2, Lon 2, Lat 1, Lon 1: Latitude, Longitude, Origin latitude, Origin longitude", file).day
    assert [stop.position.lon for stop in day.stops] == [9.5, 9.6, 9.4, 9.7]


def test_a_table_with_hundreds_of_unknown_columns(read):
    document = read(orders(",".join(f"qq{n}z" for n in range(260)), ",".join(["5"] * 260), ",".join(["7"] * 260)))
    assert (len(document.day.stops), len(document.questions)) == (2, 1)


def test_orders_from_one_numbered_place_to_another_are_pairs(read):
    places = "Id,X,Y | 0,0,0 | 1,1,1 | 2,2,2 | 3,3,3"
    day = read(places, "Order no,From id,To id,Kg | A,1,2,5 | B,3,1,6", "Van,Capacity,Start id | V,9,0").day
    assert [site.position.x for site in (*day.depots, *day.stops)] == [0, 1, 2, 3, 1]


def test_a_vehicles_depot_may_be_a_position(read):
    day = read(orders("Kg", 5), 'Van,Capacity,Depot | A,9,"47.2001, 9.5001"').day
    assert day.start_of(day.vehicles[0]).position == LatLon(47.2001, 9.5001)


def test_a_column_that_sets_the_rows_with_no_load_apart_can_leave_them_out(answered):
    assert loads(answered("Leave out the rows where Type is f", orders("Kg,Type", "5,c", "0,f", "0,f", "6,c"))) == [
        5,
        6,
    ]


def test_a_load_of_ones_is_no_tick(read):
    assert "Large box" in asked(read(orders("Small box,Large box", "2,1", "3,")))


def test_a_shops_collections_may_need_no_visit(answered):
    file = orders("Kg,Paid,Delivery/Collection", "5,y,Delivery", "6,y,Collection")
    assert loads(answered("Leave out the rows where Delivery/Collection is Collection", file)) == [5]


def test_a_place_that_orders_name_and_do_not_go_to_may_be_their_origin(answered):
    files = "Order no,Shop id,X,Y,Kg | A,s,1,1,5 | B,t,2,2,6 | C,u,3,3,7", "Shop id,X,Y | s,7,7 | t,8,8 | u,9,9"
    assert [stop.position.x for stop in answered("They come from there", *files).day.stops] == [7, 1, 8, 2, 9, 3]


def test_windows_on_two_dates_are_asked_about_whatever_else_has_a_date(answered):
    rows = (f"{kg},2026-03-01,2026-03-0{day} 08:00,2026-03-0{day} 12:00" for kg, day in ((5, 2), (6, 3)))
    assert loads(answered("2026-03-03 (1)", orders("Kg,Delivery date,Window from,Window to", *rows))) == [6]


def test_a_file_named_after_drivers_is_no_stops(read, tmp_path):
    (tmp_path / "drivers - zq.csv").write_text("Id,Name,Lat,Lon\n1,Al,47.1,9.5\n2,Bo,47.2,9.5\n", encoding="utf-8")
    day = read(tmp_path / "drivers - zq.csv", orders("Name", "Cy", "Di", "Ed")).day
    assert (len(day.stops), len(day.vehicles)) == (3, 2)


def test_a_word_that_keeps_many_rows_out_of_the_plan_is_asked_about(answered):
    stops = answered("Not used", orders("Kg,Priority", *["5,high"] * 7, *["5,gold"] * 3)).day.stops
    assert not any(stop.faults for stop in stops)


def test_a_word_that_some_vehicles_have_asks_for_them(read):
    document = read(orders("Kg,Qa", "5,Fragile", "6,Tanker"), "Van,Capacity,Type | A,9,Dry | B,9,Tanker")
    assert ([stop.vehicles for stop in document.day.stops], "Qa" in asked(document)) == ([set(), {"B"}], True)


def test_a_value_may_mark_the_pickups(answered):
    document = answered("The rows where Qa is yes are pickups", orders("Kg,Qa", "5,yes", "6,no"))
    assert [(*stop.delivery, *stop.pickup) for stop in document.day.stops] == [(0, 5), (6, 0)]


def test_a_table_with_no_key_may_go_row_for_row(answered):
    document = answered("It goes row for row with 1.csv", "Id,X,Y | 0,0,0 | 1,4,1 | 2,3,3", "Demand | 0 | 50 | 25")
    assert (loads(document), document.day.depots[0].id) == ([50, 25], "0")


def test_a_word_for_cold_asks_for_a_vehicle_that_is_ticked_so(read):
    day = read(orders("Kg,Qa", "5,ambient", "6,chilled"), "Van,Capacity,Refrigerated | A,9,no | B,9,yes").day
    assert [stop.vehicles for stop in day.stops] == [set(), {"B"}]


@pytest.mark.parametrize(
    ("headers", "cells"),
    [("Amount", (300, 45)), ("Duration,Distance", ("12,4", "30,9")), ("Kg,Order type", ("5,Qa", "6,Qb"))],
)
def test_a_known_word_that_often_means_something_else_is_asked_about(read, headers, cells):
    assert len(read(orders(headers, *cells)).questions) == 1


def test_a_file_is_added_unasked_only_if_it_has_the_same_columns(read, answered):
    stops, junctions = "Id,Lat,Lon | a,47.1,9.5 | b,47.2,9.5", "Id,Name,Lat,Lon | p,Cross,47.3,9.5 | q,Fork,47.4,9.5"
    assert read(stops, "Id,Lat,Lon | c,47.3,9.5").questions == ()
    assert len(answered("Not used", stops, junctions).day.stops) == 2


def test_capacities_of_depots_may_be_no_fleet(answered):
    assert answered("Not used", orders("Kg", 5), "Depot id,Capacity | 1,20 | 2,20").day.vehicles == ()


def test_a_house_number_after_an_unquoted_comma_in_the_last_column_joins_its_street(read):
    stops = read("Name,Address | Al,ул. Мира, 5 | Bo,ул. Речная, 17").day.stops
    assert [(stop.address, stop.faults) for stop in stops] == [("ул. Мира 5", ()), ("ул. Речная 17", ())]


def test_a_table_of_deliveries_with_no_known_place_asks_for_it(answered):
    file = "Order,Date,Delivery at,Status | " + " | ".join(f"A{n},2026-03-02,Farm {n},open" for n in range(4))
    assert answered("Delivery at: Address", file).day.stops[1].address == "Farm 1"


def test_a_shops_sales_channel_is_no_place_to_collect_at(read):
    assert not read(orders("Kg,Source", "5,web", "6,shopify_draft_order", "7,580111")).questions


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1255", ["מאפיית הכפר של משפחת כהן", "חנות הספרים ברחוב הרצל", "בית הקפה ליד התחנה המרכזית"]),
        ("cp1253", ["Φούρνος της γειτονιάς", "Βιβλιοπωλείο στην πλατεία", "Καφενείο κοντά στον σταθμό"]),
        ("cp1251", ["Пекарня на углу улицы", "Книжный магазин на площади", "Кафе возле вокзала"]),
    ],
)
def test_windows_encodings_of_other_alphabets(read, encoding, names):
    text = "Name,Lat,Lon\n" + "".join(f"{name},47.{n},9.5\n" for n, name in enumerate(names, 1))
    assert [stop.name for stop in read(text.encode(encoding)).day.stops] == names


def test_a_first_row_of_header_words_and_times_is_data(read):
    day = read(
        "Name,Address,Window start,Window end | Warehouse,Yard,9:00 AM,6:00 PM | Al,1 Elm St,1:00 PM,3:00 PM"
    ).day
    assert (day.depots[0].hours.closes, day.stops[0].windows[0].opens, len(day.stops[0].windows)) == (1080, 780, 1)


def test_an_order_number_is_no_house_number(read):
    stop = read("numero_pedido,direccion_cliente | 12,Calle Mayor | 13,Calle Real").day.stops[0]
    assert (stop.id, stop.address) == ("12", "Calle Mayor")


@pytest.mark.parametrize(
    ("file", "addresses"),
    [
        ("Collection postcode,Delivery postcode | A1 1AA,B2 2BB | C3 3CC,D4 4DD", ["A1 1AA", "B2 2BB"]),
        ('Origin,Destination,Kg | "1 Mill Lane, Hull","York, UK",5 | "1 Mill Lane, Hull","Leeds, UK",6', ["York, UK"]),
    ],
)
def test_where_goods_come_from_is_never_taken_for_where_they_go(read, file, addresses):
    assert [stop.address for stop in read(file).day.stops][: len(addresses)] == addresses


def test_the_homes_of_customers_are_no_depots(read):
    day = read("Name,Home Latitude,Home Longitude | Al,47.1,9.5 | Bo,47.2,9.6 | Cy,47.3,9.5").day
    assert [stop.position.lat for stop in day.stops] == [47.1, 47.2, 47.3]


def test_numbered_products_are_added_up(read):
    file = "Name,Address,Product 1,Quantity 1,Product 2,Quantity 2 | Al,1 Elm St,Desk,2,Chair,8 | Bo,2 Elm St,Lamp,1,,"
    document = read(file)
    assert (len(document.day.units), loads(document)) == (1, [10, 1]) and not document.day.stops[0].lines


def test_each_order_may_take_one_seat(answered):
    day = answered("One for each order", orders("Name", "Al", "Bo"), "Vehicle,Seats | Bus,8").day
    assert [stop.delivery for stop in day.stops] == [(1,), (1,)] and day.vehicles[0].capacity == (8,)


def test_the_one_row_that_is_ticked_as_the_start_is_the_depot(read):
    document = read(orders("Name,Start", "Al,", "Bo,TRUE", "Cy,"))
    assert [depot.name for depot in document.day.depots] == ["Bo"] and "Bo" in asked(document)


@pytest.mark.parametrize(
    ("name", "table", "counts"),
    [
        ("depots", 'Location,Cost,Capacity | "47.1234, 9.5123",9,500 | "47.2234, 9.6123",8,900', (2, 0)),
        ("depot", "Cust,Address,Latitude,Longitude | 77,1 Mill Lane,47.1,9.5", (1, 0)),
        ("vehicle", "Type,Weight,Num,Lat,Lon | s,50,2,47.1,9.5 | l,90,1,47.1,9.5", (1, 3)),
    ],
)
def test_a_file_that_is_called_nothing_but_depots_or_vehicles_holds_them(read, tmp_path, name, table, counts):
    (path := tmp_path / f"{name}.csv").write_text(table.replace(" | ", "\n"))
    day = read(orders("Kg", "5", "6", "7"), path).day
    assert (len(day.stops), len(day.depots), len(day.vehicles)) == (3, *counts)


def test_where_two_columns_of_numbers_match_a_table_the_user_is_asked(read, answered):
    files = "Order,Customer id,Site id,Kg | A,1,2,5 | B,2,3,5", "Id,Lat,Lon | 1,47.1,9.5 | 2,47.2,9.5 | 3,47.3,9.5"
    assert [stop.position.lat for stop in read(*files).day.stops] == [47.1, 47.2]
    day = answered("Look “Site id” up under “Id” in 2.csv", *files).day
    assert [stop.position.lat for stop in day.stops] == [47.2, 47.3]


def test_a_slip_on_one_edge_of_a_distance_table_is_the_same_place(read):
    names = ["Central bakery", "Al", "Bo", "Cy", "Di"]
    rows = (f"{name}," + ",".join(str(abs(row - n)) for n in range(5)) for row, name in enumerate(names))
    table = "km,Central bakey,Al,Bo,Cy,Di | " + " | ".join(rows)
    document = read("Name,Kg | Al,1 | Bo,1 | Cy,1 | Di,1", table)
    assert document.day.matrix.places == tuple(names) and "“Central bakey” and the row" in said(document)


def test_drivers_may_start_from_the_address_in_their_row(answered):
    fleet = "Driver,Street,Town,Capacity | Al,1 Elm St,Hull,9 | Bo,2 Oak St,York,9"
    day = answered("Street, Town: Start address", orders("Kg", "5", "6"), fleet).day
    assert [depot.address for depot in day.depots] == ["1 Elm St, Hull", "2 Oak St, York"]


def test_a_subtotal_in_the_column_of_addresses_is_no_stop(read):
    assert loads(read("Bin,Address,Kg | 1,1 Elm St,2 | 2,2 Elm St,3 | ,Total:,5 | 3,3 Elm St,4")) == [2, 3, 4]


def test_a_dash_in_the_column_of_units_does_not_hide_them(read):
    assert read(orders("Quantity,Unit", "-,-", "600,Liter", "800,Liter")).day.units[0].symbol == "l"


def test_inactive_customers_are_asked_about(read):
    document = read(orders("Kg,Status", "5,active", "6,inactive", "7,active"))
    assert loads(document) == [5, 7] and "inactive" in asked(document)


def test_a_word_that_comes_again_among_times_may_count_as_blank(read, answered):
    file = orders("Kg,Window", "5,8:00-9:00", "6,when you like", "7,when you like", "8,9:00-10:00")
    assert [bool(stop.faults) for stop in read(file).day.stops] == [False, True, True, False]
    document = answered("Count the words among them as blank", file)
    assert windows(document) == [[(480, 540)], [], [], [(540, 600)]] and not document.questions


@pytest.mark.parametrize("cells", [["express", "standard"] * 3, ["6761", "6992", "7233", "7804"]])
def test_a_service_that_is_a_kind_or_a_number_is_no_time(read, cells):
    stops = read(orders("Kg,Service", *(f"5,{cell}" for cell in cells))).day.stops
    assert {(stop.service_min, stop.faults) for stop in stops} == {(None, ())}


def test_a_position_may_name_its_halves(read):
    stop = read("Name,Position | Al,\"{'longitude': -9.5, 'latitude': 47.1}\"").day.stops[0]
    assert stop.position == LatLon(47.1, -9.5)


def test_a_whole_address_beside_its_parts_is_not_doubled(read):
    assert read("Address,Street,House number | 12 Elm St NW,Elm,12").day.stops[0].address == "12 Elm St NW"


def test_towns_of_origin_and_destination_become_pairs_with_one_answer(answered):
    file = "Id,Origin,Destination,Kg | 1,Hull,York,5 | 2,Leeds,Bath,6 | 3,Ely,Hull,7"
    day = answered("Origin, Destination: Origin address, Address", file).day
    assert [stop.address for stop in day.stops[:2]] == ["Hull", "York"] and day.stops[0].pair


def test_the_depot_may_be_one_of_several_places_that_only_the_distances_have(answered):
    table = "km,Yard,A,B,C | Yard,0,1,2,3 | A,1,0,1,2 | B,2,1,0,1 | C,3,2,1,0".replace("Yard", "Q7")
    assert [depot.id for depot in answered("Q7", "Id,Kg | A,5 | B,6", table).day.depots] == ["Q7"]


def test_a_list_of_all_pairs_is_distances_even_with_positions(read):
    rows = (f'P{a},"47.{a}1, 9.5",P{b},"47.{b}1, 9.5",{abs(a - b)}' for a in range(5) for b in range(5))
    day = read("Id,Kg | P1,5 | P2,6", "Origin,Origin XY,Destination,Destination XY,Distance | " + " | ".join(rows)).day
    assert (len(day.stops), len(day.matrix.places)) == (2, 5)


def test_a_web_address_is_no_place_to_collect_at(read):
    stops = read(orders("Kg,Address source", "5,https://example.org/a", "6,https://example.org/b")).day.stops
    assert [stop.pair for stop in stops] == ["", ""]


def test_repeated_numbers_under_a_bare_order_may_be_its_size(answered):
    file = "Town,Order,Lat,Lon | Au,500,47.1,9.5 | Egg,200,47.2,9.5 | Ried,500,47.3,9.5 | Rain,50,47.3,9.6"
    assert loads(answered("Order", file)) == [500, 200, 500, 50]


@pytest.mark.parametrize("lost", ["Lat", "Lon", "From", "To"])
def test_half_of_a_position_or_a_window_is_told_by_the_other_half(read, lost):
    file = "Name,Lat,Lon,Kg,From,To | Al,47.1,9.5,5,8:00,9:00 | Bo,47.2,9.6,6,10:00,12:00"
    document = read(file.replace(lost, "Qa"))
    assert (document.day.stops[0].position, windows(document)[0]) == (LatLon(47.1, 9.5), [(480, 540)])
    assert "Qa" in asked(document)


def test_unknown_words_beside_a_street_with_no_town_may_be_the_town(answered):
    file = "Name,Street,Qa | Al,Mill Lane 1,Hull | Bo,Mill Lane 2,York"
    assert answered("Town", file).day.stops[1].address == "Mill Lane 2, York"


def test_figures_to_the_cent_are_asked_about_where_the_fleet_limits_a_load_that_no_column_gives(read):
    files = orders("Qa,Volume", "40.51,1", "66.28,2"), "Vehicle,Max weight,Max volume | A,900,9"
    assert "Qa" in asked(read(*files)) and not read(files[0]).questions


def test_the_words_under_location_beside_a_town_are_the_street(read):
    document = read("Location,Town | Calle 5 #10-20,Cali | Carrera 8 #14-30,Cali")
    assert document.day.stops[0].address == "Calle 5 #10-20, Cali" and "Location" in asked(document)


def test_a_due_day_is_no_time_of_day(read):
    assert windows(read(orders("Kg,Due day", "5,1", "6,5", "7,3"))) == [[], [], []]


def test_a_collection_with_nowhere_to_go_is_one_stop(read):
    file = "Id,Pickup address,Pickup location,Delivery address,Kg | 1,1 Elm St,Hull,-,5 | 2,2 Elm St,York,-,6"
    assert [(stop.address, stop.pickup) for stop in read(file).day.stops] == [("1 Elm St", (5,)), ("2 Elm St", (6,))]


def test_lines_that_are_wrapped_whole_in_quotation_marks_are_split(read):
    stops = read('"Name,Address,Kg" | "Al,""1 Elm St, Hull"",5" | "Bo,2 Elm St,6"').day.stops
    assert [stop.address for stop in stops] == ["1 Elm St, Hull", "2 Elm St"]
    assert read('"1 Elm St, Hull" | "2 Elm St, York"').day.stops[0].address == "1 Elm St, Hull"


def test_distances_with_exponents_and_no_names_go_by_the_rows(read):
    table = " | ".join(",".join(f"{abs(a - b) * 1.5:e}" for a in range(3)) for b in range(3))
    assert read("Name,X,Y,Kg | Depot,0,0,0 | Al,1,0,5 | Bo,2,0,6", table).day.matrix.distances[0, 2] == 3


def test_a_second_whole_address_is_not_joined_to_the_first(read):
    document = read(
        'Name,Address 1,Address 2 | Al,"1 Elm St, Hull","9 Oak St, York" | Bo,"2 Elm St, Hull","8 Oak St, Ely"'
    )
    assert document.day.stops[0].address == "1 Elm St, Hull" and "Address 2" in asked(document)


def test_items_by_name_are_products_and_no_load(read):
    stops = read(orders("Items", "Red roses", "A cake with candles")).day.stops
    assert [(stop.lines[0].product, stop.faults) for stop in stops] == [("Red roses", ()), ("A cake with candles", ())]


PLACES = "Customer id,Lat,Lon,Opens,Closes | C1,47.1,9.5,8:00,10:00 | C2,47.2,9.5,8:00,18:00 | C3,47.3,9.5,8:00,18:00"


def test_lines_under_an_unknown_key_do_not_all_become_one_order(read):
    day = read("Qa,Product,Quantity | C2,Beer,1 | C3,Beer,2", PLACES).day
    assert [stop.position.lat for stop in day.stops] == [47.2, 47.3]


def test_it_is_said_when_a_customers_hours_become_those_of_a_depot(read):
    document = read("Order,Customer id,Kg | A,C2,1 | B,C3,2", PLACES, "Vehicle,Start id,Capacity | V,C1,9")
    assert document.day.depots[0].hours.closes == 600 and "its hours limit" in said(document, "warning")


def test_words_under_weight_are_asked_about(read):
    assert "Weight" in asked(read(orders("Boxes,Weight", *["1,heavy", "2,light"] * 3)))
