"""The menu bar."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar

from lcodesk.base.translation import tr
from lcodesk.sheets.workbook.samples import samples
from lcodesk.ui.keeping.preferences import Preferences
from lcodesk.ui.shell.commands import Commands
from lcodesk.ui.shell.workspace import Workspace
from lcodesk.ui.widgets import menu_text

Open = Callable[[Sequence[Path]], None]


def fill_menus(bar: QMenuBar, do: Commands, workspace: Workspace, preferences: Preferences, open_files: Open) -> None:
    desk, customers = workspace.desk, workspace.customers
    recent, tries = QMenu(tr("Open recent"), bar), QMenu(tr("Try a sample"), bar)
    recent.aboutToShow.connect(partial(_list_recent, recent, preferences, open_files))
    for sample in samples():
        tries.addAction(sample.title, partial(open_files, [sample.path]))
    opening = [do.open, recent.menuAction(), tries.menuAction(), do.template, do.review, do.answers]
    handing = [do.export, do.export_as, do.print]
    listing = [customers.show_action, customers.import_action, customers.export_action]
    menus: dict[str, Iterable[QAction | None]] = {
        tr("&File"): [*opening, None, *listing, None, do.save, do.save_as, None, *handing, None, do.quit],
        tr("&Edit"): [do.undo, do.redo, None, do.add_stop, do.paste, do.add_file, None, do.find, None, do.settings],
        tr("&Plan"): [do.plan, do.stop, do.clear, None, do.what_if, do.goals, do.compare],
        tr("&Adjust"): desk.edit_actions,
        tr("&Roads"): workspace.roads.actions,
        tr("&View"): [*desk.view_actions, None, *workspace.tab_actions, do.tables],
        tr("&Help"): [do.help, do.guide, None, do.about],
    }
    closing = workspace.roads.closing
    needed = {do.answers: _has_answers, closing.menu.menuAction(): lambda: closing.any_closed}  # or out of sight
    for title, actions in menus.items():
        menu = bar.addMenu(title)
        for action in actions:
            if action is None:
                menu.addSeparator()
            else:
                menu.addAction(action)
        for action in needed.keys() & menu.actions():
            menu.aboutToShow.connect(lambda action=action: action.setVisible(needed[action]()))


def _has_answers() -> bool:
    from lcodesk.store.mappings import Mappings  # it brings in the readers, which would slow the start

    mappings = Mappings()
    return bool(mappings.answers() or mappings.notices)


def _list_recent(menu: QMenu, preferences: Preferences, open_files: Open) -> None:
    menu.clear()
    for name in preferences.recent:
        menu.addAction(menu_text(name), partial(open_files, [Path(name)]))
    if not preferences.recent:
        menu.addAction(tr("None yet")).setEnabled(False)
