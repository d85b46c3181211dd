"""The toolbar: the morning's steps from left to right."""

from typing import cast

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from lcodesk.base.translation import number_text, tr
from lcodesk.ui.icons import icon
from lcodesk.ui.keeping.preferences import Preferences
from lcodesk.ui.planning.scenarios import GOALS
from lcodesk.ui.session import Session
from lcodesk.ui.shell.commands import Commands
from lcodesk.ui.shell.find import Find
from lcodesk.ui.theme import set_role
from lcodesk.ui.widgets import choice_box

_SECONDS = (2, 10, 30, 60, 300)


class Toolbar(QToolBar):
    goal_chosen = Signal(str)

    def __init__(self, do: Commands, session: Session, preferences: Preferences) -> None:
        super().__init__(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        self._session, self._preferences = session, preferences
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggleViewAction().setVisible(False)
        self.addActions([do.open, do.save])
        self.addSeparator()
        self._add_planning(do)
        self.addSeparator()
        self._add_pictures(do.undo, do.redo)
        self.addSeparator()
        self._add_late_orders(do)
        self.addAction(do.what_if)
        self.addSeparator()
        self.addActions([do.export, do.print])
        self._button(do.export).addActions([do.export_as, do.show_export])
        self._button(do.export).setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(gap)
        self.finder = Find(session)
        self.addWidget(self.finder)
        self._add_pictures(do.settings)
        session.day_changed.connect(self._show_day)
        session.searching_changed.connect(self._show_day)
        self._show_day()

    def _add_planning(self, do: Commands) -> None:
        self.addAction(do.plan)
        plan = self.widgetForAction(do.plan)
        do.plan.setIcon(icon("plan", "on_accent"))
        do.plan.setIconVisibleInMenu(False)
        set_role(plan, "primary")
        # Its text changes, and the buttons after it must not move under the pointer.
        plan.setMinimumWidth(plan.fontMetrics().horizontalAdvance(tr("Plan again")) + 64)
        self.addAction(do.stop)
        times = {None: tr("Automatic")} | {seconds: _time_text(seconds) for seconds in _SECONDS}
        self.time = choice_box(times, self._preferences.seconds)
        self.time.setAccessibleName(tr("Planning time"))
        self.time.setToolTip(tr("How long to search. Automatic ends once the plan has settled."))
        self.time.currentIndexChanged.connect(self._choose_time)
        self._preferences.seconds = self.time.currentData()
        self.goal = choice_box({goal: tr(text) for goal, text in GOALS.items()})
        self.goal.setAccessibleName(tr("Goal"))
        self.goal.setToolTip(tr("What makes one plan better than another."))
        self.goal.activated.connect(self._choose_goal)
        for box in (self.time, self.goal):
            self.addWidget(box)

    def _add_late_orders(self, do: Commands) -> None:
        menu = QMenu(tr("Add stops"), self, icon=icon("add"))
        menu.addActions([do.add_stop, do.paste, do.add_file])
        self._late = menu.menuAction()
        self.addAction(self._late)
        button = self._button(self._late)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        # Qt never tells the button that the pointer left it for the menu, so it would stay lit.
        menu.aboutToHide.connect(lambda: button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False))

    def _add_pictures(self, *actions: QAction) -> None:
        for action in actions:
            self.addAction(action)
            self._button(action).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def _button(self, action: QAction) -> QToolButton:
        return cast(QToolButton, self.widgetForAction(action))

    def _choose_time(self) -> None:
        self._preferences.seconds = self.time.currentData()

    def _choose_goal(self) -> None:
        goal = self.goal.currentData()
        self._show_day()  # the box shows the day's goal, which has not changed yet
        self.goal_chosen.emit(goal)

    def _show_day(self) -> None:
        session = self._session
        self.goal.setCurrentIndex(self.goal.findData(session.day.settings.goal))
        for part in (self.goal, self.time):
            part.setEnabled(bool(session.openings) and not session.searching)
        self.finder.setEnabled(bool(session.openings))
        self._late.setEnabled(bool(session.openings))


def _time_text(seconds: int) -> str:
    if seconds < 60:
        return tr("{seconds} s", seconds=number_text(seconds))
    return tr("{minutes} min", minutes=number_text(seconds // 60))
