"""The rules of real working days, on cases that can be worked out by hand. One km takes one minute."""

import logging
import random
from dataclasses import replace

import numpy as np
import pytest

from lcodesk.model.day import LoadUnit
from lcodesk.model.fleet import Break
from lcodesk.model.matrix import Matrix, road_place
from lcodesk.model.plan import Plan
from lcodesk.model.report import evaluate
from lcodesk.model.sites import LatLon, Window
from lcodesk.model.traffic import Rush
from lcodesk.solver.features import features_of
from lcodesk.solver.options import Options
from lcodesk.solver.run import solve
from lcodesk.solver.search import stages
from lcodesk.solver.search.effort import Effort
from tests.days import day_of, depot, plan_of, stop, van


def planned(day, rounds=3000):
    report = evaluate(day, solve(day, Options(rounds=rounds, threads=1)))
    assert not report.violations
    return report


def test_a_break_is_taken_early_where_a_short_wait_saves_most_of_it():
    # It waits 20 minutes at a. Resting there delays it by 10, and resting on the way to b by 30, which is too late.
    stops = [
        stop("a", 10, windows=(Window(720, 730),), service_min=20),
        stop("b", 20, windows=(Window(0, 765),), service_min=60),
    ]
    day = day_of(stops, [van("A", shift=Window(690, 1000), breaks=(Break(30, Window(690, 810)),))])
    assert not evaluate(day, plan_of(A="a b")).violations
    assert planned(day).complete


def test_each_vehicle_drives_its_own_roads():
    sites = [LatLon(47, 9 + number / 100) for number in range(3)]
    places = tuple(map(road_place, sites))

    def roads(*from_depot, **more):
        table = np.add.outer([0, *from_depot], [0, *from_depot]).astype(float)
        return Matrix(places=places, distances=table, minutes=table, roads="map", **more)

    day = day_of(
        [replace(stop(name, 0), position=at) for name, at in zip(("park", "bypass"), sites[1:], strict=True)],
        [van("Van"), van("Bike", road_profile="bicycle")],
        [replace(depot(), position=sites[0])],
        matrix=roads(9, 2, others={"bicycle": roads(1, 7)}),
        map_file="map",
    )
    report = planned(day)
    assert (report.vehicle_of, report.distance) == ({"park": "Bike", "bypass": "Van"}, 6)


def test_a_rule_that_cannot_bind_leaves_the_day_plain():
    units = [LoadUnit("Weight"), LoadUnit("Volume")]
    idle_unit = day_of([stop(f"s{n}", n, delivery=(6, 1)) for n in range(3)], [van("A", (10, 3))], units=units)
    collections = day_of([stop(f"s{n}", n + 1, pickup=6) for n in range(3)], [van("A", 12)])
    assert [features_of(day, holds=False).variant for day in (idle_unit, collections)] == ["plain", "plain"]
    assert len(planned(collections).unplanned) == 1


def test_an_even_spread_survives_one_far_stop():
    rng = random.Random(1)
    stops = [stop(f"s{n}", rng.uniform(-8, 8), rng.uniform(-8, 8), service_min=10) for n in range(60)]
    day = day_of([*stops, stop("far", 222)], [van(f"V{n}") for n in range(6)], goal="balance")
    *near, far = sorted(route.duration_min for route in planned(day, 30_000).routes)
    assert len(near) == 5 and max(near) < 1.2 * min(near) and far < 500


def test_lower_ranks_make_way_on_a_vehicle_that_is_far_away():
    rng = random.Random(2)
    lift = frozenset({"lift"})
    stops = [
        stop(f"s{n}", rng.uniform(-90, 90), rng.uniform(-90, 90), rng.randint(1, 9), priority=rng.randrange(3))
        for n in range(900)
    ]
    stops = [replace(each, skills=lift) if rng.random() < 0.15 else each for each in stops]
    day = day_of(stops, [van(f"V{n}", 120, skills=lift if n % 4 == 0 else frozenset()) for n in range(24)])
    report = planned(day, 4000)
    assert report.unplanned
    for left in (day.stop(each.id) for each in report.unplanned):
        for route in (route for route in report.routes if route.vehicle.may_serve(left)):
            kept = sum(each.delivery[0] for each in map(day.stop, route.stops) if each.priority >= left.priority)
            assert kept + left.delivery[0] > 120


def test_a_difference_from_the_evaluator_is_logged_and_no_stop_is_dropped_for_it(monkeypatch, caplog):
    stops = [stop("a", 10), stop("b", 20, windows=(Window(0, 490),))]
    day = day_of(stops, [van("A", breaks=(Break(30, Window(720, 780)),))])
    monkeypatch.setattr(stages, "search", lambda *_: plan_of(A="a b"))
    with caplog.at_level(logging.ERROR):
        assert solve(day, Options(rounds=1)).route_of("A").stops == ("a", "b")
    assert "closes at" in caplog.text


@pytest.mark.parametrize(("km", "vehicle"), [(0, "A"), (5, "A"), (50, "B")])
def test_a_stop_keeps_its_usual_vehicle_if_that_is_worth_the_detour(km, vehicle):
    stops = [stop("a", 10, vehicles=frozenset("A")), stop("b", 11, usual_vehicle="B")]
    assert planned(day_of(stops, [van("A"), van("B")], usual_km=km)).vehicle_of["b"] == vehicle


def test_a_floating_break_that_a_later_start_avoids_does_not_hold_the_search_up():
    # From its earliest start a van would have to rest. It leaves later, and then no day is long enough for that.
    rng = random.Random(4)
    stops = [stop(f"s{n}", rng.uniform(-9, 9), rng.uniform(-9, 9), 1, windows=(Window(900, 1100),)) for n in range(40)]
    costs = [
        planned(
            day_of(stops, [van(name, 20, shift=Window(300, 1200), cost_per_hour=60, breaks=b) for name in "AB"])
        ).cost
        for b in ((), (Break(30),))
    ]
    assert costs[1] < 1.03 * costs[0]


def test_a_pair_is_collected_before_it_is_dropped_and_takes_room_only_between():
    stops = [
        stop("from 1", 10, pickup=8, pair="1"),
        stop("to 1", 5, delivery=8, pair="1"),
        stop("from 2", 11, pickup=8, pair="2"),
        stop("to 2", 12, delivery=8, pair="2"),
    ]
    assert planned(day_of(stops, [van("A", 10)])).routes[0].stops == ("from 2", "to 2", "from 1", "to 1")


def test_stops_on_the_same_vehicle_go_all_or_none():
    stops = [stop("east", 10, delivery=6, together="x"), stop("west", -10, delivery=6, together="x"), stop("a", 1)]
    assert list(planned(day_of(stops, [van("A", 10), van("B", 10)])).vehicle_of) == ["a"]
    report = planned(day_of(stops, [van("A", 10), van("B", 12)]))
    assert report.vehicle_of["east"] == report.vehicle_of["west"] == "B"


def test_first_and_last_go_against_the_shortest_order():
    stops = [stop("a", 1), stop("first", 2, turn="first"), stop("last", 3, turn="last"), stop("b", 4)]
    first, *_, last = planned(day_of(stops, [van("A")])).routes[0].stops
    assert (first, last) == ("first", "last")


@pytest.mark.parametrize(("late_cost", "vans"), [(1, 1), (10, 2)])
def test_lateness_is_bought_where_it_is_cheaper_than_a_van(late_cost, vans):
    stops = [stop(name, 10, windows=(Window(490, 490),), service_min=15, may_be_late_min=20) for name in "ab"]
    fleet = [van(name, shift=Window(480, 900), fixed_cost=50) for name in "AB"]
    assert len(planned(day_of(stops, fleet, late_cost=late_cost)).routes) == vans


def test_overtime_saves_a_stop_from_being_dropped():
    day = day_of([stop("a", 47)], [van("A", shift=Window(480, 540), overtime_min=45, overtime_cost_per_hour=60)])
    assert planned(day).cost == pytest.approx(94 + 34)


def test_a_driving_break_leaves_no_time_for_the_last_stop():
    stops = [stop("a", 50), stop("b", 70)]
    tired = van("A", shift=Window(480, 640), break_after_min=120, driving_break_min=45)
    assert list(planned(day_of(stops, [tired])).vehicle_of) == ["a"]


def test_the_far_stop_waits_until_the_rush_hour_is_over():
    stops = [stop("near", 1, service_min=60), stop("far", 30)]
    day = day_of(stops, [van("A", shift=Window(480, 900), cost_per_hour=60)], rush_hours=(Rush(Window(480, 540), 2),))
    assert planned(day).routes[0].stops == ("near", "far")


def test_a_stop_that_is_too_far_in_the_rush_hour_is_served_after_another():
    """Alone it takes 60 + 30 minutes at the wheel. After an hour at the near stop it takes 61."""
    stops = [stop("near", 1, service_min=60), stop("far", 30)]
    fleet = [van("A", shift=Window(480, 900), max_driving_min=70)]
    day = day_of(stops, fleet, rush_hours=(Rush(Window(480, 540), 2),))
    assert planned(day).routes[0].stops == ("near", "far")


def test_a_pair_is_planned_where_only_a_later_start_keeps_the_driving_limit():
    stops = [stop("from", 30, pickup=1, pair="p", windows=(Window(600, 700),)), stop("to", 20, delivery=1, pair="p")]
    fleet = [van("A", shift=Window(480, 900), max_driving_min=70)]
    day = day_of(stops, fleet, rush_hours=(Rush(Window(480, 540), 2),))
    assert planned(day).routes[0].stops == ("from", "to")


def test_left_to_itself_a_large_day_takes_longer_only_where_that_is_allowed(monkeypatch):
    rng = random.Random(3)
    day = day_of(
        [stop(f"s{n}", rng.random(), rng.random(), 1) for n in range(600)], [van(f"V{n}", 20) for n in range(40)]
    )
    monkeypatch.setattr("lcodesk.solver.search.effort.DEFAULT_SECONDS", 0.6)

    def last_report(longest):
        reports = []
        solve(day, Options(longest_seconds=longest, threads=1), start=Plan(), on_progress=reports.append)
        return reports[-1]

    short, long = last_report(0.6), last_report(1.5)
    assert long.seconds > 1.1
    assert short.useful_seconds > 1


def test_left_to_itself_a_small_day_gets_its_rounds_on_a_slow_computer():
    def seconds(rounds_a_second, **options):
        effort = Effort(Options(**options), 60, None, None)
        effort.learn_speed(rounds_a_second)
        return effort.seconds

    assert [seconds(speed) for speed in (1e6, 6e4, 1e3)] == pytest.approx([2.55, 6, 7.65])
    assert seconds(1e3, seconds=1) == 1


def test_a_short_search_of_heavy_orders_is_not_spent_on_overloaded_plans():
    # Another trip costs far more than a detour, so an overload has to be dear before any plan is free of it.
    rng = random.Random(5)
    stops = [stop(f"s{n}", 30 + rng.uniform(-3, 3), rng.uniform(-3, 3), rng.randint(50, 500)) for n in range(50)]
    day = day_of(stops, [van(f"V{n}", 1200, max_trips=None, cost_per_hour=30, reload_min=20) for n in range(4)])
    assert planned(day, 4000).cost < 1.01 * planned(day, 60_000).cost
