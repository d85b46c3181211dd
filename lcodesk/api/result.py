"""What `solve` and `check` return. Each attribute is the JSON's key of the same name."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

from lcodesk.api.as_json import plain, questions_json
from lcodesk.base.questions import Question
from lcodesk.model import route_report
from lcodesk.model.plan import Document, Plan
from lcodesk.model.readiness import fleet_notices
from lcodesk.model.report import evaluate
from lcodesk.sheets.importing.assembly.advice import folded

_KEYS = ("distance", "duration_min", "cost", "distances_from", "routes", "unplanned", "violations", "warnings")


@dataclass(frozen=True, kw_only=True, slots=True)
class Call:
    """A halt at a stop, or at a depot to start, reload or finish. Times are minutes after midnight."""

    id: str
    kind: Literal["stop", "depot"]
    arrival_min: float
    start_min: float  # of service or loading
    departure_min: float
    late_min: float  # after its window closed
    status: Literal["", "done", "failed"]  # on a day that is under way
    delivery: tuple[Decimal, ...]  # taken off here, for each load unit
    pickup: tuple[Decimal, ...]  # put on here
    load: tuple[Decimal, ...]  # on board on leaving


@dataclass(frozen=True, kw_only=True, slots=True)
class RouteResult:
    """The figures of one vehicle's route. `vehicle` and `stops` are ids."""

    vehicle: str
    stops: tuple[str, ...]
    distance: float
    duration_min: float
    start_min: float
    end_min: float
    load: tuple[Decimal, ...]  # the most on board at any time
    cost: float
    calls: tuple[Call, ...]


@dataclass(frozen=True, kw_only=True, slots=True)
class Unplanned:
    """A stop that is on no route, or is served only in part."""

    id: str
    reason: str


class Result:
    """A plan with its figures. Only `solve` and `check` make one."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._report = evaluate(document.day, document.plan)

    @property
    def document(self) -> Document:
        """The day with this plan, to solve further or to change."""
        return self._document

    @property
    def plan(self) -> Plan:
        return self._document.plan

    @property
    def complete(self) -> bool:
        """Everything is planned and no limit is broken."""
        return self._report.complete

    @property
    def distance(self) -> float:
        return self._report.distance

    @property
    def duration_min(self) -> float:
        return self._report.duration_min

    @property
    def cost(self) -> float:
        return self._report.cost

    @property
    def distances_from(self) -> str:
        """Which distances these are: straight lines, a table or roads."""
        return self._document.day.distances.description

    @cached_property
    def routes(self) -> tuple[RouteResult, ...]:
        """Of the vehicles that have stops, in the fleet's order."""
        return tuple(map(_route, self._report.routes))

    @cached_property
    def unplanned(self) -> tuple[Unplanned, ...]:
        return tuple(Unplanned(id=left.id, reason=left.reason) for left in self._report.unplanned)

    @property
    def violations(self) -> tuple[str, ...]:
        """One sentence for each broken limit."""
        return tuple(violation.message for violation in self._report.violations)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(warnings_of(self._document))

    @property
    def questions(self) -> tuple[Question, ...]:
        """The open ones about the input. The plan is made on what each assumes."""
        return self._document.questions

    def as_json(self) -> dict[str, Any]:
        """As `lcodesk solve --json` prints it."""
        return {key: plain(getattr(self, key)) for key in _KEYS} | {"questions": questions_json(self._document)}

    def __repr__(self) -> str:
        report = self._report
        counts = f"{len(report.routes)} routes, {len(report.unplanned)} unplanned, {len(report.violations)} violations"
        return f"<Result: {report.day.distance_text(report.distance)}, {counts}>"


def warnings_of(document: Document) -> list[str]:
    return list(dict.fromkeys(str(notice) for notice in (*document.notices, *folded(fleet_notices(document.day)))))


def _route(route: route_report.RouteReport) -> RouteResult:
    return RouteResult(
        vehicle=route.vehicle.id,
        stops=route.stops,
        distance=route.distance,
        duration_min=route.duration_min,
        start_min=route.start_min,
        end_min=route.end_min,
        load=route.load,
        cost=route.cost,
        calls=tuple(map(_call, route.calls)),
    )


def _call(call: route_report.Call) -> Call:
    return Call(
        id=call.site.id,
        kind="stop" if call.visit else "depot",
        arrival_min=call.arrival,
        start_min=call.start,
        departure_min=call.departure,
        late_min=call.late_min,
        status=call.visit.status if call.visit else "",
        delivery=call.delivery,
        pickup=call.pickup,
        load=call.load,
    )
