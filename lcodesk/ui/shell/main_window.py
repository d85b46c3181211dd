"""The main window, which joins the parts and their commands."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import cast

from PySide6.QtCore import QByteArray, QEvent, QMimeData, QSize, QUrl
from PySide6.QtGui import QAction, QCloseEvent, QDesktopServices, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QApplication, QMainWindow

from lcodesk.base.translation import tr
from lcodesk.model.plan import Document
from lcodesk.ui.carrying.usual_drivers import UsualDrivers
from lcodesk.ui.forms.settings_dialog import SettingsDialog
from lcodesk.ui.handout.actions import HandOut
from lcodesk.ui.jobs import Job, stop_all_jobs
from lcodesk.ui.keeping.opening import Opening
from lcodesk.ui.keeping.preferences import Preferences
from lcodesk.ui.keeping.saving import Saving
from lcodesk.ui.notifying import show_message
from lcodesk.ui.planning.choices import Choices
from lcodesk.ui.planning.earlier import EarlierPlans
from lcodesk.ui.planning.planner import Planner
from lcodesk.ui.planning.search import get_ready, warm_up
from lcodesk.ui.planning.side_by_side import SideBySide
from lcodesk.ui.session import Session
from lcodesk.ui.shell.about import About
from lcodesk.ui.shell.commands import Commands
from lcodesk.ui.shell.manual import Help
from lcodesk.ui.shell.menus import fill_menus
from lcodesk.ui.shell.pages import Pages
from lcodesk.ui.shell.remedies import remedies
from lcodesk.ui.shell.toolbar import Toolbar
from lcodesk.ui.shell.welcome import Welcome
from lcodesk.ui.shell.workspace import Workspace
from lcodesk.ui.theme import current, use_theme
from lcodesk.ui.widgets import ShortLabel

_MESSAGE_MS = 15_000


class MainWindow(QMainWindow):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        self.preferences, self._may_close, self._is_shut = preferences, False, False
        self.session = session = Session(self)
        self.commands, self.planner, self.earlier = (
            Commands(session, self),
            Planner(session, self),
            EarlierPlans(session, self),
        )
        self.workspace = Workspace(session, self.planner, self.earlier, preferences.layout, self)
        self.saving = Saving(session, preferences, self)
        self.opening = Opening(session, self.saving, preferences, self.workspace.roads.adopt, self)
        self.choices = Choices(session, self.planner, self.earlier, preferences, self.workspace.prepare, self)
        self.hand_out = HandOut(session, preferences, self)
        self.drivers = UsualDrivers(session, self.workspace.customers.list, lambda: self.opening.is_sample, self)
        self._passed_on: Document | None = None
        self.help = Help(self)
        self._arrange()
        self._connect_commands()
        self._connect_parts()
        self._connect_days()
        self._show_state()

    def start(self, files: Sequence[Path]) -> None:
        """What happens once the window is on the screen."""
        if self.preferences.trouble:
            self.session.say(tr(self.preferences.trouble))
        self.opening.recovery.offer(otherwise=lambda: self.opening.open(files) if files else None)
        Job(warm_up).begin()
        self.session.opened.connect(lambda: Job(partial(get_ready, self.session.day, self.preferences.options)).begin())

    def shut_down(self) -> None:
        """Ends every thread and child process."""
        if self._is_shut:
            return
        self._is_shut = True
        self.session.interrupt()
        self.session.undo_stack.blockSignals(True)  # it would announce its own destruction as a change
        for part in (self.opening, self.hand_out, self.workspace.roads):
            part.shutdown()
        stop_all_jobs()
        self.opening.memory.shut_down()
        self.saving.autosave.shut_down(keep=self.saving.unsaved and not self._may_close)
        self.preferences.geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        self.preferences.layout = self.workspace.sizes
        self.preferences.save()

    def event(self, event: QEvent) -> bool:
        # Qt would wipe the status bar's message as soon as the pointer passes over a menu or a button.
        return event.type() == QEvent.Type.StatusTip or super().event(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.workspace.finish_typing()
        self.session.interrupt()
        if self.saving.unsaved and not self._may_close and not self._is_shut:
            event.ignore()
            self.saving.before_leaving(self._close_now)
        else:
            self.shut_down()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if files := _files_in(event.mimeData()):
            event.acceptProposedAction()
            self._take_dropped(files)

    def _take_dropped(self, files: list[Path]) -> None:
        """A map goes first, so that orders that come with it are found on it."""
        others = [path for path in files if path.suffix.lower() != ".pbf"]
        then = partial(self.opening.drop, others) if others else None
        if maps := [path for path in files if path not in others]:
            self.workspace.roads.choose_map(then, maps[0])
        elif then:
            then()

    def _arrange(self) -> None:
        self.toolbar = Toolbar(self.commands, self.session, self.preferences)
        self.addToolBar(self.toolbar)
        fill_menus(self.menuBar(), self.commands, self.workspace, self.preferences, self.opening.open)
        self.welcome = Welcome(self.commands, self.preferences.recent)
        self.pages = Pages(self.session, self.welcome, self.workspace, self.opening)
        self.setCentralWidget(self.pages)
        self.distances = ShortLabel("muted")
        self.distances.setContentsMargins(0, 0, 8, 0)
        self.statusBar().addPermanentWidget(self.distances)
        self.statusBar().setSizeGripEnabled(False)
        if not self.restoreGeometry(QByteArray.fromBase64(self.preferences.geometry.encode())):
            self.resize(self.screen().availableSize().boundedTo(QSize(1600, 960)) - QSize(8, 40))

    def _connect_commands(self) -> None:
        do, opening, choices, workspace = self.commands, self.opening, self.choices, self.workspace
        acts: dict[QAction, Callable[[], object]] = {
            do.open: opening.choose,
            do.review: opening.review,
            do.answers: opening.show_answers,
            do.template: opening.make_template,
            do.save: self.saving.save,
            do.save_as: self.saving.save_as,
            do.export: lambda: self.hand_out.export(self.saving.suggested_path, self.saving.path),
            do.export_as: lambda: self.hand_out.export_as(self.saving.suggested_path, self.saving.path),
            do.show_export: lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(do.show_export.data())),
            do.print: self.hand_out.print_preview,
            do.quit: self.close,
            do.undo: self.session.undo,
            do.redo: self.session.redo,
            do.add_stop: workspace.add_stop,
            do.paste: opening.paste,
            do.add_file: opening.choose_late_orders,
            do.find: self.toolbar.finder.begin,
            do.settings: self._open_settings,
            do.plan: choices.plan,
            do.stop: self.planner.stop,
            do.clear: choices.clear,
            do.what_if: choices.what_if,
            do.goals: choices.compare_goals,
            do.compare: choices.compare,
            do.tables: workspace.drawer.toggle,
            do.help: lambda: self.help.show(self.pages.topic),
            do.guide: lambda: self.help.show("guide.md"),
            do.about: lambda: About(self).open(),
        }
        for action, act in acts.items():
            action.triggered.connect(workspace.finish_typing)
            action.triggered.connect(lambda _=False, act=act: act())

    def _connect_parts(self) -> None:
        session, workspace = self.session, self.workspace
        session.said.connect(lambda text: self.statusBar().showMessage(text, _MESSAGE_MS))
        session.undo_stack.indexChanged.connect(self.statusBar().clearMessage)  # it spoke of the step before
        for signal in (session.day_changed, session.searching_changed, self.saving.changed, self.earlier.changed):
            signal.connect(self._show_state)
        self.welcome.chosen.connect(lambda path: self.opening.open([path]))
        self.opening.stops_added.connect(workspace.adviser.note_late_orders)
        workspace.tables["stops"].view.rows_pasted.connect(self.opening.paste)
        self.toolbar.finder.found.connect(workspace.show_stop)
        self.toolbar.goal_chosen.connect(self.choices.choose_goal)
        workspace.customers.folder = lambda: self.preferences.folder
        workspace.remedies_wanted.connect(self._try_remedies)
        self.planner.failed.connect(lambda message: show_message(self, message))
        self.planner.stopping.connect(self.saving.autosave.give_way_to)
        workspace.desk.export_wanted.connect(
            lambda *told: self.hand_out.export_as(self.saving.suggested_path, self.saving.path, *told)
        )
        self.hand_out.save, self.hand_out.is_sample = self.saving.save_to, lambda: self.opening.is_sample
        self.hand_out.exported.connect(self._offer_folder)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._use_theme)

    def _connect_days(self) -> None:
        """What one day passes on to the next."""
        usual = self.workspace.summary.usual
        usual.options = lambda: self.preferences.options
        usual.plan_wanted.connect(self.choices.plan)
        usual.forget_wanted.connect(self.drivers.forget)
        usual.last_wanted.connect(self.drivers.keep_last)
        usual.served_by_others = self.drivers.served_by_others
        self.opening.leftovers_found.connect(self.workspace.leftovers.offer)
        self.saving.saved.connect(self._pass_on)
        self.hand_out.handed_out.connect(self._pass_on)

    def _offer_folder(self, exported: Path) -> None:
        self.commands.show_export.setData(str(exported.parent))
        self.commands.show_export.setEnabled(True)

    def _pass_on(self, document: Document) -> None:
        if not self.opening.is_sample and document is not self._passed_on:  # an export may be a save too
            self._passed_on = document
            self.drivers.learn(document)
            self.workspace.leftovers.keep(document)

    def _try_remedies(self) -> None:
        def show() -> None:
            scenarios = remedies(self.session.report)
            dialog = SideBySide(self, self.session, tr("What would help"), scenarios, self.preferences.options)
            dialog.setProperty("topic", "guide.md#when-not-everything-fits")
            dialog.open()

        self.workspace.prepare(show)

    def _show_state(self) -> None:
        session, is_open = self.session, bool(self.session.openings)
        self.setWindowTitle(f"{self.saving.name.replace('[*]', '[*][*]')}[*] – LCO Desk" if is_open else "LCO Desk[*]")
        self.setWindowModified(self.saving.unsaved)
        self.distances.setText(session.day.distances.description if is_open else "")
        self.commands.review.setEnabled(self.opening.imported)
        self.commands.compare.setEnabled(bool(self.earlier.imported or self.earlier.previous) and not session.searching)

    def _open_settings(self) -> None:
        dialog = SettingsDialog(self, self.session, self.preferences)
        dialog.accepted.connect(self._use_theme)
        dialog.open()

    def _use_theme(self) -> None:
        before = current()
        use_theme(cast(QApplication, QApplication.instance()), self.preferences.appearance)
        if current() is not before:
            self.session.theme_changed.emit()

    def _close_now(self) -> None:
        self._may_close = True
        self.close()


def _files_in(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
