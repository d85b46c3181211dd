"""Which rows are today's, and what the times of that day are."""

import datetime
import math

import pytest

from lcodesk.model.fleet import Break
from lcodesk.model.sites import Window
from tests.sheets.importing.files import loads, said, windows
from tests.sheets.importing.test_evidence import asked, orders

TUESDAY = datetime.date(2026, 3, 3)


@pytest.mark.parametrize("header", ["Delivery date", "TourDatum", "Päivä"])
@pytest.mark.parametrize("days", [("2026-03-02", "2026-03-03"), ("02.03.2026", "03.03.2026"), ("3/2/26", "3/3/26")])
def test_several_dates_are_asked_about_and_picked(read, answered, header, days):
    file = orders(f"Kg,{header}", f"5,{days[0]}", f"6,{days[1]}", f"7,{days[1]}")
    assert loads(read(file)) == [5, 6, 7]
    for document in (answered(f"{days[1]} (2)", file), read(file, date="2026-03-03")):
        assert (loads(document), document.day.settings.date, document.questions) == ([6, 7], TUESDAY, ())


def test_the_day_of_delivery_goes_before_the_day_of_ordering(read):
    document = read(orders("Kg,Order date,Delivery date", "5,2026-02-27,2026-03-03", "6,2026-03-01,2026-03-03"))
    assert (document.day.settings.date, document.questions) == (TUESDAY, ())


def test_a_date_that_has_lost_its_format(read):
    assert read(orders("Kg,Delivery date", "5,46084")).day.settings.date == TUESDAY


def test_weekdays_in_a_column(read):
    assert loads(read(orders("Kg,Day", "5,Monday", "6,Tuesday"), date=TUESDAY)) == [6]


def test_a_date_that_no_order_has_is_an_error(read):
    assert "No order is for 2026-03-03" in said(read(orders("Kg,Date", "5,2026-03-02"), date=TUESDAY), "error")


def test_a_column_of_loads_for_each_day(read, answered):
    assert loads(answered("3/3", orders("Qty 2/3,Qty 3/3", "5,8", "6,9"))) == [8, 9]
    by_weekday = orders("Mon,Tue,Wed", "5,8,1", "6,,1", "7,2,1")
    assert "Which day is planned?" in asked(read(by_weekday))
    assert loads(read(by_weekday, date=TUESDAY)) == [8, 2]


def test_a_tick_for_each_day(read):
    assert loads(read(orders("Kg,Mo,Di,Mi", "5,x,,x", "6,,x,"), date=TUESDAY)) == [6]


def test_orders_that_are_done_or_held_are_asked_about(read, answered):
    file = orders("Kg,Zustand", "5,offen", "6,geliefert", "7,gesperrt")
    assert (loads(read(file)), loads(answered("Plan them all", file))) == ([5], [5, 6, 7])
    assert loads(answered("Leave out geliefert, gesperrt", file)) == [5]


def test_statuses_that_are_not_known_are_asked_about_too(read, answered):
    file = orders("Kg,Status", "5,K1", "6,K9")
    assert (loads(read(file)), loads(answered("Leave out K9", file))) == ([5, 6], [5])


def test_without_names_its_column(read):
    assert loads(read(orders("Kg,Zone", "5,A", "6,B", "7,C"), without=["zone=a", "Zone=C", "Zone=absent"])) == [6]


@pytest.mark.parametrize(
    ("date", "hours", "closed"),
    [
        ("2026-03-03", [(480, 1080)], [False, True]),
        ("2026-03-07", [(480, 780)], [False, False]),
        ("2026-03-08", None, [True, False]),
    ],
)
def test_hours_and_closing_days_follow_the_files_date(read, date, hours, closed):
    document = read(orders("Date,Opening hours,Closed on", f'{date},"Mo-Fr 8-18, Sa 8-13",', f"{date},9-17,Tuesday"))
    assert [stop.closed for stop in document.day.stops] == closed
    assert hours in (None, windows(document)[0])


def test_with_no_date_the_weekday_is_asked(read):
    document = read(orders("Kg,Opening hours", '5,"Mo-Fr 8-18, Sa 8-13"'))
    assert (windows(document), "Which day is planned?" in asked(document)) == ([[(480, 1080)]], True)


def test_hours_in_two_columns_for_each_weekday(read):
    file = orders("Mon open,Mon close,Tue open,Tue close", "08:00,12:00,09:00,13:00", "08:00,12:00,,")
    document = read(file, date=TUESDAY)
    assert (windows(document)[0], [stop.closed for stop in document.day.stops]) == ([(540, 780)], [False, True])


def test_small_hours_in_a_twelve_hour_column_are_the_afternoon(read, answered):
    assert windows(read(orders("Slot", "10-12", "12-2", "2-4"))) == [[(600, 720)], [(720, 840)], [(840, 960)]]
    assert windows(read(orders("Slot", "2-4", "14-16")))[0] == [(120, 240)]
    assert windows(answered("At night", orders("Slot", "2-4", "3-5")))[0] == [(120, 240)]


def test_a_night_round(read, answered):
    file = orders("From,To", "22:00,23:30", "01:00,03:00")
    assert windows(read(file)) == [[(1320, 1410)], [(1500, 1620)]]
    assert windows(answered("No, one long day", file))[1] == [(60, 180)]


def test_time_zones_become_one(read):
    document = read(orders("From,To", "2026-03-03T14:00:00Z,2026-03-03T15:00:00Z", "2026-03-03T09:00:00-05:00,"))
    assert windows(document) == [[(540, 600)], [(540, math.inf)]]
    assert "converted to UTC-05:00" in said(document, "warning")


def test_a_split_shift_is_worked_in_both_parts(read):
    (van,) = read(orders("Kg", 5), 'Van,Capacity,Shift | A,9,"06:00-10:00, 15:00-19:00"').day.vehicles
    assert (van.shift, van.breaks) == (Window(360, 1140), (Break(300, Window(600, 900)),))


def test_a_date_that_reads_two_ways_is_not_guessed_and_is_told_of(read):
    document = read("Id,Lat,Lon,Delivery date | a,47.1,9.5,02/03/2026 | b,47.2,9.5,02/03/2026")
    assert document.day.settings.date is None and "2026-02-03 or 2026-03-02" in said(document)
