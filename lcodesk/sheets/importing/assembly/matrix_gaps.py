"""Stops and depots that the user's table of distances lacks."""

import math
from dataclasses import replace

import numpy as np

from lcodesk.base.questions import Answer
from lcodesk.base.translation import tr
from lcodesk.model.day import Day
from lcodesk.model.matrix import Floats, Matrix
from lcodesk.model.sites import LatLon, Position
from lcodesk.sheets.formats import limits
from lcodesk.sheets.importing.assembly.matrix_places import NOWHERE
from lcodesk.sheets.importing.draft import SQUARES
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.parse.cells import listed

_MOST_COMPARED = 300  # places


def with_gaps_settled(day: Day, findings: Findings) -> Day:
    matrix, draft = day.matrix, findings.draft
    if matrix is None or not (lacking := [site for site in day.sites if matrix.place_of(site) not in matrix.index]):
        return day
    tables = draft.with_role(*SQUARES, "legs")
    positions = {matrix.place_of(site): site.position for site in day.sites if site.position and site.place != NOWHERE}
    new = [place for place in positions if place not in matrix.index]
    unused = tuple(flag for table in tables for flag in ("--table", f"none={draft.name_of(table)}"))
    options: dict[str, str | Answer] = {"yes": tr("Yes"), "no": Answer(tr("Not used"), unused)}
    if new and len(positions) - len(new) > 1 and len(matrix.places) + len(new) <= limits.MOST_PLACES:
        options["estimate"] = tr("Yes, and estimate the rest from the positions")
    text = tr("The table lacks some places. Is it used all the same?")
    if findings.ask(tables[0], "lacking places", text, options) == "estimate":
        day = replace(day, matrix=_estimated(matrix, new, positions))
        lacking = [site for site in lacking if matrix.place_of(site) not in new]
    if names := listed(site.id for site in lacking if site.place != NOWHERE):
        message = tr("The table has no place for: {names}. Add their rows and columns.", names=names)
        findings.add(message, tables[0].name, "error")
    return day


def _estimated(matrix: Matrix, new: list[str], positions: dict[str, Position]) -> Matrix:
    """A new leg is as much longer than its straight line as the table's legs usually are."""
    places, size = (*matrix.places, *new), len(matrix.places)
    points = np.array([_on_a_plane(positions.get(place)) for place in places])
    known = np.flatnonzero(~np.isnan(points[:size]))[:_MOST_COMPARED]
    lines, outward = np.abs(points[known, None] - points[known]), np.abs(points[size:, None] - points)

    def grown(table: Floats | None) -> Floats | None:
        if table is None:
            return None
        legs = table[np.ix_(known, known)]
        usable = (lines > 0) & np.isfinite(legs)
        ratio = float(np.median(legs[usable] / lines[usable])) if usable.any() else math.nan
        added = np.nan_to_num(ratio * outward, nan=np.inf)
        return np.block([[table, added[:, :size].T], [added]])

    return replace(matrix, places=places, distances=grown(matrix.distances), minutes=grown(matrix.minutes))


def _on_a_plane(position: Position | None) -> complex:
    if isinstance(position, LatLon):  # by Mercator's projection, which is even in all directions
        return complex(math.radians(position.lon), math.asinh(math.tan(math.radians(position.lat))))
    return complex(position.x, position.y) if position else complex(math.nan)
