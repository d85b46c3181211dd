"""The formats that a plan is handed out in, and asking what to call the file."""

import datetime
import glob
import os
from collections.abc import Collection
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QFileDialog, QWidget

from lcodesk.base.translation import mark, tr


class Format(NamedTuple):
    name: str
    purpose: str


NOTICES = "notices"
FORMATS = {  # by their endings, except for the notices, which are a workbook too
    ".xlsx": Format(mark("Excel workbook"), mark("A sheet like this for each driver, and the whole day to reopen.")),
    ".pdf": Format(mark("PDF"), mark("The drivers' sheets, to print or send.")),
    ".html": Format(mark("Phone pages"), mark("A file for each driver, to send by any messenger.")),
    NOTICES: Format(mark("Arrival notices"), mark("A list for a mail merge, with a message for each customer.")),
    ".csv": Format(mark("CSV"), mark("A row for each stop, for other systems.")),
    ".gpx": Format(mark("GPX"), mark("The routes, for navigators.")),
}


class Request(NamedTuple):
    """What to export. None stands for all."""

    kind: str  # a key of `FORMATS`
    vehicles: Collection[str] | None = None
    notified: Collection[str] | None = None  # the stops that get a notice

    @property
    def endings(self) -> list[str]:
        """That the file may be given in place of the one that is offered."""
        return [".csv"] if self.kind == NOTICES else [kind for kind in FORMATS if kind != NOTICES]

    @property
    def is_whole_day(self) -> bool:
        return self.vehicles is None and self.kind != NOTICES

    def name_from(self, base: Path) -> Path:
        """Notices and a selection get names of their own, so that they do not replace the whole day's file."""
        from lcodesk.sheets.export.phone_files import name_part

        parts, chosen = [base.stem], list(self.vehicles or ())
        if self.kind == NOTICES:
            parts += [tr("Arrival notices")] + [tr("Changes")] * (self.notified is not None)
        if chosen and self.kind != ".html":  # each phone page is named for its vehicle anyway
            parts.append(tr("{count} routes", count=len(chosen)) if chosen[1:] else name_part(chosen[0]))
        return base.with_name(" - ".join(parts) + (".xlsx" if self.kind == NOTICES else self.kind))


def unused_name(path: Path, date: datetime.date | None) -> Path:
    """Order systems give each day's file the same name, and yesterday's plan must stay."""

    def is_taken(name: Path) -> bool:
        pages = name.parent.glob(f"{glob.escape(name.stem)} - *.html") if name.suffix == ".html" else ()
        return os.path.lexists(name) or any(pages)

    dated = f"{path.stem} {date or datetime.date.today()}"
    stems = chain([path.stem, dated], (f"{dated} ({number})" for number in count(2)))
    return next(name for stem in stems if not is_taken(name := path.with_stem(stem)))


def ask_file_name(window: QWidget, title: str, suggested: Path, others: Collection[str] = ()) -> Path | None:
    """The name gets the ending of `suggested`, unless it was typed with one of the `others`."""
    suffix = suggested.suffix.lower()
    name, _ = QFileDialog.getSaveFileName(window, title, str(suggested), f"{tr(FORMATS[suffix].name)} (*{suffix})")
    if not name or name.lower().endswith((suffix, *others)):
        return Path(name) if name else None
    # The dialog asked about replacing the name without its ending, so one that exists with it is shown again.
    path = Path(name + suffix)
    return ask_file_name(window, title, path, others) if path.exists() else path
