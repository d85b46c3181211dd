"""Files to a document: the user's own, a workbook that we saved, or a benchmark instance."""

import gc
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike
from pathlib import Path

from lcodesk.base.errors import InputError
from lcodesk.base.progress import OnProgress, ShouldStop, Work
from lcodesk.base.translation import tr
from lcodesk.model.plan import Document
from lcodesk.sheets.benchmark_files.instance import is_vrplib, read_vrplib
from lcodesk.sheets.formats.any_file import file_bytes, naming, read_grids
from lcodesk.sheets.formats.grid import Grid, TextFormat
from lcodesk.sheets.importing.assembly.document import assemble
from lcodesk.sheets.importing.assembly.late_orders import with_late_orders
from lcodesk.sheets.importing.choices.flags import PAIRED_FLAGS, apply_choices
from lcodesk.sheets.importing.choices.overrides import Overrides, overridden
from lcodesk.sheets.importing.draft import Draft, Sheet
from lcodesk.sheets.importing.guessing.evidence import most_contain, possible_loads
from lcodesk.sheets.importing.guessing.whole_draft import guess_draft
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, LOCATING, PICKUPS
from lcodesk.sheets.parse.cells import listed
from lcodesk.sheets.workbook.read import is_our_workbook, read_workbook

_PLACE = r", |[市区町村]|[^\W\d] +[0-9]|[0-9] +[^\W\d]"  # what nearly any address has


@contextmanager
def _without_collection() -> Iterator[None]:
    """Reading makes millions of objects and no cycles, so the collector would only walk them again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@_without_collection()
def read_files(
    paths: Iterable[str | PathLike[str]],
    overrides: Overrides | None = None,
    on_progress: OnProgress = None,
    should_stop: ShouldStop = None,
    add_customers: Callable[[Draft], object] | None = None,
) -> Document:
    """Files given with a saved workbook add their orders to its day. Raises `InputError` or `Cancelled`."""
    overrides, work = overrides or Overrides(), Work(on_progress, should_stop)
    whole, others = read_whole([Path(path) for path in paths], work)
    if not others:
        if whole is None:
            raise InputError(tr("Name a file to read."))
        if flag := next((name for name in PAIRED_FLAGS if getattr(overrides, name)), None):
            raise InputError(tr("{flag} is for your own spreadsheets. This file does not need it.", flag=f"--{flag}"))
        return _overridden(whole, overrides)
    draft = draft_of(others, work.part(0, 0.6))
    apply_choices(draft, overrides)
    if add_customers is not None:
        add_customers(draft)
    if whole is not None:
        draft.depots, draft.has_depot = whole.day.depots, True
        draft.date = draft.date or whole.day.settings.date
    _require_stops(draft)
    reading = work.part(0.6, 1, tr("Reading the orders…"))
    if whole is None:
        return assemble(draft, overrides, reading).document
    return _overridden(joined(whole, assemble(draft, None, reading).document, draft), overrides)


def read_whole(paths: Sequence[Path], work: Work) -> tuple[Document | None, list[Path]]:
    """The one file that needs no understanding, if there is one; and the others."""
    whole, others = None, []
    for path in dict.fromkeys(paths):
        file_bytes(path)  # the limits hold for every reader
        with naming(path):
            saved = is_our_workbook(path)
            instance = not saved and is_vrplib(path)
        if not saved and not instance:
            others.append(path)
        elif whole is not None:
            raise InputError(
                tr("{file} holds a whole day, as another of these files does. Open one at a time.", file=path.name)
            )
        else:
            whole = read_workbook(path, work.on_progress, work.should_stop) if saved else read_vrplib(path)
    return whole, others


def draft_of(paths: Sequence[Path], work: Work, formats: Mapping[str, TextFormat] | None = None) -> Draft:
    """`formats` are the user's choices for text files, by file name."""
    grids: list[Grid] = []
    for index, path in enumerate(paths):
        part = work.part(
            0.9 * index / len(paths), 0.9 * (index + 1) / len(paths), tr("Opening {file}…", file=path.name)
        )
        grids += read_grids(path, part, (formats or {}).get(path.name)) or [Grid(name=path.name, file=path.name)]
    return guess_draft(grids, work.part(0.9, 1, tr("Finding the columns…")))


def joined(whole: Document, late: Document, draft: Draft | None = None) -> Document:
    """`whole` with the orders of `late`, which was read from `draft`."""
    has_ids = draft is None or any(sheet.has("id") for sheet in draft.with_role("stops"))
    added = with_late_orders(whole.day, late, numbered_rows=not has_ids)
    return replace(whole, day=added.day, notices=(*whole.notices, *added.notices), questions=late.questions)


def has_stops(draft: Draft) -> bool:
    """Whether some table can be read as stops: placed by its own columns, or by a table of distances."""
    by_name = draft.with_role("distances", "durations", "legs") or draft.lookups
    sheets = draft.with_role("stops")
    told = (*LOCATING, *DELIVERIES, *PICKUPS, "customer")
    return any(sheet.has(*told) or (by_name and sheet.has("id", "name")) for sheet in sheets)


def _require_stops(draft: Draft) -> None:
    sheet = max(draft.with_role("stops")[:1] or draft.sheets, key=lambda each: len(each.headers))
    if not has_stops(draft) and not _is_worth_asking(sheet):
        if sheet.doubt:
            raise InputError(f"{sheet.name}: {sheet.doubt}")
        message = tr(
            "No stops were found: no table has positions, addresses or quantities. {sheet} has the columns: {headers}. "
            "Add the file of orders, or say what the columns mean, as in --column lat=HEADER.",
            sheet=sheet.name,
            headers=listed(sheet.headers),
        )
        raise InputError(message)


def _is_worth_asking(sheet: Sheet) -> bool:
    """Little is understood, but there are figures or destinations, and a question can ask what they are."""
    figures, wide = len(possible_loads(sheet)), len(sheet.headers) > 3
    telling = figures > 1 or (wide and (figures > 0 or any(h.says("stop", "delivery") for h in sheet.header_words)))
    places = any(most_contain(sheet.sample(column), _PLACE) for column in range(len(sheet.header_words)))
    return sheet.role == "stops" and len(sheet.rows) > 2 and (telling or places)


def _overridden(document: Document, overrides: Overrides) -> Document:
    day = overridden(document.day, overrides)
    if day is document.day:
        return document
    imported = document.imported_plan and document.imported_plan.within(day)
    return replace(document, day=day, plan=document.plan.within(day), imported_plan=imported)
