"""Why a stop is unplanned, in numbers, and what would help."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lcodesk.base.translation import clock_text, mark, quantity_text, tr
from lcodesk.model.capacity import NO_LIMIT, capacities, holds, room
from lcodesk.model.day import Day
from lcodesk.model.fleet import Vehicle, alike
from lcodesk.model.limits import vehicle_obstacle
from lcodesk.model.plan import Part, Reload, Route, Visit
from lcodesk.model.room import Numbers, Room
from lcodesk.model.route_figures import carried, evaluate_route, needs_of
from lcodesk.model.route_report import RouteReport, Violation
from lcodesk.model.sites import Amounts, Stop
from lcodesk.model.splitting import full_loads

_ROUTES_TRIED = 2  # the nearest ones; trying them all would make a long list slow
_PLACES_TRIED = 2
_REMEDIES_ALONE = {  # another vehicle of the same kind would not help
    "capacity": mark("Add a larger vehicle, or clear Same vehicle."),
    "driving": mark("Allow more driving, or check its position."),
    "duration": mark("Allow a longer day, or check its position."),
    "shift": mark("Allow overtime, lengthen the shift or check its position."),
    "window": mark("Widen the time window or start earlier."),
}


class _Group(NamedTuple):
    """Vehicles that are alike."""

    first: Vehicle  # an idle one, if any is
    idle: bool
    unlocked: list[int]  # the numbers of their routes that may change


class Reasons:
    def __init__(self, day: Day, routes: Sequence[RouteReport]) -> None:
        self._day, self._routes = day, routes
        self._known: dict[str, str] = {}

    def why(self, stop: Stop, rest: Part | None) -> str:
        if stop.id not in self._known:
            visit = Visit(stop.id, rest)
            reason = self._failure(stop) or stop_obstacle(self._day, stop) or self._no_vehicle(stop, visit)
            if rest is not None:
                left = self._amounts_text(needs_of(self._day, visit))
                reason = tr("{amount} of it is left over. {reason}", amount=left, reason=reason)
            self._known[stop.id] = reason
        return self._known[stop.id]

    def _failure(self, stop: Stop) -> str:
        for report in self._routes if self._day.under_way else ():
            for visit in report.route.visits:
                if visit.stop == stop.id and visit.status == "failed":
                    text = mark("It failed at {time}, on {vehicle}. To try it again, right-click it and choose Fit in.")
                    return tr(text, time=clock_text(visit.at_min or 0.0), vehicle=report.vehicle.id)
        return ""

    @cached_property
    def _fleet(self) -> list[_Group]:
        """The vehicles that can be planned, the idle ones first."""
        day, busy = self._day, {report.vehicle.id: number for number, report in enumerate(self._routes)}
        out = day.under_way.by_vehicle if day.under_way else {}  # each has its own goods
        unlocked = {vehicle: number for vehicle, number in busy.items() if not self._routes[number].route.frozen}
        return [
            _Group(group[0], group[0].id not in busy, [unlocked[v.id] for v in group if v.id in unlocked])
            for group in alike(
                sorted(day.vehicles, key=lambda vehicle: vehicle.id in busy), day.named_vehicles | set(out)
            )
            if not vehicle_obstacle(day, group[0])
        ]

    @cached_property
    def _room(self) -> Room:
        return Room(self._day, self._routes)

    def _no_vehicle(self, stop: Stop, visit: Visit) -> str:
        day = self._day
        if not day.vehicles:
            return tr("There are no vehicles. Add one.")
        if not self._fleet:
            first = day.vehicles[0]
            return tr("No vehicle can be used. {vehicle}: {why}", vehicle=first.id, why=vehicle_obstacle(day, first))
        stops = [day.stop(each) for each in day.bundles.of(stop.id)]
        allowed = [group for group in self._fleet if all(map(group.first.may_serve, stops))]
        if not allowed:
            names = (name for each in stops for name in (*sorted(each.skills), *sorted(each.vehicles)))
            wanted = ", ".join(dict.fromkeys(names))
            return tr("Needs {wanted}, which no vehicle in service offers. Add one that does.", wanted=wanted)
        needs, fleet = needs_of(day, visit), [group.first for group in allowed]
        if day.may_split(stop) and not any(holds(vehicle, needs) for vehicle in fleet):
            parts = (part for _, part in full_loads(Part(*carried(day, visit)), fleet))
            visit = Visit(visit.stop, next(parts, visit.part))  # what keeps its next part off the road
        large = [group for group in allowed if holds(group.first, needs_of(day, visit))]
        return self._no_route(visit, large) if large else self._too_large(stop, needs, fleet)

    def _too_large(self, stop: Stop, needs: Amounts, vehicles: Sequence[Vehicle]) -> str:
        whole = len(self._day.bundles.of(stop.id)) > 1  # it is never split
        remedy = tr("Add a larger one.") if whole else tr("Add a larger one, or allow orders to be split.")
        for index, (unit, need) in enumerate(zip(self._day.units, needs, strict=True)):
            if need > (most := max(capacities(vehicle, len(needs))[index] for vehicle in vehicles)):
                return tr(
                    "Needs {amount}; the largest vehicle that may serve it takes {most}. {remedy}",
                    amount=quantity_text(need, unit.symbol),
                    most=quantity_text(most, unit.symbol),
                    remedy=remedy,
                )
        text = mark("Needs {amount}; no vehicle takes all of that at once. {remedy}")
        return tr(text, amount=self._amounts_text(needs), remedy=remedy)

    def _no_route(self, visit: Visit, groups: Sequence[_Group]) -> str:
        alone = []
        for group in groups:
            alone.append(self._breaches(Route(group.first.id, self._with_mates(visit))))
            if group.idle and not alone[-1]:
                return tr("Not planned yet. {vehicle} is free and could take it: press Plan.", vehicle=group.first.id)
        if all(alone):
            return self._not_even_alone(visit, min(alone, key=len)[0])
        able = np.sort([n for group, broken in zip(groups, alone, strict=True) if not broken for n in group.unlocked])
        if not able.size:
            return tr("Every vehicle that could take it is locked. Unlock one or add a vehicle.")
        roomy = able if self._day.stop(visit.stop).pair else self._room.enough_for(visit, able)
        return self._no_time(visit, roomy) if roomy.size else self._no_room(visit, self._room.emptiest(able))

    def _not_even_alone(self, visit: Visit, breach: Violation) -> str:
        day = self._day
        breach = replace(breach, remedy=_REMEDIES_ALONE.get(breach.limit, breach.remedy))
        why = _with_remedy(mark("Even with no other stop, {breach}. {remedy}"), breach)
        others = [day.stop(each).label for each in day.bundles.of(visit.stop) if each != visit.stop]
        if not others:
            return why
        named = others[0] if len(others) == 1 else f"{others[0]}, …"
        return f"{tr('It goes with {stop}.', stop=named)} {why}"

    def _no_room(self, visit: Visit, emptiest: RouteReport) -> str:
        loads = zip(needs_of(self._day, visit), room(emptiest.vehicle, emptiest.load), self._day.units, strict=True)
        limited = [(need, max(free, Decimal(0)), unit.symbol) for need, free, unit in loads if free < NO_LIMIT]
        return tr(
            "Needs {amount}; the emptiest vehicle that may serve it, {vehicle}, has {room} free. "
            "Add a vehicle or allow another trip.",
            amount=" / ".join(quantity_text(need, symbol) for need, _, symbol in limited),
            vehicle=emptiest.vehicle.id,
            room=" / ".join(quantity_text(free, symbol) for _, free, symbol in limited),
        )

    def _no_time(self, visit: Visit, roomy: Numbers) -> str:
        trials = [
            (trial, self._breaches(trial))
            for report, nearest_steps in self._room.nearest(visit, roomy, _ROUTES_TRIED)
            for trial in self._ways_onto(report, self._with_mates(visit), nearest_steps[:_PLACES_TRIED])
        ]
        trial, breaches = min(trials, key=lambda pair: (_is_out_of_turn(pair[1]), len(pair[1])))
        if not breaches:
            return tr("Not planned yet. It fits on {vehicle}: press Plan.", vehicle=trial.vehicle)
        return _with_remedy(mark("Added to a route nearby, it breaks a limit. {breach}. {remedy}"), breaches[0])

    def _ways_onto(self, report: RouteReport, visits: Sequence[Visit], afters: Sequence[int]) -> list[Route]:
        """After each of these steps. A van that lacks the room or the goods makes another trip, if it may."""
        day, route, vehicle = self._day, report.route, report.vehicle
        gaps = [max(after + 1, route.past) for after in afters]
        if day.settings.pickups_last or any(day.stop(visit.stop).turn for visit in visits):
            gaps += [route.past, len(route.steps)]
        ways = [replace(route, steps=(*route.steps[:gap], *visits, *route.steps[gap:])) for gap in gaps]
        if not (depot := day.start_of(vehicle)) or (vehicle.max_trips and route.trips >= vehicle.max_trips):
            return ways
        ways = [way for way in ways if not any(each.limit in ("capacity", "goods") for each in self._breaches(way))]
        return [*ways, replace(route, steps=(*route.steps, Reload(depot.id), *visits))]

    def _with_mates(self, visit: Visit) -> tuple[Visit, ...]:
        return tuple(visit if stop == visit.stop else Visit(stop) for stop in self._day.bundles.of(visit.stop))

    def _breaches(self, route: Route) -> tuple[Violation, ...]:
        return evaluate_route(self._day, route).violations

    def _amounts_text(self, amounts: Amounts) -> str:
        pairs = zip(amounts, self._day.units, strict=True)
        return " / ".join(quantity_text(amount, unit.symbol) for amount, unit in pairs)


def stop_obstacle(day: Day, stop: Stop) -> str:
    """Why no fleet at all could serve this stop, or blank."""
    if own := _own_obstacle(day, stop):
        return own
    for mate in map(day.stop, day.bundles.of(stop.id)) if day.bundles else ():
        if why := _own_obstacle(day, mate):
            return tr("It goes with {stop}, which cannot be planned. {why}", stop=mate.label, why=why)
    return ""


def _own_obstacle(day: Day, stop: Stop) -> str:
    if stop.closed:
        return tr("Closed on this day. To deliver all the same, set Closed to no.")
    if stop.faults:
        return " ".join(fault.message for fault in stop.faults)
    return day.bundles.problems.get(stop.id) or day.distances.obstacle(day.stop_numbers[stop.id])


def _is_out_of_turn(breaches: Sequence[Violation]) -> bool:
    """Such a trial was in the wrong place, and says least about why there is none."""
    return any(breach.limit == "turn" for breach in breaches)


def _with_remedy(text: str, breach: Violation) -> str:
    return tr(text, breach=breach.message.rstrip("."), remedy=tr(breach.remedy)).rstrip()
