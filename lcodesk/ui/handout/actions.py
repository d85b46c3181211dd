"""Export and Print, as the window offers them."""

import os
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from lcodesk.base.translation import tr
from lcodesk.sheets.export.ownership import ForeignFile
from lcodesk.ui.handout.caution import caution
from lcodesk.ui.handout.file_names import NOTICES, Request, ask_file_name, unused_name
from lcodesk.ui.jobs import Job, Then
from lcodesk.ui.notifying import afterwards, run_with_progress, show_message
from lcodesk.ui.session import Session

if TYPE_CHECKING:
    from lcodesk.ui.handout.dialog import HandOutDialog

_Save = Callable[[Path, Then, Callable[[list[str]], None]], None]


class ExportPreferences(Protocol):
    export_format: str
    export_folder: str

    def save(self) -> None: ...


class HandOut(QObject):
    """The writers are imported when first used, so that the window starts quickly."""

    began = Signal(object)  # the Job that writes or prints
    exported = Signal(object)  # the Path of any file
    handed_out = Signal(object)  # the Document, of any export or print

    def __init__(self, session: Session, preferences: ExportPreferences, window: QWidget) -> None:
        super().__init__(window)
        self._session, self._preferences, self._window = session, preferences, window
        self._written: dict[str, Path] = {}  # the open day's files, by format
        session.opened.connect(self._written.clear)
        self._jobs: set[Job] = set()
        self.save: _Save | None = None  # writes the whole workbook, asking before any loss
        self.is_sample: Callable[[], bool] = lambda: False

    def export(self, suggested: Path, workbook: Path | None = None) -> None:
        """As last time, with no question. `workbook` is the day's own, if it has one."""
        kind = self._preferences.export_format
        if not kind or self.is_sample() or (self._preferences.export_folder and not self._folder):
            self.export_as(suggested, workbook)
            return
        own = workbook if kind == ".xlsx" else self._written.get(kind)
        name = Request(kind).name_from((self._folder or suggested.parent) / suggested.name)
        self._write(own or unused_name(name, self._session.day.settings.date), Request(kind))

    def export_as(
        self,
        suggested: Path,
        workbook: Path | None = None,
        vehicles: Collection[str] | None = None,
        notified: Collection[str] | None = None,
    ) -> None:
        """With these drivers ticked, and notices for these stops. The format gives the name its ending."""
        dialog = self._dialog(Request(self._preferences.export_format or ".xlsx", vehicles, notified))

        def chosen() -> None:
            request = dialog.request
            is_save = workbook and request.is_whole_day and request.kind == ".xlsx"
            base = suggested if is_save or not self._folder else self._folder / suggested.name
            afterwards(self, lambda: self._ask_name(request.name_from(base), request))

        dialog.accepted.connect(chosen)

    def print_preview(self) -> None:
        if not self._session.report.routes:
            show_message(self._window, tr("There are no routes to hand out. Plan the day first."))
            return
        dialog = self._dialog(None)
        dialog.accepted.connect(lambda: afterwards(self, partial(self._print, dialog.request.vehicles)))

    def shutdown(self) -> None:
        """A file that is not finished is not written at all."""
        for job in self._jobs:
            job.abandon()
            job.wait()

    @property
    def _folder(self) -> Path | None:
        """Last time's, if it can still be reached."""
        folder = self._preferences.export_folder
        return Path(folder) if os.path.isdir(folder) else None  # noqa: PTH112, since `is_dir` raises on a locked share

    def _remember(self, kind: str, folder: Path | None) -> None:
        preferences = self._preferences
        if not self.is_sample():
            preferences.export_format, preferences.export_folder = kind, str(folder or preferences.export_folder)
            preferences.save()

    def _dialog(self, offered: Request | None) -> "HandOutDialog":
        from lcodesk.ui.handout.dialog import HandOutDialog

        self._session.interrupt()
        dialog = HandOutDialog(self._session, self._window, offered)
        dialog.open()
        return dialog

    def _ask_name(self, suggested: Path, request: Request) -> None:
        path = ask_file_name(self._window, tr("Export"), suggested, request.endings)
        if path is not None:
            self._write(path, request, chosen=True)

    def _write(self, path: Path, request: Request, chosen: bool = False) -> None:
        document, vehicles, notices = self._session.document, request.vehicles, request.kind == NOTICES
        kind, faults = path.suffix.lower().replace(".xlsm", ".xlsx"), caution(self._session.report)

        def announce() -> None:
            if request.is_whole_day:
                self._written[kind] = path
            if request.is_whole_day and chosen:
                self._remember(kind, path.parent)
            pages = tr("Exported a page for each driver to {folder}", folder=path.parent)
            self._session.say(f"{pages if kind == '.html' else tr('Exported {file}', file=path)}    {faults}".rstrip())
            self.exported.emit(path)
            self.handed_out.emit(document)

        if self.save and request.is_whole_day and kind == ".xlsx":
            self.save(path, announce, self._warn)
            return

        def work(job: Job) -> list[str] | ForeignFile:
            from lcodesk.render.files import export_file
            from lcodesk.sheets.export.handout import Handout
            from lcodesk.sheets.write import export_notices

            try:
                if notices:
                    return export_notices(path, document, Handout(vehicles=vehicles, notified=request.notified))
                return export_file(path, document, vehicles, job.report, job.should_stop)
            except ForeignFile as refusal:
                return refusal

        def done(result: list[str] | ForeignFile) -> None:
            if isinstance(result, ForeignFile):
                again = partial(self._ask_name, path.with_suffix(path.suffix.lower()), request)
                show_message(self._window, str(result)).accepted.connect(lambda: afterwards(self, again))
            else:
                announce()
                self._warn(result)

        self._watch(run_with_progress(self._window, tr("Writing {name}", name=path.name), work, done))

    def _print(self, vehicles: Collection[str] | None) -> None:
        from lcodesk.ui.handout.printing import ask_printer, print_sheets

        document = self._session.document
        if printer := ask_printer(self._window, document.day):
            file = printer.outputFileName()

            def work(job: Job) -> list[str]:
                return print_sheets(printer, document, vehicles, job.report, job.should_stop)

            def done(warnings: list[str]) -> None:
                self._session.say(
                    tr("Exported {file}", file=file) if file else tr("The sheets were sent to the printer.")
                )
                self._remember(self._preferences.export_format or ".xlsx", None)
                self.handed_out.emit(document)
                self._warn(warnings)

            self._watch(run_with_progress(self._window, tr("Printing"), work, done))

    def _warn(self, warnings: list[str]) -> None:
        if warnings:
            show_message(self._window, "\n\n".join(warnings))

    def _watch(self, job: Job) -> None:
        self._jobs.add(job)
        self.began.emit(job)
        job.ended.connect(lambda: self._jobs.discard(job))
