"""What the user should know about how the files were understood."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from lcodesk.base.errors import Notice
from lcodesk.base.translation import number_text, tr
from lcodesk.model.day import Day
from lcodesk.model.sites import Point
from lcodesk.sheets.importing.draft import SQUARES, Draft, Sheet
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.parse.cells import listed

_PARTICULARS = re.compile(r"“[^”]*”|「[^」]*」|[0-9][0-9.,:]*")
_MOST_ALIKE, _MOST_ERRORS = 3, 20


def folded(notices: Iterable[Notice], apart: Iterable[Notice] = ()) -> list[Notice]:
    """Many that differ only in names and numbers become the first, with a count. Bad cells are listed longer."""
    alike: dict[object, list[Notice]] = defaultdict(list)
    single = set(apart)
    for place, notice in enumerate(notices):
        kind = _PARTICULARS.sub("", notice.message.removeprefix(f"{notice.row_id}:"))
        alike[place if notice in single else (notice.severity, notice.table, kind)].append(notice)
    result = []
    for same in alike.values():
        spelt_out = _MOST_ERRORS if same[0].severity == "error" else 0
        result += same[:spelt_out]
        if not same[spelt_out:]:
            continue
        first, *others = same[spelt_out:]
        if len(others) < _MOST_ALIKE:
            result += [first, *others]
            continue
        places = listed(notice.where.rpartition("!")[2] or notice.row_id for notice in others)
        message = tr(
            "{notice} And {count} more like it: {places}.",
            notice=first.message,
            count=number_text(len(others)),
            places=places,
        )
        result.append(replace(first, message=message))
    return result


def advise(draft: Draft, day: Day, findings: Findings) -> None:
    for grid in dict.fromkeys(sheet.grid for sheet in draft.sheets):
        findings.notices += grid.notices
    for sheet in draft.sheets:
        _about(sheet, findings)
    for sheet in draft.with_role("addresses") if day.stops else ():
        if sheet.role_chosen and not sheet.remembered and all(join.table is not sheet for join in findings.joins):
            findings.add(tr("No column of the other tables names its rows, so it adds nothing to them."), sheet.name)
    for join in findings.joins:
        findings.add(join.text, join.sheet.where(None, join.column), "info")
    asked = {question.key for question in findings.questions}
    for key in draft.answers.keys() - asked - {key for sheet in draft.sheets for key in sheet.answers} - {"service"}:
        if not key.startswith("rows of "):
            findings.add(tr("--answer: nothing is asked about “{key}”.", key=key), severity="info")
    if closed := [stop.label for stop in day.stops if stop.closed]:
        findings.add(
            tr("Closed on this day, and not planned: {count} ({names}).", count=len(closed), names=listed(closed))
        )
    if not day.stops:
        findings.add(tr("There are no orders in these files."))
    # Addresses are looked up afterwards, and those that are not found are named then. A plane has none to look up.
    on_plane = any(isinstance(site.position, Point) for site in day.sites)
    unplaced = (stop for stop in day.stops if stop.position is None and not stop.faults)
    if day.matrix is None and (lacking := [stop for stop in unplaced if on_plane or not stop.address.strip()]):
        message = tr(
            "Stops with no position: {count} ({names}). Give their coordinates, or find their addresses on a map.",
            count=len(lacking),
            names=listed(stop.id for stop in lacking),
        )
        if len(lacking) == len(day.stops) and all(stop.customer for stop in lacking) and not draft.lookups:
            message = tr("The orders name their customers, but not where they are. Add the file of customers.")
        findings.notices.append(Notice(message=message, column="position"))


def _about(sheet: Sheet, findings: Findings) -> None:
    if sheet.role == "unused":
        if sheet.rows or not sheet.header_number:
            findings.add(tr("This sheet is not used in planning. It is kept for the export."), sheet.name, "info")
        return
    findings.notices += sheet.notices if sheet.role != "settings" else []
    unused = [
        sheet.headers[column]
        for column in sheet.columns_meaning("")
        if column in sheet.headless or not sheet.is_void(column)
        if not any(join.sheet is sheet and join.column == column for join in findings.joins)
    ]
    if unused and sheet.role not in (*SQUARES, "settings", "legs", "breaks"):
        findings.add(
            tr("Not used in planning, and kept for the export: {columns}.", columns=listed(unused)), sheet.name, "info"
        )
