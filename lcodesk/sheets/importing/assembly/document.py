"""Understood tables to one document."""

from dataclasses import dataclass, replace

from lcodesk.base.errors import SEVERITIES
from lcodesk.base.progress import UNWATCHED, Work
from lcodesk.base.questions import gathered
from lcodesk.base.translation import tr
from lcodesk.model.day import Day, KeptSheet
from lcodesk.model.plan import Document, Plan
from lcodesk.model.settings import Settings
from lcodesk.model.sites import Cell, Window
from lcodesk.sheets.columns.ids import code_key, unique_ids
from lcodesk.sheets.columns.tables import Table
from lcodesk.sheets.formats.grid import kept_cell
from lcodesk.sheets.importing.assembly.advice import advise, folded
from lcodesk.sheets.importing.assembly.column_questions import ask_about_columns
from lcodesk.sheets.importing.assembly.day_questions import DayChecks
from lcodesk.sheets.importing.assembly.depots import add_depot, as_depot, ask_for_depot, depot_like, depot_rows
from lcodesk.sheets.importing.assembly.fleet import build_vehicles, currency_of, place_vehicles, settle_vehicles
from lcodesk.sheets.importing.assembly.look_ups import LookUps
from lcodesk.sheets.importing.assembly.matrix import read_matrix
from lcodesk.sheets.importing.assembly.matrix_gaps import with_gaps_settled
from lcodesk.sheets.importing.assembly.order_lines import merged_lines
from lcodesk.sheets.importing.assembly.origins import settle_origins
from lcodesk.sheets.importing.assembly.position_questions import with_positions_checked
from lcodesk.sheets.importing.assembly.stops import (
    settle_kinds,
    settle_stops,
    tell_of_loads,
    with_further_visits,
    without_skipped,
)
from lcodesk.sheets.importing.assembly.table_questions import ask_about_tables
from lcodesk.sheets.importing.assembly.ties import settle_ties
from lcodesk.sheets.importing.assembly.todays_plan import name_vehicles_by_id, tie_to_depots, todays_plan
from lcodesk.sheets.importing.choices.overrides import Overrides, overridden
from lcodesk.sheets.importing.draft import SQUARES, Draft, Sheet
from lcodesk.sheets.importing.guessing.labelled_values import read_settings
from lcodesk.sheets.importing.headers.meanings import ORIGINS
from lcodesk.sheets.importing.rows.addresses import join_address
from lcodesk.sheets.importing.rows.days import date_answers, dates_in, pick_day_columns
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.hours import put_span, settle_span
from lcodesk.sheets.importing.rows.legs import has_place
from lcodesk.sheets.importing.rows.load_units import Loads, line_up_loads
from lcodesk.sheets.importing.rows.parsing import read_records
from lcodesk.sheets.importing.rows.positions import settle_positions
from lcodesk.sheets.importing.rows.record import Record, give_ids
from lcodesk.sheets.importing.rows.selection import rows_to_read
from lcodesk.sheets.importing.rows.weekdays import settle_weekday

_LISTS = ("stops", "addresses", "vehicles", "depots", "breaks")


@dataclass(frozen=True)
class Assembled:
    document: Document
    findings: Findings
    loads: Loads


def assemble(draft: Draft, overrides: Overrides | None = None, work: Work = UNWATCHED) -> Assembled:
    return _Assembly(draft, work).result(overrides or Overrides())


class _Assembly:
    def __init__(self, draft: Draft, work: Work) -> None:
        self._draft, self._work, self._findings = draft, work, Findings(draft)
        findings = self._findings
        self._settings = Settings()
        for sheet in draft.with_role("settings"):
            self._settings = read_settings(sheet, self._settings, findings.notices)
        for sheet in draft.with_role("stops"):
            pick_day_columns(sheet, findings)
        self._rows = {sheet: rows_to_read(sheet, findings) for sheet in draft.with_role(*_LISTS)}
        if draft.customer_list is not None:
            self._rows[draft.customer_list] = list(range(len(draft.customer_list.rows)))
        self._dates = dates_in({sheet: rows for sheet, rows in self._rows.items() if sheet.lists_orders})
        findings.date = draft.date or (next(iter(self._dates)) if len(self._dates) == 1 else self._settings.date)
        self._loads = line_up_loads(draft, findings)
        self._customers = {sheet: self._of_sheet(sheet, UNWATCHED) for sheet in draft.lookups}
        for sheet, records in self._customers.items():
            settle_stops(sheet, records, findings)
        self._look_ups = LookUps(self._customers, findings)
        self._orders: dict[str, Record] = {}  # by their codes

    def result(self, overrides: Overrides) -> Assembled:
        findings, draft = self._findings, self._draft
        day, plan, stops = self._day()
        ask_about_tables(findings)
        for sheet in draft.sheets:
            ask_about_columns(sheet, findings)
        day = with_gaps_settled(overridden(day, overrides), findings)
        for sheet in draft.with_role("stops")[:1]:
            day = with_positions_checked(day, stops, findings)
            day = DayChecks(sheet, self._loads, findings).checked(day, overrides.service is not None)
        plan = plan and plan.within(day)
        advise(draft, day, findings)
        notices = sorted(
            folded(findings.notices, findings.doubts), key=lambda notice: SEVERITIES.index(notice.severity)
        )
        questions = tuple(question for question in gathered(findings.questions) if question.is_open)
        document = Document(
            day=day, plan=plan or Plan(), imported_plan=plan, notices=tuple(notices), questions=questions
        )
        return Assembled(document, findings, self._loads)

    def _day(self) -> tuple[Day, Plan | None, list[Record]]:
        findings, blank = self._findings, Day(units=self._loads.units)
        vehicles, depots = self._records("vehicles"), self._depots()
        settle_vehicles(vehicles, self._records("breaks"), self._settings, findings)
        stops, in_order = self._stops(depots, vehicles)
        self._complete_fleet(vehicles, depots)
        self._ask_for_date([*stops, *vehicles, *depots])
        among_stops = set(in_order)
        sites = [*(depot for depot in depots if depot not in among_stops), *in_order]
        matrix = read_matrix(self._draft, sites, depots, findings, self._work.part(0.6, 0.7))
        _name_depots(depots)
        give_ids(stops)
        _agree_on_skills(stops, vehicles)
        for record in (*stops, *depots) if matrix else ():
            if record.values.get("place") == record.values["id"]:
                del record.values["place"]
        fleet = build_vehicles(vehicles, Table("vehicles", blank), findings)
        plan = todays_plan(stops, fleet, findings)
        name_vehicles_by_id(stops, fleet)
        tie_to_depots(stops, depots, fleet, findings)
        currency = self._settings.currency or currency_of(self._draft.with_role("vehicles"))
        day = replace(
            blank,
            stops=self._built(stops, Table("stops", blank), self._work.part(0.7, 1)),
            depots=self._built(depots, Table("depots", blank), UNWATCHED),
            vehicles=tuple(fleet),
            settings=replace(self._settings, date=findings.date, currency=currency),
            matrix=matrix,
            kept_sheets=_kept(self._draft.with_role("unused", "addresses"), self._look_ups.used),
        )
        return day, plan, stops

    def _complete_fleet(self, vehicles: list[Record], depots: list[Record]) -> None:
        for sheet in self._draft.with_role("vehicles"):
            self._look_ups.complete(sheet, [record for record in vehicles if record.sheet is sheet])
        if self._draft.depot_code and (row := self._look_ups.find(self._draft.depot_code)):
            depots.insert(0, depot := depot_like(row))
            if code_key(depot.values.get("id", "")) != code_key(self._draft.depot_code):  # by its postcode or name
                depot.values["id"] = self._draft.depot_code
        place_vehicles(vehicles, depots, self._find, self._findings)

    def _find(self, code: str) -> Record | None:
        found = self._look_ups.find(code) or self._orders.get(code_key(code))
        tables = () if found else self._draft.with_role(*SQUARES, "legs")
        return found or next((Record(each, 0, {"id": code}) for each in tables if has_place(each, code)), None)

    def _ask_for_date(self, records: list[Record]) -> None:
        orders = self._draft.with_role("stops")
        if orders and any(record.values.get("by_weekday") for record in records):
            text = tr("Some hours or closing days depend on the weekday. Which day is planned?")
            self._findings.ask(
                orders[0], "date", text, {"any": tr("A usual day"), **date_answers(self._dates)}, daily=True
            )
        elif orders and len(self._dates) == 2 and not self._findings.date:
            one, other = sorted(self._dates)
            text = tr("The date may be {one} or {other}, so the day has none.", one=one, other=other)
            self._findings.add(text, orders[0].name, "info")

    def _built(self, records: list[Record], table: Table, work: Work) -> tuple:
        built = []
        for index, record in enumerate(records):
            if index % 1000 == 0:
                work.report(index / len(records))
            built.append(record.build(table, self._findings))
        return tuple(built)

    def _records(self, role: str) -> list[Record]:
        return [record for sheet in self._draft.with_role(role) for record in self._of_sheet(sheet, UNWATCHED)]

    def _of_sheet(self, sheet: Sheet, work: Work) -> list[Record]:
        return read_records(sheet, self._rows[sheet], self._loads, self._findings, work)

    def _depots(self) -> list[Record]:
        depots: list[Record] = []
        for sheet in self._draft.with_role("depots"):
            records = self._of_sheet(sheet, UNWATCHED)
            settle_positions(records, self._findings)
            settle_weekday(sheet, records, "hours", self._findings)
            for depot in records:
                join_address(depot.values)
                if spans := depot.values.pop("hours", ()):
                    put_span(depot.values, Window(spans[0].opens, spans[-1].closes), "opens", "closes")
                if depot.values.pop("closed", False) or len(spans) > 1:
                    message = tr("The depot is taken to be open on this day, and without a pause.")
                    depot.remark(depot.column_of("hours"), "opens", message)
                settle_span(depot, "opens", "closes")
            depots += self._look_ups.complete(sheet, records)
        return depots

    def _stops(self, depots: list[Record], vehicles: list[Record]) -> tuple[list[Record], list[Record]]:
        """The orders; and those with the depots among them. The depots are added to `depots`."""
        findings = self._findings
        starts = {
            str(each.values[side]).casefold() for each in vehicles for side in ("start", "end") if side in each.values
        }
        orders, in_order = [], []
        for sheet in self._draft.with_role("stops"):
            records = without_skipped(self._of_sheet(sheet, self._work.part(0, 0.5)), findings)
            self._look_ups.weigh(sheet, records, self._loads.counted_in(sheet))
            settle_kinds(sheet, records, findings)
            records = merged_lines(sheet, records, self._loads, findings)
            settle_stops(sheet, records, findings)
            records = self._look_ups.complete(sheet, with_further_visits(sheet, records, findings))
            self._orders |= {code_key(r.values[key]): r for key in ("name", "id") for r in records if key in r.values}
            homes = self._homes(records, bool(depots), starts)
            at_home = set(homes)
            own = [record for record in records if record not in at_home]
            homes = [*map(as_depot, homes)]
            tell_of_loads(sheet, own, findings)
            origins, collections = settle_origins(own, [*depots, *homes], starts, self._find, findings)
            homes += origins
            settle_ties([record for record in own if record not in collections])
            own = [each for record in own for each in (collections.get(record), record) if each]
            repeated = {home for home in homes if not add_depot(depots, home)}
            orders += own
            in_order += [*(record for record in records if record not in repeated), *collections.values()]
        return orders, in_order

    def _homes(self, records: list[Record], has_depots: bool, starts: set[str]) -> list[Record]:
        """The depots among these rows, or else among those that they might have looked up."""
        draft, has_depot = self._draft, has_depots or self._draft.has_depot
        tables = [sheet for sheet in draft.with_role("addresses") if not (sheet.lists_products or sheet.lists_orders)]
        others = [row for sheet in tables for row in self._customers[sheet] if row not in self._look_ups.used]
        homes = depot_rows(records, has_depot, starts) or ([] if has_depots else depot_rows(others, True, starts))
        elsewhere = has_depot or bool(starts) or any(sheet.has(*ORIGINS) for sheet in draft.with_role("stops"))
        return homes or ask_for_depot(records, others, elsewhere, self._findings)


def _name_depots(depots: list[Record]) -> None:
    for number, depot in enumerate(depots, 1):
        nameless = tr("Depot") if len(depots) == 1 else tr("Depot {number}", number=number)
        depot.values.setdefault("id", depot.values.get("name") or nameless)
    give_ids(depots)


def _agree_on_skills(stops: list[Record], vehicles: list[Record]) -> None:
    """Case does not tell skills apart."""
    spelt = {skill.casefold(): skill for record in (*stops, *vehicles) for skill in record.values.get("skills", ())}
    for record in (*stops, *vehicles) if spelt else ():
        if "skills" in record.values:
            record.values["skills"] = frozenset(spelt[skill.casefold()] for skill in record.values["skills"])


def _kept(sheets: list[Sheet], used: set[Record]) -> tuple[KeptSheet, ...]:
    """Of a table that is looked up, only the day's rows: the workbook goes to people who need not see the others."""

    def rows(sheet: Sheet) -> tuple[tuple[Cell, ...], ...]:
        if sheet.role == "addresses":
            own = [sheet.rows[row] for row in sorted(record.row for record in used if record.sheet is sheet)]
            return (tuple(sheet.headers), *(tuple(map(kept_cell, row)) for row in own))
        shared = sheet.grid.tables > 1
        cells: list[list[Cell]] = [list(sheet.headers), *sheet.rows] if shared else sheet.grid.rows
        return tuple(tuple(map(kept_cell, row)) for row in cells)

    names = unique_ids(sheet.name for sheet in sheets)
    return tuple(KeptSheet(name, rows(sheet)) for name, sheet in zip(names, sheets, strict=True))
