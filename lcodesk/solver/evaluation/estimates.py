"""Within a round, for rules that have no exact summary: rush hours, driving and floating breaks, lateness at a price.

Each change walks the route once from its earliest start, which says exactly whether it is on time. A place is then
priced as if the breaks stayed where they are, and as if a delay made only one more stop late.
"""

import math

from lcodesk.model.schedule import TOLERANCE
from lcodesk.solver.compile.jit import inline
from lcodesk.solver.compile.variants import special_only
from lcodesk.solver.evaluation.legs import parking
from lcodesk.solver.evaluation.traffic import arrival, departure
from lcodesk.solver.evaluation.walk import walk_from
from lcodesk.solver.evaluation.windows import earliest_begin, latest_begin, next_close
from lcodesk.solver.tables import Record, State


@special_only
def choose_timing(s: State, route: Record) -> None:
    """A route is walked only if traffic or its own breaks call for that."""
    vehicle_type, node = s.vehicle_types[route.type], route.start
    route.driving = 0.0
    while s.rules.counts_driving and node != route.end:
        node = s.nodes[node].next
        here = s.nodes[node]
        park = parking(s, vehicle_type.start_site if here.reloads else here.previous_site, node)
        route.driving += here.drive_in - park - here.reloads * vehicle_type.reloading
    route.at_wheel = route.driving
    tires = route.driving > vehicle_type.break_after + TOLERANCE
    route.is_walked = s.rules.has_traffic or vehicle_type.has_floating_break or tires
    route.has_labels = vehicle_type.has_labels and not route.is_walked


@special_only
def retime_by_walking(s: State, route: Record) -> None:
    """`due` is on clear roads and without breaks, so that bounds stay bounds. `likely_due` has both."""
    walk_from(s, route, s.vehicle_types[route.type].opens, True)
    route.late, route.resting, node = s.walk.late, 0.0, route.end
    due = likely = s.clocks[node].due
    while node != route.start:
        s.clocks[node].due, s.extras[node].likely_due = due, likely
        drive, pause, node = s.nodes[node].drive_in, s.extras[node].pause, s.nodes[node].previous
        clock, route.resting = s.clocks[node], route.resting + pause
        due = max(latest_begin(s, node, due - drive - clock.service), clock.opens)
        likely = max(latest_begin(s, node, departure(s, likely - pause, drive) - clock.service), clock.opens)
    route.resting += s.walk.driven - route.driving
    # A later start may miss the rush, so only `confirm` says that traffic takes the route over its limit.
    route.at_wheel = min(s.walk.driven, max(route.driving, s.vehicle_types[route.type].max_driving))


@special_only
def likely_lateness(s: State, stop: int, left: int, there: float, onward: float) -> float:
    """Added to a walked route by `stop` after `left`, given the minutes to and from it on clear roads."""
    right, leave, clock = s.nodes[left].next, s.clocks[left].leave, s.clocks[stop]
    due, pause, arrives = s.extras[right].likely_due, s.extras[right].pause, arrival(s, leave, there)
    begins = earliest_begin(s, stop, arrives)
    pause_left = max(pause - (begins - arrives), 0.0)
    over = arrival(s, min(begins, clock.closes) + clock.service, onward) + pause_left - due
    was_over = arrival(s, leave, s.nodes[right].drive_in) + pause - due
    return max(max(begins - clock.closes, 0.0) + max(over, 0.0) - max(was_over, 0.0), 0.0)


@inline
def overtime_cost(vehicle_type: Record, duration: float, end: float) -> float:
    over = max(end - vehicle_type.shift_ends, duration - vehicle_type.usual_duration)
    return vehicle_type.per_overtime_minute * min(over, vehicle_type.most_overtime) if over > TOLERANCE else 0.0


@special_only
def estimate_surcharge(s: State, route: Record) -> None:
    """For lateness and overtime that are allowed, from the earliest times."""
    node, tardy, punctual = route.end, 0.0, math.inf
    while node != route.start:
        s.extras[node].punctual = punctual
        drive, node = s.nodes[node].drive_in, s.nodes[node].previous
        begins = s.clocks[node].leave - s.clocks[node].service
        closes = next_close(s, node, begins)
        tardy += max(begins - closes, 0.0)
        punctual = min(max(closes, begins), punctual - drive - s.clocks[node].service)
    route.overtime_cost = overtime_cost(s.vehicle_types[route.type], route.duration, s.clocks[route.end].leave)
    route.lateness_cost = s.rules.late_cost * tardy


@inline
def added_surcharge(s: State, route: Record, stop: int, left: int, legs: tuple[float, float], duration: float) -> float:
    right, (there, onward) = s.nodes[left].next, legs
    begins = earliest_begin(s, stop, arrival(s, s.clocks[left].leave, there))
    arrives = arrival(s, begins + s.clocks[stop].service, onward)
    tardy = max(begins - next_close(s, stop, begins), 0.0) + max(arrives - s.extras[right].punctual, 0.0)
    end = max(s.clocks[route.end].leave, arrives + s.clocks[right].work_after)
    return s.rules.late_cost * tardy + max(
        overtime_cost(s.vehicle_types[route.type], duration, end) - route.overtime_cost, 0.0
    )
