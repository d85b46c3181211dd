"""One table cut out of a grid: its headers, in one row or two, and its rows, with merged cells filled in."""

import re

from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.columns.ids import unique_ids
from lcodesk.sheets.columns.vocabulary import header_of, key_of
from lcodesk.sheets.formats.grid import Grid, column_letters
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.headers.candidates import is_header_word
from lcodesk.sheets.parse.cells import cell_text, is_figure
from lcodesk.sheets.parse.units import unit_spelt

COLUMNS_SEARCHED = 120


def table_at(grid: Grid, rows: range, columns: range, headed: bool = True) -> Sheet:
    headers, depth = _headers(grid, rows, columns) if headed else ([""] * len(columns), 0)
    body, width = rows[depth:], len(columns)
    cells = [(part := grid.rows[index][columns.start : columns.stop]) + [""] * (width - len(part)) for index in body]
    filled_down = _fill_merged(grid, body, columns, cells)
    kept = [place for place, header in enumerate(headers) if header or any(row[place] != "" for row in cells)] or [0]
    if len(kept) < width:
        cells = [[row[place] for place in kept] for row in cells]
    filled = [place for place, row in enumerate(cells) if row.count("") < len(row)]
    in_file = [grid.columns[columns[place]] for place in kept]
    names = [headers[p] or tr("Column {letter}", letter=column_letters(c)) for p, c in zip(kept, in_file, strict=True)]
    return Sheet(
        grid=grid,
        headers=unique_ids(names),
        columns=in_file,
        rows=[cells[place] for place in filled],
        numbers=[grid.numbers[body[place]] for place in filled],
        header_number=grid.numbers[rows[0]] if headed else 0,
        headless={column for column, place in enumerate(kept) if not headers[place]},
        filled_down={kept.index(place): number for place, number in filled_down.items() if place in kept},
    )


def filled_cells(row: list[Cell]) -> list[Cell]:
    return [cell for cell in row[:COLUMNS_SEARCHED] if cell != ""]


def _headers(grid: Grid, rows: range, columns: range) -> tuple[list[str], int]:
    """The headers, and how many rows they take."""
    first = rows[0]
    headers, depth = _texts(grid, first, columns), 1
    if len(rows) > 2 and _is_second_header(filled_cells(grid.rows[first + 1][columns.start : columns.stop])):
        below = _texts(grid, first + 1, columns)
        headers, depth = _joined(_spread(headers, below), below), 2
    elif first and grid.numbers[first] - grid.numbers[first - 1] == 1:
        above = _texts(grid, first - 1, columns)
        groups = {text for text in above if text}
        mostly_known = 2 * sum(header_of(group).known for group in groups) > len(groups)
        if len(groups) > 1 and mostly_known and not any(map(is_figure, groups)):
            headers = _joined(_spread(above, headers), headers)
    return headers, depth


def _texts(grid: Grid, index: int, columns: range) -> list[str]:
    """A merged cell stands over each of its columns."""
    row, number = grid.rows[index], grid.numbers[index]
    texts = [" ".join(cell_text(cell).split()) for cell in row] + [""] * (len(grid.columns) - len(row))
    for merge in grid.merges:
        if merge.top == number and (span := grid.columns_between(merge.left, merge.right)):
            texts[span.start : span.stop] = [texts[span.start]] * len(span)
    return texts[columns.start : columns.stop]


def _is_second_header(cells: list[Cell]) -> bool:
    cells = [cell for cell in cells if cell not in ("-", "–")]
    if not cells or any(map(is_figure, cells)):
        return False
    known = [
        header_of(str(cell)).understood or bool(re.fullmatch(r"[(\[].*[)\]]|h+:mm(:ss)?", str(cell))) for cell in cells
    ]
    numbered = any(re.search("[0-9]$|[0-9]:", str(cell)) and not header_of(str(cell)).unit for cell in cells)
    return sum(known) >= 0.75 * len(cells) and not numbered and (len(cells) > 1 or bool(header_of(str(cells[0])).unit))


def _spread(upper: list[str], lower: list[str]) -> list[str]:
    """Text files lose merges, so "Time window" stands over "From" alone, and "To" has a blank above it."""
    spread = list(upper)
    for place in range(1, len(upper)):
        if not upper[place] and lower[place] and lower[place - 1] and header_of(lower[place]).says("to", "lon", "lat"):
            spread[place] = spread[place - 1]
    return spread


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    def joined(top: str, bottom: str) -> str:
        if not top or bottom in ("", "-", "–", top):
            return top or bottom
        both = f"{top} ({bottom})" if unit_spelt(key_of(bottom)) and bottom[0] not in "([" else f"{top} {bottom}"
        return next((text for text in (both, bottom, top) if is_header_word(text)), both)

    return [joined(top, bottom) for top, bottom in zip(upper, lower, strict=True)]


def _fill_merged(grid: Grid, body: range, columns: range, cells: list[list[Cell]]) -> dict[int, int]:
    """A cell merged down a column holds for each of its rows."""
    filled: dict[int, int] = {}
    budget = len(body) * len(columns)  # true merges do not overlap
    for merge in grid.merges:
        down, across = grid.rows_between(merge.top, merge.bottom), grid.columns_between(merge.left, merge.left)
        if len(down) > 1 and across and down[0] in body and across[0] in columns and (budget := budget - len(down)) > 0:
            place, top = across[0] - columns.start, down[0] - body.start
            for row in cells[top + 1 : top + len(down)]:
                row[place] = cells[top][place]
            filled.setdefault(place, grid.numbers[down[0]])
    return filled
