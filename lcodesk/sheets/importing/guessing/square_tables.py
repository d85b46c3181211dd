"""Finding square and triangular tables of distances or times."""

import datetime
import re

from rapidfuzz import fuzz

from lcodesk.base.errors import Notice
from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.ids import unique_ids
from lcodesk.sheets.columns.vocabulary import Header, header_of
from lcodesk.sheets.formats.grid import Grid, column_letters
from lcodesk.sheets.importing.draft import Reading, Sheet
from lcodesk.sheets.importing.guessing.evidence import numbers_in
from lcodesk.sheets.importing.guessing.table_roles import title_of
from lcodesk.sheets.importing.guessing.time_units import duration_unit
from lcodesk.sheets.importing.headers.meanings import Meaning, meanings_of
from lcodesk.sheets.parse.cells import cell_text, is_figure
from lcodesk.sheets.parse.numbers import decimal_marks_in

NO_ROAD = ("-", "x", "inf", "∞", "—", "–")
_ROWS_SEARCHED = 8


def find_squares(grid: Grid) -> list[Sheet]:
    """Each has its labels in its first column and as its headers."""
    if len(grid.columns) < 2:
        return []
    if bare := _without_labels(grid):
        return [_described(bare, [])]
    sheets: list[Sheet] = []
    start = 0
    while found := _next_labelled(grid, start):
        sheet, top, end = found
        sheets.append(_described(sheet, [cell for row in grid.rows[start:top] for cell in row[:3] if cell != ""]))
        start = end
    return sheets


def cell_meaning(sheet: Sheet) -> Meaning:
    return meanings_of("legs")["distance" if sheet.role == "distances" else "minutes"]


def square_reading(sheet: Sheet, titles: list[Header]) -> Reading:
    """The unit and decimal mark of all its cells."""
    meaning = cell_meaning(sheet)
    cells = [cell for row in sheet.rows[:: len(sheet.rows) // 40 + 1] for cell in row[1:300] if cell != ""]
    mark = _decimal_mark(sheet, cells)
    named = next((unit for title in titles if (unit := _unit_in(title)) in meaning.units), "")
    unit, doubt = duration_unit(cells, named, mark, "minutes") if sheet.role == "durations" else (named, "")
    return Reading(meaning.key, unit, mark, doubt)


def _unit_in(title: Header) -> str:
    """A lone letter is a unit in brackets or straight after what it measures, and not in "distances depot M"."""
    *before, last = ["", *re.findall(r"[^\W_]+", title.core)]
    stray = len(last) == 1 and last.isascii() and title.core == title.text and before[-1:] not in ([], [""])
    if (
        stray
        and not header_of(before[-1]).says("distance", "duration", "time", "matrix")
        and before[-1] not in ("in", "en")
    ):
        return ""
    return title.unit.symbol if title.unit else ""


def has_origins_across(sheet: Sheet) -> bool:
    """The corner cell names the rows first: "To\\From" says that they are where the legs end."""
    sides = [header_of(side) for side in re.split(r"[\\/|]", sheet.headers[0])]
    return (
        len(sides) == 2 and sides[0].says("to", "stop") and sides[1].says("from", "origin") and not sides[1].says("to")
    )


def _decimal_mark(sheet: Sheet, cells: list[Cell]) -> str:
    marks, form = decimal_marks_in(cells), sheet.grid.text_format
    if len(marks) == 1:
        return marks.pop()
    return "." if form and form.delimiter == "," and not any("," in str(cell) for cell in cells) else ""


def _is_zero(cell: Cell) -> bool:
    return not cell_text(cell).removesuffix("e+00").strip("0.,:-")


def _mostly_figures(rows: list[list[Cell]], left: int) -> bool:
    cells = [cell for row in rows[:20] for cell in row[left : left + 20] if cell != ""]
    figures = sum(is_figure(cell) or str(cell).lower() in NO_ROAD or str(cell)[0].isdigit() for cell in cells)
    return figures > 0.6 * len(cells)


def _without_labels(grid: Grid) -> Sheet | None:
    """With labels on one edge or none: it is known by its shape and its diagonal of zeros."""
    for top, left in ((0, 0), (1, 0), (0, 1)) if len(grid.rows) <= len(grid.columns) + 1 else ():
        rows, size = grid.rows[top:], len(grid.columns) - left
        edge = grid.rows[0] if top else [row[0] for row in rows] if left else list(range(1, size + 1))
        if len(rows) != size or len(edge) != size or "" in edge or size < 3 or not _mostly_figures(rows, left):
            continue
        diagonal = [row[place + left] if place + left < len(row) else "" for place, row in enumerate(rows)]
        corner_is_label = (top, left) == (0, 0) and (
            diagonal[0] == "" or [cell_text(c) for c in rows[0][1:4]] == ["0", "1", "2"]
        )
        if all(map(_is_zero, diagonal)) and not corner_is_label:
            labels = [cell_text(cell) for cell in edge]
            sheet = _sheet(grid, range(top, len(grid.rows)), left, ["", *labels], labels)
            sheet.header_number, sheet.headless = grid.numbers[0] * top, set() if top or left else {0}
            return sheet
    return None


def _next_labelled(grid: Grid, start: int) -> tuple[Sheet, int, int] | None:
    for top in range(start, min(start + _ROWS_SEARCHED, len(grid.rows) - 2)):
        for left in range(min(3, len(grid.columns) - 2)):
            across = [cell_text(cell) for cell in grid.rows[top][left:]]
            down = _labels_down(grid, top + 1, left, set(across))
            if (
                top > start
                and all(map(is_figure, grid.rows[top][left:]))
                and "" not in grid.rows[top]
                and len(grid.rows[top - 1]) == len(grid.rows[top])
                and "" not in grid.rows[top - 1]
            ):
                continue  # a row of a list, under its header or another row
            if len(across) == len(grid.columns) - 1 and down and across[0] == down[0]:
                across.insert(0, "")  # written with no corner cell
            names = {name.casefold() for name in across[1:]} - {""}
            shared = len(names & {name.casefold() for name in down})
            worded = (
                not any(map(is_figure, names))
                or across[0] == ""
                or header_of(across[0]).says("distance", "duration", "from")
            )
            enough = 0.6 * (min if worded else max)(len(names), len(down))
            body = range(top + 1, top + 1 + len(down))
            rows = grid.rows[body.start : body.stop]
            if shared >= max(2, enough) and _mostly_figures(rows, left + 1) and _is_square(across, down, rows, left):
                while not across[-1]:
                    across.pop()
                sheet = _sheet(grid, body, left + 1, across, down)
                _mend_slips(sheet, down)
                sheet.header_number = grid.numbers[top]
                return sheet, top, body.stop
    return None


def _mend_slips(sheet: Sheet, down: list[str]) -> None:
    """Where both edges are alike but for a few names that are nearly so, those are slips of the pen."""

    def is_slip(one: str, other: str) -> bool:
        same_digits = re.findall("[0-9]+", one) == re.findall("[0-9]+", other)
        return same_digits and fuzz.ratio(one, other) > 85 and one not in down

    odd = [(one, other) for one, other in zip(sheet.headers[1:], down, strict=False) if one != other]
    if odd and len(odd) * 5 <= len(down) == len(sheet.headers) - 1 and all(is_slip(*pair) for pair in odd):
        sheet.headers[1:] = unique_ids(down)
        for one, other in odd:
            message = tr("The column “{one}” and the row “{other}” are taken as one place.", one=one, other=other)
            sheet.notices.append(Notice(message=message, where=sheet.name))


def _is_square(across: list[str], down: list[str], rows: list[list[Cell]], left: int) -> bool:
    """Numbers along the edges match by chance. In a true table a place is nearest to itself."""
    if not all(map(is_figure, filter(None, across[1:]))):
        return True
    places = {name: place for place, name in enumerate(across) if place}
    own = [(row[left + 1 :], places[name] - 1) for name, row in zip(down[:30], rows, strict=False) if name in places]

    def is_nearest(cells: list[Cell], place: int) -> bool:
        if place >= len(cells) or not (figure := numbers_in([cells[place]])):
            return True
        most = max(numbers_in(cells[:300]), default=figure[0])
        return figure[0] * 5 <= most or 999 <= figure[0] >= most  # some write 9999 for "never"

    return (
        len(down) <= 3 * len(places) + 2 and sum(is_nearest(*each) for each in own) >= 0.8 * len(own)
    ) or not across[0]


def _labels_down(grid: Grid, top: int, left: int, across: set[str]) -> list[str]:
    """As far as the next title or header."""
    labels: list[str] = []
    for index in range(top, min(len(grid.rows), top + 20 * len(grid.columns))):
        row = grid.rows[index]
        label = cell_text(row[left]) if left < len(row) else ""
        after_gap = labels and grid.numbers[index] - grid.numbers[index - 1] > 1
        if not label or (label not in across and (after_gap or len(row) - row.count("") == 1) and not is_figure(label)):
            break
        labels.append(label)
    return labels


def _sheet(grid: Grid, body: range, left: int, headers: list[str], labels: list[str]) -> Sheet:
    size = len(headers) - 1
    rows: list[list[Cell]] = [
        [label, *grid.rows[index][left : left + size]] for index, label in zip(body, labels, strict=True)
    ]
    columns = [grid.columns[max(left - 1, 0)], *grid.columns[left : left + size]]
    names = [name or tr("Column {letter}", letter=column_letters(c)) for name, c in zip(headers, columns, strict=False)]
    return Sheet(
        grid=grid,
        headers=[headers[0] or tr("From"), *unique_ids(names[1:])],
        columns=columns,
        rows=[row + [""] * (len(columns) - len(row)) for row in rows],
        numbers=grid.numbers[body.start : body.stop],
    )


def _described(sheet: Sheet, above: list[Cell]) -> Sheet:
    titles = [sheet.header(0), *(header_of(cell_text(cell)) for cell in reversed(above)), title_of(sheet)]
    telling = next((title for title in titles if title.says("distance", "duration", "time", "unit_of_time")), None)
    timed = any(
        isinstance(cell, datetime.time | datetime.timedelta) or ":" in str(cell) for cell in sheet.rows[-1][1:9]
    )
    sheet.role = "durations" if timed or (telling and not telling.says("distance")) else "distances"
    if not telling and not timed:
        sheet.doubt = tr("The table does not say what it holds. It is taken as distances.")
    sheet.readings = [square_reading(sheet, titles), *[Reading()] * (len(sheet.headers) - 1)]
    return sheet
