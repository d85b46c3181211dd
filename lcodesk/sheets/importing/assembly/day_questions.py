"""The finished day, looked at as a dispatcher would. A check takes the day, and returns it as the answer makes it."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from decimal import Decimal
from itertools import cycle, pairwise
from statistics import median

import numpy as np

from lcodesk.base.questions import Answer
from lcodesk.base.translation import MINUTES_PER_DAY, clock_text, duration_text, number_text, quantity_text, tr
from lcodesk.model.day import Day
from lcodesk.model.sites import LatLon, Point, Stop, Window
from lcodesk.sheets.columns.column import number_of
from lcodesk.sheets.importing.assembly.column_answers import meaning_answer, unit_answers
from lcodesk.sheets.importing.assembly.column_questions import ONE_EACH
from lcodesk.sheets.importing.choices.flags import column_flags
from lcodesk.sheets.importing.draft import SQUARES, Sheet
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, PINPOINTING
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.load_units import Loads

_MOST_DEPOTS = 12  # that are offered
_BUSY_DAY = 20  # stops; with fewer, the time spent at them hardly changes who goes where
_LONG_SERVICE = 180  # minutes
_LONG_LEG = 1500  # km; few rounds have such a leg, and most have one of as many metres
_SMALL_HOURS, _EVENING = 6 * 60, 18 * 60


class DayChecks:
    def __init__(self, sheet: Sheet, loads: Loads, findings: Findings) -> None:
        self._sheet, self._loads, self._findings = sheet, loads, findings

    def checked(self, day: Day, service_given: bool) -> Day:
        checks: list[Callable[[Day], Day]] = [self._one_each, self._one_kind_of_position, self._metres, self._one_place]
        checks += [self._idle_depots, self._load_beyond_fleet, self._night, self._outside_the_shifts]
        checks += [] if service_given else [self._long_service, self._no_service]
        for check in checks if day.stops else ():
            day = check(day)
        return day

    def _doubt_column(self, key: str, text: str, sheet: Sheet, columns: Iterable[int], **more: Answer) -> None:
        """The usual answers: it is right, the first of these columns is in another unit, or they mean nothing."""
        columns = [column for column in columns if sheet.sample(column)]
        if not columns or any(sheet.readings[column].chosen or sheet.readings[column].doubt for column in columns):
            return
        options = dict(more)
        for unit, answer in unit_answers(sheet, columns[0], self._findings).items():
            options[unit] = replace(answer, text=f"{sheet.headers[columns[0]]}: {answer.text}")
        unused = tr("Do not use “{header}”", header=sheet.headers[columns[0]])
        options["none"] = meaning_answer(sheet, dict.fromkeys(columns, ""), self._findings, unused)
        self._findings.confirm(sheet, key, text, options, columns[0])

    def _one_each(self, day: Day) -> Day:
        if self._findings.draft.answers.get("load") != ONE_EACH or self._sheet.has(*DELIVERIES):
            return day
        one = (*day.padded(())[:-1], Decimal(1))  # weight and volume come first
        collecting = {stop.pair: stop.id for stop in reversed(day.stops) if stop.pair}
        stops = (
            replace(stop, pickup=one) if collecting.get(stop.pair) == stop.id else replace(stop, delivery=one)
            for stop in day.stops
        )
        return replace(day, stops=tuple(stops))

    def _one_kind_of_position(self, day: Day) -> Day:
        kind = next((type(stop.position) for stop in day.stops if stop.position), None)
        odd = [depot for depot in day.depots if kind and depot.position and type(depot.position) is not kind]
        if not odd:
            return day
        text = tr("Of the stops and the depots, one has latitudes and longitudes and the other x and y. What holds?")
        options = {"stops": tr("The stops' positions alone"), "degrees": tr("X is the longitude, and y the latitude")}
        if self._findings.ask(self._sheet, "positions", text, options) == "degrees":
            return _moved(day, lambda at: LatLon(at.y, at.x) if abs(at.y) <= 90 and abs(at.x) <= 180 else None)
        depots = [depot for depot in day.depots if depot not in odd]
        return replace(day, depots=tuple(depots))

    def _metres(self, day: Day) -> Day:
        matrix, timed = day.matrix, _has_time_limits(day) or any(van.max_distance for van in day.vehicles)
        if matrix is not None and matrix.distances is not None:
            sheet = self._findings.draft.with_role(*SQUARES, "legs")[0]
            legs = matrix.distances[np.isfinite(matrix.distances) & (matrix.distances > 0)]
            usual = float(np.median(legs)) if len(legs) else 0
        else:
            points = [stop.position for stop in day.stops if isinstance(stop.position, Point)]
            steps = [math.hypot(a.x - b.x, a.y - b.y) for a, b in pairwise(points)]
            sheet, usual = self._sheet, median(steps) if steps and timed and matrix is None else 0
        if usual < _LONG_LEG:
            return day
        text = tr("A usual leg is {distance} long. In what unit?", distance=number_text(usual, 0))
        options = {"km": tr("km"), "m": tr("metres")}
        if self._findings.ask(sheet, "metres", text, options) == "km":
            return day
        if matrix is not None and matrix.distances is not None:
            return replace(day, matrix=replace(matrix, distances=matrix.distances / 1000, in_km=True))
        return _moved(day, lambda at: Point(at.x / 1000, at.y / 1000))

    def _one_place(self, day: Day) -> Day:
        spots = {stop.position or stop.address or stop.place or stop.id for stop in day.stops}
        at_depot = spots <= {depot.position for depot in day.depots}
        several = len({stop.name or stop.id for stop in day.stops}) > 1
        if len(spots) == 1 and several and (at_depot or len(day.stops) > 5):
            text = tr("All {count} stops are at one place.", count=number_text(len(day.stops)))
            self._doubt_column("one place", text, self._sheet, self._sheet.columns_meaning(*PINPOINTING))
        return day

    def _idle_depots(self, day: Day) -> Day:
        fleets, spots = self._findings.draft.with_role("vehicles"), {depot.spot for depot in day.depots}
        if len(spots) < 2 or not fleets or not day.vehicles or any(van.start or van.end for van in day.vehicles):
            return day
        options = {depot.id: depot.label for depot in day.depots[:_MOST_DEPOTS]} | {"": tr("Shared out among them")}
        text = tr("There are {count} depots, and the vehicles name none. Where do they start?", count=len(day.depots))
        choice = self._findings.ask(fleets[0], "start", text, options)
        starts = cycle([choice] if choice else [depot.id for depot in day.depots])
        fleet = tuple(replace(van, start=start) for van, start in zip(day.vehicles, starts, strict=False))
        return day if choice == day.depots[0].id else replace(day, vehicles=fleet)

    def _load_beyond_fleet(self, day: Day) -> Day:
        fleet = [van for van in day.vehicles if van.usable]
        for index, unit in enumerate(day.units):
            limits = [limit for van in fleet if (limit := van.capacity_in(index))]
            amounts = [amount for stop in day.stops if (amount := day.padded(stop.delivery)[index])]
            if not amounts or not limits or len(limits) < len(fleet):
                continue
            total, room = (
                sum(amounts, Decimal(0)),
                sum(limit * (van.max_trips or 10) for limit, van in zip(limits, fleet, strict=True)),
            )
            too_large = median(amounts) > max(limits) and not day.settings.split_orders and len(amounts) > 2
            too_small = unit.kind == "weight" and len(amounts) > 5 and total * 500 < max(limits)
            if too_large or too_small or total > 20 * room:
                values = {
                    "load": quantity_text(total, unit.symbol),
                    "room": quantity_text(sum(limits, Decimal(0)), unit.symbol),
                }
                text = tr("The orders come to {load}, and the whole fleet takes {room}.", **values)
                columns = [
                    c for c in self._sheet.columns_meaning(*DELIVERIES) if self._is_of_unit(self._sheet, c, index)
                ]
                self._doubt_column(
                    f"load beyond fleet:{unit.name}", text, self._sheet, columns, **self._in_tonnes(index, too_small)
                )
        return day

    def _in_tonnes(self, index: int, small_orders: bool) -> dict[str, Answer]:
        """The usual slip: one side is in tonnes, and does not say so."""
        sheets = [self._sheet] if small_orders else self._findings.draft.with_role("vehicles")
        return {
            f"tonnes {sheet.name}": Answer(
                f"{sheet.headers[column]}: t", column_flags(self._findings.draft, sheet, column, "weight", "t")
            )
            for sheet in sheets
            for column in sheet.columns_meaning("capacity", "demand", *["weight"] * (not small_orders))
            if self._is_of_unit(sheet, column, index) and not sheet.readings[column].unit
        }

    def _is_of_unit(self, sheet: Sheet, column: int, index: int) -> bool:
        slot = self._loads.slots.get((sheet, column))
        return slot is not None and number_of(slot.meaning) == index + 1

    def _night(self, day: Day) -> Day:
        """Windows in the evening and in the small hours, and none between, are one night and not a day of 20 hours."""
        windows = [window for stop in day.stops for window in stop.windows]
        early = [window for window in windows if window.closes <= _SMALL_HOURS + 120 and window.opens < _SMALL_HOURS]
        late = [window for window in windows if _EVENING <= window.opens < MINUTES_PER_DAY]
        has_shifts = any(day.hours_of(van).opens > 0 for van in day.vehicles)
        if not early or not late or has_shifts:
            return day
        first, last = min(window.closes for window in early), max(window.opens for window in late)
        text = tr(
            "One window closes at {first} and another opens at {last}: a day of {hours} h. Is this a night round?",
            first=clock_text(first),
            last=clock_text(last),
            hours=duration_text(last - first),
        )
        options = {"night": tr("Yes, the early ones are after midnight"), "day": tr("No, one long day")}
        if len(early) + len(late) < len(windows):
            options = dict(reversed(options.items()))
            if last - first < 18 * 60:
                return day
        if self._findings.ask(self._sheet, "night", text, options) == "day":
            return day

        def tomorrow(stop: Stop) -> Stop:
            moved = (
                Window(max(w.opens, 0) + MINUTES_PER_DAY, w.closes + MINUTES_PER_DAY) if w in early else w
                for w in stop.windows
            )
            return replace(stop, windows=tuple(moved))

        return replace(day, stops=tuple(map(tomorrow, day.stops)))

    def _outside_the_shifts(self, day: Day) -> Day:
        hours = {day.hours_of(van) for van in day.vehicles if van.usable}
        timed = [stop for stop in day.stops if stop.windows]
        missed = sum(
            not any(w.opens <= span.closes and span.opens <= w.closes for w in day.windows_of(stop) for span in hours)
            for stop in timed
        )
        if hours and missed > max(2, len(timed) / 2):
            text = tr("The windows of {count} stops lie outside every shift.", count=number_text(missed))
            self._doubt_column(
                "windows outside shifts", text, self._sheet, self._sheet.columns_meaning("opens", "closes", "windows")
            )
        return day

    def _long_service(self, day: Day) -> Day:
        usual = median(map(day.service_of, day.stops))
        usual = max(usual, sum(map(day.service_of, day.stops)) / len(day.stops))
        if usual >= _LONG_SERVICE:
            text = tr("A usual stop takes {hours} h.", hours=duration_text(usual))
            self._doubt_column("long service", text, self._sheet, self._sheet.columns_meaning("service_min"))
        return day

    def _no_service(self, day: Day) -> Day:
        on_roads = day.matrix is None and not any(isinstance(stop.position, Point) for stop in day.stops)
        timeless = not any(day.service_of(stop) or day.visit_of(stop) or stop.service_min == 0 for stop in day.stops)
        if not (on_roads and timeless and len(day.stops) >= _BUSY_DAY and _has_time_limits(day)):
            return day
        options = {str(minutes): tr("{minutes} min", minutes=minutes) for minutes in (0, 2, 5, 10, 15, 20, 30)}
        text = tr("Nothing says how long a stop takes, so the times would be too good. How long is a usual one?")
        minutes = float(self._findings.ask(self._sheet, "service", text, options))
        return replace(day, settings=replace(day.settings, service_min=minutes)) if minutes else day


def _has_time_limits(day: Day) -> bool:
    limited = any(van.max_duration_min or math.isfinite(day.hours_of(van).closes) for van in day.vehicles)
    return limited or sum(bool(stop.windows) for stop in day.stops) > len(day.stops) / 10


def _moved(day: Day, move: Callable[[Point], LatLon | Point | None]) -> Day:
    def each(sites: tuple) -> tuple:
        return tuple(replace(s, position=move(s.position)) if isinstance(s.position, Point) else s for s in sites)

    return replace(day, stops=each(day.stops), depots=each(day.depots))
