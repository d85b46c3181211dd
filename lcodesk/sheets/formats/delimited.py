"""CSV and its kin, and cells pasted from a spreadsheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from lcodesk.base.errors import Notice
from lcodesk.base.progress import Work
from lcodesk.base.translation import mark, tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.formats import limits
from lcodesk.sheets.formats.grid import Budget, Grid, TextFormat

DELIMITERS = {
    "\t": mark("Tab"),
    ";": mark("Semicolon"),
    "|": mark("Bar"),
    ",": mark("Comma"),
    " ": mark("Spaces"),
    "，": mark("Full-width comma"),
}
_SAMPLE_LINES = 80
_WRAPPED = re.compile(r'"(?:[^"]++|"")*+"\n?')
_GUARDED = re.compile(r'="([^"]*)"')  # how exports keep Excel from dropping leading zeros


def read_delimited(text: str, name: str, given: TextFormat, work: Work) -> Grid:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if (lines := text.count("\n") + 1) > limits.MOST_LINES:
        raise limits.too_many("rows")
    declared = re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.I)
    if declared:
        text = text[declared.end() - 1 :]
    text = _unwrapped(text)
    delimiter = given.delimiter or (declared[1] if declared else _delimiter_of(text))
    grid = _grid(name, _records(text, delimiter), lines, work)
    if grid is None:
        grid = _grid(name, _line_by_line(text, delimiter), lines, work) or Grid(name=name)
        message = tr("A quotation mark is not closed, so each line was read as one row. Check the names and addresses.")
        grid.notices.append(Notice(where=name, message=message))
    elif len(grid.rows) > 2 and not text.endswith("\n") and len(grid.rows[-1]) < min(map(len, grid.rows[-4:-1])):
        message = tr("The last row is shorter than the others. Check that the file was not cut off.")
        grid.notices.append(Notice(where=f"{name}!A{grid.numbers[-1]}", message=message))
    grid.text_format = TextFormat(encoding=given.encoding, delimiter=delimiter, doubtful=given.doubtful)
    return grid


def _unwrapped(text: str) -> str:
    """A spreadsheet that opened the file as one column saves each line of it in quotation marks."""
    if not text.startswith('"') or not all(_WRAPPED.fullmatch(line) for line in _lines(text)):
        return text
    lines = [line.rstrip("\n")[1:-1].replace('""', '"') for line in _lines(text)]
    headed = any(sign in lines[0] for sign in ",;\t") and not re.search("[0-9]{2}|, ", lines[0])
    return "\n".join(lines) + "\n" if headed else text


def _grid(name: str, records: Iterator[tuple[int, list[str]]], lines: int, work: Work) -> Grid | None:
    """None if quotation marks have swallowed rows."""
    grid, budget = Grid(name=name), Budget()
    try:
        for number, record in records:
            if number % 2000 == 0:
                work.report(number / lines)
            joined = "".join(record)
            if not joined or joined.isspace():
                continue
            row: list[Cell] = list(map(str.strip, record))
            if '="' in joined:
                row = [guarded[1] if (guarded := _GUARDED.fullmatch(str(cell))) else cell for cell in row]
            while len(row) > limits.MOST_COLUMNS:
                if row.pop() != "":
                    raise limits.too_many("columns")
            if len(grid.rows) >= limits.MOST_ROWS:
                raise limits.too_many("rows")
            budget.spend(len(row))
            grid.rows.append(row)
            grid.numbers.append(number)
    except csv.Error:
        return None
    grid.columns = list(range(max(map(len, grid.rows), default=0)))
    return grid


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Numbered as a spreadsheet would show them."""
    if delimiter == " ":
        yield from _line_by_line(text, delimiter)
        return
    width = 0
    for number, record in enumerate(csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=True), 1):
        for cell in record if "\n" in "".join(record) else ():
            rest = cell.partition("\n")[2]
            swallowed = rest.count(delimiter) >= width - 1 > 0 and (len(record) != width or cell.count("\n") > 1)
            if swallowed and (len(record) != width or cell.count(delimiter) >= width * cell.count("\n") - width):
                raise csv.Error
        width = max(width, len(record))
        yield number, record


def _lines(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start) + 1 or len(text)
        if end - start > limits.MEGABYTE:
            raise limits.too_many("columns" if text.count(",", start, end) > limits.MOST_COLUMNS else "characters")
        yield text[start:end]
        start = end


def _line_by_line(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    aligned = delimiter == " " and len(re.findall(r"\S {2,}\S", text[:2000])) > text.count("\n", 0, 2000)
    for number, line in enumerate(_lines(text), 1):
        if len(line) > csv.field_size_limit():
            raise limits.too_many("characters")
        if aligned:
            yield number, re.split(" {2,}", line.strip())
        else:
            quote = None if line.count('"') % 2 else '"'
            yield (
                number,
                next(csv.reader([line.strip(" \n")], delimiter=delimiter, skipinitialspace=True, quotechar=quote), []),
            )


def _delimiter_of(text: str) -> str:
    """The one that gives the most rows of one width. A comma loses a tie, since it may be a decimal mark."""
    sample = "".join(islice((line for line in _lines(text[: 2 * limits.MEGABYTE]) if line.strip()), _SAMPLE_LINES))

    def evenness(delimiter: str) -> float:
        try:
            rows = list(csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            rows = [line.split(delimiter) for line in sample.splitlines()]
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if not widths:
            return 0
        width, even = widths.most_common(1)[0]
        # Rows that are split at all count for something, as those of a triangle do.
        headed = any(len(row) >= width for row in rows[:12] if not re.search(r"\d\d", "".join(row)))
        return (even + 2 * widths.total()) / len(rows) + 0.5 * headed + (0.4 if delimiter == "\t" else 0)

    scores = {delimiter: evenness(delimiter) for delimiter in DELIMITERS if delimiter != " "}
    best = max(scores, key=scores.__getitem__)
    lines = sample.splitlines()
    if len(lines) > 1 and not any(delimiter in lines[0] for delimiter in scores):
        if len(lines[0].split()) == 1 and re.fullmatch(
            r"(?i)\W*(a?dd?ress?e?|direcci.n|endere.o|住所|地址)\W*", lines[0]
        ):
            return "\t"
        words = [word for line in lines[1:] for word in line.split()]
        if sum(bool(re.fullmatch(r"[-0-9.,:]+", word)) for word in words) * 2 > len(words) > 2 * len(lines):
            return " "
    return best
