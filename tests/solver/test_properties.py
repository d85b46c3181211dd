"""Over random days that mix all the rules."""

import itertools
import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lcodesk.model.plan import Plan, Reload, Route, Visit
from lcodesk.model.report import evaluate
from lcodesk.model.route_figures import evaluate_route
from lcodesk.solver import features
from lcodesk.solver.compile.interpreted import interpreter
from lcodesk.solver.moves import insertion
from lcodesk.solver.options import Options
from lcodesk.solver.orders import assignment_of
from lcodesk.solver.run import solve
from lcodesk.solver.search.effort import Effort
from lcodesk.solver.search.problem import Problem
from lcodesk.solver.search.solutions import plan_of
from lcodesk.solver.search.stages import improve, search
from lcodesk.solver.search.team import Team
from lcodesk.solver.search.tuning import Tuning, tuning_for
from lcodesk.solver.warmup import load_kernels
from tests.solver.random_days import RULES, random_day

seeds = st.integers(0, 2**32)
rule_sets = st.sets(st.sampled_from(RULES), max_size=4) | st.sets(st.sampled_from(RULES), min_size=8)
goals = st.sampled_from(["cost", "vehicles", "balance"])
QUICK = Options(rounds=1500, threads=1)


@settings(max_examples=150)
@given(seeds, rule_sets, st.integers(1, 30), st.integers(1, 6), goals)
def test_no_limit_is_broken_and_no_order_that_fits_is_left_out(seed, rules, stops, vans, goal):
    day = random_day(seed, rules, stops, vans, goal)
    assignment = assignment_of(day, Plan())
    load_kernels(assignment.features.variant)
    plan = search(assignment, Effort(QUICK, stops, None, None), seed, 1, tuning_for(assignment.features))
    report = evaluate(day, plan)
    assert not report.violations  # which include an order planned twice, and parts that add up to too much
    assert all(left.reason for left in report.unplanned)
    made = Counter(visit for route in plan.routes for visit in route.visits)
    for visit in Counter(order.visit for order in assignment.orders) - made:
        if len(day.bundles.of(visit.stop)) == 1:
            assert not any(fits(day, plan.route_of(vehicle.id), visit) for vehicle in day.vehicles), visit


@settings(max_examples=150)
@given(seeds, rule_sets, st.integers(2, 30), st.integers(1, 6))
def test_the_kernels_agree_with_the_evaluator_and_every_move_proves_its_price(seed, rules, stops, vans):
    day = random_day(seed, rules - {"gaps"}, stops, vans)
    team = searched(Problem(assignment_of(day, Plan())), seed, QUICK)
    report = evaluate(day, plan_of(team.problem, team.best.solution))
    assert not report.violations
    assert team.best.score.cost == pytest.approx(with_leanings(day, report.routes), rel=1e-4, abs=0.02)
    searcher = team.searchers[0]
    assert searcher.tally["wrong_prices"] == 0
    running_cost = float(searcher.tally["cost"])
    searcher.adopt(searcher.solution)  # works everything out afresh
    assert running_cost == pytest.approx(searcher.tally["cost"], rel=1e-6, abs=1e-4)


@pytest.mark.parametrize("rules", [set(), {"window"}, {"windows", "breaks", "pickups"}], ids=["plain", "timed", "full"])
def test_the_proof_catches_a_wrong_price(rules, monkeypatch):
    def too_low(s, stop, left, bound, best, thorough):
        place = priced(s, stop, left, bound, best, thorough)
        return place if place is best else (place[0] - 0.5, *place[1:])

    def wrong_prices():
        problem = Problem(assignment_of(random_day(1, rules, 6, 3), Plan()))
        return searched(problem, 1, Options(rounds=10)).searchers[0].tally["wrong_prices"]

    priced = insertion.priced
    monkeypatch.setenv("LCODESK_INTERPRET", "1")
    assert wrong_prices() == 0
    monkeypatch.setattr(insertion, "priced", too_low)
    assert wrong_prices() > 0


@settings(max_examples=20)
@given(seeds, rule_sets, st.integers(1, 7), st.integers(1, 3), goals, st.booleans())
def test_as_plain_python_no_index_is_out_of_range_and_the_plan_is_the_same(seed, rules, stops, vans, goal, vast):
    day, options = random_day(seed, rules, stops, vans, goal), Options(rounds=20)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(features, "MOST_IN_MATRIX", 0 if vast and not rules else 100)
        compiled = searched(Problem(assignment_of(day, Plan())), seed, options)
        patch.setenv("LCODESK_INTERPRET", "1")
        interpreted = searched(Problem(assignment_of(day, Plan())), seed, options)
    assert interpreted.best.score == (compiled.best.score.missed, pytest.approx(compiled.best.score.cost))
    assert plan_of(interpreted.problem, interpreted.best.solution) == plan_of(compiled.problem, compiled.best.solution)


@pytest.mark.parametrize("index", [-1, 3])
def test_as_plain_python_an_index_out_of_range_raises(index):
    team = searched(Problem(assignment_of(random_day(1, set(), 3, 1), Plan())), 1, Options(rounds=0))
    for kernel in (lambda s: s.stops[index], lambda s: s.near[0, index], lambda s: s.centres.__setitem__(index, 0)):
        with pytest.raises(IndexError):
            interpreter(kernel, vars(team.searchers[0].tables), "plain")()


@settings(max_examples=80)
@given(seeds, rule_sets, st.integers(4, 25), st.integers(2, 5), goals)
def test_locks_hold(seed, rules, stops, vans, goal):
    day, chance = random_day(seed, rules, stops, vans, goal), random.Random(seed)
    routes = []
    for route in solve(day, replace(QUICK, rounds=0)).routes:
        steps = [replace(s, held=chance.random() < 0.4) if isinstance(s, Visit) else s for s in route.steps]
        routes.append(Route(route.vehicle, tuple(steps), frozen=chance.random() < 0.3))
    plan = solve(day, QUICK, start=Plan(tuple(routes)))
    for route in routes:
        held = Counter(visit for visit in route.visits if visit.held)
        assert held <= Counter(plan.route_of(route.vehicle).visits)
        assert not route.frozen or plan.route_of(route.vehicle) == route
    assert not [broken for broken in evaluate(day, plan).violations if broken.limit == "order"]


def searched_and_best(day):
    """For each, the stops left out by rank, and the cost."""
    report = evaluate(day, solve(day, Options(rounds=6000, threads=1)))
    assert not report.violations
    missed, cost = brute_force(day)
    found = missed_by_rank(day, {left.id for left in report.unplanned}), with_leanings(day, report.routes)
    return found, (missed, pytest.approx(cost, abs=0.02))


@settings(max_examples=60)
@given(seeds, rule_sets, st.integers(1, 4), st.integers(1, 3))
def test_tiny_days_equal_brute_force(seed, rules, stops, vans):
    found, best = searched_and_best(random_day(seed, rules - {"split", "gaps", "rush"}, stops, vans))
    assert found == best


def test_tiny_days_with_rush_hours_nearly_always_equal_brute_force():
    """Within a round their times are estimates, which now and then hide the best plan."""
    different = []
    for seed in range(100):
        chance = random.Random(seed)
        rules = {rule for rule in RULES if chance.random() < (0.7 if rule == "driving" else 0.25)} - {"split", "gaps"}
        found, best = searched_and_best(random_day(seed, rules | {"rush"}, chance.randint(2, 4), chance.randint(1, 3)))
        different += [seed] * (found != best)
    assert len(different) <= 1


def test_a_van_that_cannot_reload_is_not_overloaded_after_it_held_the_trips_of_another():
    rules = {"units", "breaks", "driving", "usual", "depots", "shift", "rush", "turn", "trips", "wages", "pickups"}
    day = random_day(236965, rules | {"overtime", "open", "stops", "together", "window", "mixed", "visits"}, 3, 3)
    assert not evaluate(day, solve(day, Options(rounds=1000, threads=1))).violations


@pytest.mark.parametrize("threads", [1, 2, 3])
@pytest.mark.parametrize(("stops", "rounds"), [(20, 60_000), (300, 30_000)])  # bred, and annealed in groups
def test_a_seed_repeats_exactly(stops, rounds, threads):
    day = random_day(5, {"window"}, stops, stops // 3)
    options = Options(rounds=rounds, seed=7, threads=threads)
    plan = solve(day, options)
    assert plan == solve(day, options)
    assert evaluate(day, plan).complete


@settings(max_examples=15)
@given(seeds, rule_sets, goals)
def test_threads_that_share_out_the_routes_lose_no_stop(seed, rules, goal):
    day = random_day(seed, rules, 200, 45, goal)
    alone, together = (evaluate(day, solve(day, Options(rounds=r, threads=3))) for r in (0, 2500))
    assert not together.violations
    left_out = [missed_by_rank(day, {left.id for left in report.unplanned}) for report in (together, alone)]
    assert day.settings.split_orders or left_out[0] <= left_out[1]


def searched(problem, seed, options):
    """With every move in the mix, and every price proved."""
    tuning = Tuning(proves=True, exchange_share=0.1, insertion_share=0.1, fleet_share=0.2, village_share=0.3)
    tuning = replace(tuning, barred_share=0.4)
    with ThreadPoolExecutor(1) as pool:
        team = Team(problem, tuning, Effort(options, problem.size, None, None), seed, 1, pool)
        improve(team)
    return team


def with_leanings(day, routes):
    return sum(route.cost + day.usual.cost(route.stops, route.vehicle.id) for route in routes)


def fits(day, route, visit):
    """Anywhere on the route, by the evaluator."""
    trials = ((*route.steps[:index], visit, *route.steps[index:]) for index in range(len(route.steps) + 1))
    return any(not evaluate_route(day, replace(route, steps=steps)).violations for steps in trials)


def missed_by_rank(day, left_out):
    ranks = sorted({stop.rank for stop in day.stops}, reverse=True)
    return [sum(stop.rank == rank and stop.id in left_out for stop in day.stops) for rank in ranks]


def brute_force(day):
    ids = [stop.id for stop in day.stops]
    subsets = [frozenset(c) for size in range(1, len(ids) + 1) for c in itertools.combinations(ids, size)]
    costs = {frozenset(): 0.0}
    for vehicle in day.vehicles:
        for subset, before in itertools.product(subsets, [dict(costs)]):
            cheapest = min(route_costs(day, vehicle, subset), default=None)
            for served, cost in before.items():
                if cheapest is not None and not served & subset:
                    costs[served | subset] = min(costs.get(served | subset, float("inf")), cost + cheapest)
    return min((missed_by_rank(day, set(ids) - served), cost) for served, cost in costs.items())


def route_costs(day, vehicle, subset):
    for first, *others in itertools.permutations(sorted(subset)):
        for reloads in itertools.product(range(1 + (vehicle.max_trips != 1)), repeat=len(others)):
            steps = [Visit(first)]
            for name, reload in zip(others, reloads, strict=True):
                steps += [Reload(vehicle.start)] * reload + [Visit(name)]
            report = evaluate_route(day, Route(vehicle.id, tuple(steps)))
            if not report.violations:
                yield with_leanings(day, [report])
