"""The window's own actions, with their shortcuts. The main window connects them."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence

from lcodesk.base.translation import tr
from lcodesk.ui.icons import icon
from lcodesk.ui.session import Session
from lcodesk.ui.widgets import menu_text, tip

Keys = QKeySequence.StandardKey


class Commands(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, make = session, self._action
        self.open = make(tr("Open…"), "open", Keys.Open, tr("Open orders, or a saved plan"))
        self.review = make(tr("Review the import…"), "sheet")
        self.answers = make(tr("Remembered answers…"))
        self.template = make(tr("Make a blank template…"))
        self.save = make(tr("Save"), "save", Keys.Save, tr("Save everything as one workbook"))
        self.save_as = make(tr("Save as…"), keys="Ctrl+Shift+S")
        self.export = make(tr("Export"), "export", "Ctrl+E", tr("Route sheets, in the same format and folder each day"))
        self.export_as = make(tr("Export as…"), keys="Ctrl+Shift+E")
        self.show_export = make(tr("Open the folder of the export"))
        self.show_export.setEnabled(False)
        self.print = make(tr("Print…"), "print", Keys.Print, tr("Print a sheet for each driver"))
        self.quit = make(tr("Quit"), keys="Ctrl+Q")

        self.undo = make(tr("Undo"), "undo", Keys.Undo)
        self.redo = make(tr("Redo"), "redo", Keys.Redo)
        self.redo.setShortcuts(
            [*{keys.toString(): keys for keys in [QKeySequence("Ctrl+Y"), *self.redo.shortcuts()]}.values()]
        )
        self.add_stop = make(tr("Add a stop…"), "add", "Ctrl+N")
        self.paste = make(tr("Paste stops from Excel"), keys=Keys.Paste)
        self.add_file = make(tr("Add stops from a file…"), keys="Ctrl+Shift+O")
        self.find = make(tr("Find a stop"), "find", Keys.Find)
        self.settings = make(tr("Settings…"), "settings", "Ctrl+,", tr("Settings"))

        self.plan = make(tr("Plan"), "plan", "F5", tr("Make the routes, or go on improving them"))
        self.stop = make(tr("Stop planning"), "stop", "Shift+F5", tr("Stop, and keep the best plan so far"))
        self.stop.setIconText(tr("&Stop").replace("&", ""))  # the verb, which translators must tell from the noun
        self.clear = make(tr("Clear all unlocked routes"))
        self.what_if = make(tr("What if…"), "van", explained=tr("Try one vehicle fewer and one more"))
        self.goals = make(tr("Compare the goals…"))
        self.compare = make(tr("Compare with the earlier plan…"), "compare")

        self.tables = make(tr("Show or hide the tables"), keys="Ctrl+J")
        self.help = make(tr("Help on what is shown"), keys="F1")
        self.guide = make(tr("A dispatcher's guide"))
        self.about = make(tr("About LCO Desk"), "info")
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)
        self.settings.setMenuRole(QAction.MenuRole.PreferencesRole)
        self.about.setMenuRole(QAction.MenuRole.AboutRole)
        for signal in (session.changed, session.searching_changed, session.undo_stack.indexChanged):
            signal.connect(self._enable)
        self._enable()

    def _action(self, text: str, picture: str = "", keys: Keys | str = "", explained: str = "") -> QAction:
        action = QAction(text, self)
        action.setIconText(text.rstrip("…"))
        if picture:
            action.setIcon(icon(picture))
        if keys:
            action.setShortcuts([QKeySequence(keys)] if isinstance(keys, str) else QKeySequence.keyBindings(keys))
        if explained:
            shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(f"{explained} ({shortcut})" if shortcut else explained)
        return action

    def _enable(self) -> None:
        session, history = self._session, self._session.undo_stack
        idle, planned = not session.searching, bool(session.plan.routes)
        for action in (self.save, self.save_as, self.add_stop, self.add_file, self.find, self.tables):
            action.setEnabled(bool(session.openings))
        for action in (self.export, self.export_as, self.print, self.clear, self.what_if, self.goals):
            action.setEnabled(planned and idle)
        self.plan.setEnabled(idle and bool(session.day.stops))
        self.plan.setText(tr("Plan again") if planned and idle else tr("Plan"))
        self.plan.setIconText(self.plan.text())
        self.stop.setEnabled(not idle)
        self.undo.setEnabled(history.canUndo() or not idle)
        self.redo.setEnabled(history.canRedo() and idle)
        _name(self.undo, tr("Undo: {step}", step=history.undoText()) if history.canUndo() and idle else tr("Undo"))
        _name(self.redo, tr("Redo: {step}", step=history.redoText()) if history.canRedo() else tr("Redo"))


def _name(action: QAction, text: str) -> None:
    action.setText(menu_text(text))
    action.setToolTip(tip(text))
