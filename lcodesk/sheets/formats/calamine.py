"""python-calamine, in a process of its own.

On a damaged file it may abort, which would take the window and its unsaved work with it. It also has no Cancel.
"""

import io
import os
import pickle
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

from lcodesk.base.progress import POLL_SECONDS, Work
from lcodesk.model.sites import Cell
from lcodesk.sheets.formats import limits
from lcodesk.sheets.formats.grid import Merge

_FLAG = "--read-with-calamine"
_MOST_MEMORY = 3000 * limits.MEGABYTE
_BYTES_A_SECOND = 2 * limits.MEGABYTE


class Values(NamedTuple):
    """One sheet's filled cells, by row and column from 0."""

    name: str
    hidden: bool
    rows: dict[int, dict[int, Cell]]
    merges: list[Merge]


def calamine_sheets(data: bytes, work: Work) -> list[Values]:
    """Raises ValueError if the file cannot be read."""
    module = [] if getattr(sys, "frozen", False) else ["-m", "lcodesk"]
    started = time.monotonic()
    # Files and not pipes: on Windows the child's console may keep a pipe open after the child is killed.
    with TemporaryFile() as given, TemporaryFile() as answer:
        given.write(data)
        given.seek(0)
        with subprocess.Popen(
            [sys.executable, *module, _FLAG],
            cwd=Path(__file__).resolve().parents[3] if module else os.curdir,  # so that it finds this very package
            stdin=given,
            stdout=answer,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ) as child:
            try:
                while child.poll() is None:
                    work.report_paced(started, 1 + len(data) / _BYTES_A_SECOND, "")
                    time.sleep(POLL_SECONDS)
            finally:
                child.kill()
        if child.returncode:
            raise ValueError("calamine failed")
        answer.seek(0)
        return pickle.load(answer)


def serve_calamine(words: Sequence[str]) -> int | None:
    """The exit status, if this process was started by `calamine_sheets`."""
    if list(words) != [_FLAG]:
        return None
    if sys.platform == "linux":  # which would promise any amount, and then start to swap
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, _MOST_MEMORY))
    try:
        with os.fdopen(0, "rb") as given, os.fdopen(1, "wb") as answer:
            pickle.dump(list(_sheets(given.read())), answer)
    except BaseException:  # a panic is no Exception
        return 1
    return 0


def _sheets(data: bytes) -> Iterator[Values]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for index, about in enumerate(book.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_index(index)
        top, left = sheet.start or (0, 0)
        rows: dict[int, dict[int, Cell]] = {
            row: {column: cell for column, cell in enumerate(cells, left) if not isinstance(cell, str) or cell.strip()}
            for row, cells in enumerate(sheet.to_python(), top)
        }
        merges = [Merge(a[0] + 1, a[1], b[0] + 1, b[1]) for a, b in sheet.merged_cell_ranges or ()]
        yield Values(about.name, about.visible != SheetVisibleEnum.Visible, rows, merges)
