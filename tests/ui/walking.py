"""A seeded random walk through the window. File dialogs lead to one scratch folder."""

import random
import sys
from collections import Counter
from contextlib import contextmanager
from unittest.mock import patch

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QProgressDialog

from lcodesk.model.report import evaluate
from lcodesk.sheets.workbook.samples import sample_path
from lcodesk.ui.jobs import running_jobs
from tests.days import day_of, stop
from tests.ui.driving import LEFT, breathe, wait_until

TEXTS = [
    "",
    "0",
    "1",
    "7",
    "12.5",
    "900",
    "-3",
    "1e99",
    "nan",
    "8:30",
    "25:00",
    "yes",
    "no",
    "<b>A&B</b>",
    "=1+1",
    "東京",
]
# Only these are clicked: others lead out of the program, to a browser or a printer.
ANSWERS = {
    "OK",
    "Cancel",
    "Close",
    "Save",
    "Don’t save",
    "Keep this plan",
    "Take the best so far",
    "Late orders",
    "A new day",
    "Undo",
}
ANSWERS |= {"Export…", "Export", "Open", "Import", "Add", "Click on the map", "Keep"}
WEIGHTS = {"open": 1, "close": 0.4, "plan": 5, "stop": 1, "undo": 4, "redo": 2, "save": 1, "edit": 6, "drag": 4}
WEIGHTS |= {"select": 4, "adjust": 6, "command": 4, "use_table": 4, "wait": 1, "report": 5}
WEIGHTS_WHILE_PLANNING = {"open": 3, "close": 4, "plan": 2, "stop": 4, "save": 3}
ORDERS = "Id,Name,Latitude,Longitude,Weight (kg)\n" + "".join(
    f"{n},Shop {n},{47.1 + n % 5 / 100},{9.5 + n % 7 / 100},{10 * n}\n" for n in range(1, 13)
)


class Walk:
    def __init__(self, start_window, folder, seed):
        self.start_window, self.folder, self.chance = start_window, folder, random.Random(seed)
        self.user, self.done, self.errors = start_window(), Counter(), []
        self.closing = True
        (folder / "orders.csv").write_text(ORDERS, encoding="utf-8")

    def go(self, steps, closing=True):
        self.closing = closing
        with self.patched():
            for _ in range(steps):
                self.take(self.next_step())

    def rest(self):
        """Ends with the same day freshly opened and nothing running, so that memory can be compared."""
        with self.patched():
            while (step := self.step_due()) or running_jobs():
                self.take(step or self.user.settle)
            self.user.show(day_of([stop("a", 1)]))
            self.check()

    @contextmanager
    def patched(self):
        with (
            patch.object(QFileDialog, "getSaveFileName", self.name_to_save),
            patch.object(QFileDialog, "getOpenFileNames", lambda *_: ([str(self.some_file())], "")),
            patch.object(sys, "excepthook", lambda _, error, __: self.errors.append(error)),
        ):
            yield

    def take(self, step):
        self.done[step.__name__ + " while planning" * self.user.session.searching] += 1
        step()
        breathe(self.chance.choice([0, 0, 0.005, 0.03]))
        breathe(0)
        self.check()

    def check(self):
        if self.errors:
            raise self.errors[0]
        session = self.user.session
        shown, fresh = session.report, evaluate(session.day, session.plan)
        assert shown.day is session.day and shown.plan == session.plan
        assert (shown.routes, shown.unplanned, shown.violations) == (fresh.routes, fresh.unplanned, fresh.violations)
        assert all(stop in session.day.stop_numbers for stop in session.selection.stops)
        assert not any("more than once" in each.message for each in shown.violations)

    def step_due(self):
        """The only thing that a user could do now, if there is one."""
        if not self.user.window.isVisible():
            return self.start_again
        if self.user.dialogs():
            return self.answer
        if self.shows_progress():
            return self.watch_progress
        if QApplication.activePopupWidget():
            return self.choose_in_menu
        return None if self.user.session.day.stops else self.open

    def next_step(self):
        weights = WEIGHTS | (WEIGHTS_WHILE_PLANNING if self.user.session.searching else {})
        names = [name for name in weights if self.closing or name != "close"]
        return self.step_due() or getattr(self, self.chance.choices(names, [weights[name] for name in names])[0])

    def name_to_save(self, _parent, _title, suggested, *_, **__):
        return str(self.folder / f"saved {self.chance.randrange(3)}.{suggested.rpartition('.')[2]}"), ""

    def some_file(self):
        return self.chance.choice(
            [sample_path(60), sample_path(60), self.folder / "orders.csv", *sorted(self.folder.glob("*.xlsx"))]
        )

    def start_again(self):
        self.user = self.start_window()

    def wait(self):
        wait_until(lambda: not self.user.session.searching)

    def shows_progress(self):
        return any(each.isVisible() for each in self.user.window.findChildren(QProgressDialog))

    def watch_progress(self):
        wait_until(lambda: not self.shows_progress())

    def open(self):
        self.user.window.opening.drop([self.some_file()])
        self.user.settle()

    def close(self):
        self.user.window.close()

    def plan(self):
        """Half of the time, the next step comes once the search is under way rather than getting ready."""
        self.user.do.plan.trigger()
        if self.chance.random() < 0.5:
            wait_until(lambda: self.user.window.planner.history or not self.user.session.searching)

    def stop(self):
        self.user.do.stop.trigger()

    def undo(self):
        self.user.do.undo.trigger()

    def redo(self):
        self.user.do.redo.trigger()

    def save(self):
        self.user.do.save.trigger()

    def command(self):
        do = self.user.do
        QGuiApplication.clipboard().setText(self.chance.choice([ORDERS.replace(",", "\t"), *TEXTS]))
        others = [
            do.export_as,
            do.add_stop,
            do.paste,
            do.add_file,
            do.settings,
            do.clear,
            do.what_if,
            do.goals,
            do.compare,
        ]
        self.chance.choice([*others, do.tables, *self.user.workspace.tab_actions]).trigger()

    def adjust(self):
        self.chance.choice([action for action in self.user.workspace.desk.edit_actions if action]).trigger()

    def report(self):
        """Moves the day on, or tells of a stop that is done or failed, or of a van that is late or broken down."""
        session, desk = self.user.session, self.user.workspace.desk
        day, now = desk.tools.actions.day, session.day.under_way
        if day.start.isEnabled() and (now is None or self.chance.random() < 0.3):
            day.start.trigger()
            minutes = (now.now_min if now else 420) + self.chance.randrange(10, 60)
            self.user.dialog.field.setText(f"{minutes // 60:.0f}:{minutes % 60:02.0f}")
            self.user.dialog.accept()
        else:
            self.select()
            self.chance.choice([*day.of_stop, *day.of_route, *desk.tools.actions.rules.actions()[:3]]).trigger()

    def select(self):
        self.user.workspace.show_stop(self.chance.choice(self.user.session.day.stops).id)

    def edit(self):
        model = self.user.table(self.chance.choice(["stops", "stops", "vehicles", "vehicles", "depots"])).model
        if model.order:
            cell = model.index(self.chance.randrange(model.rowCount()), self.chance.randrange(model.columnCount()))
            model.setData(cell, self.chance.choice(TEXTS))

    def use_table(self):
        page = self.user.table(self.chance.choice(["stops", "vehicles", "depots"]))
        QTest.mouseClick(page.view.viewport(), LEFT, pos=self.point_in(page.view.viewport()))
        self.chance.choice(
            [
                page.add_button.click,
                page.delete_button.click,
                page.view.copy,
                page.view.paste,
                lambda: page.filter.setText(self.chance.choice(["", "", "1"])),
                lambda: page.view.sortByColumn(self.chance.randrange(6), Qt.SortOrder.DescendingOrder),
                lambda: page.model.add_columns([self.chance.choice(page.model.table.columns).meaning]),
            ]
        )()

    def drag(self):
        desk = self.user.workspace.desk
        area = self.chance.choice([desk.map.viewport(), desk.routes.cards.viewport(), desk.detail.calls.viewport()])
        if area.isVisible():
            start, end = self.point_in(area), self.point_in(area)
            QTest.mousePress(area, LEFT, pos=start)
            for point in ((start + end) / 2, end):
                QTest.mouseMove(area, point)
            QTest.mouseRelease(area, LEFT, pos=end)

    def point_in(self, widget):
        return QPoint(self.chance.randrange(max(widget.width(), 1)), self.chance.randrange(max(widget.height(), 1)))

    def choose_in_menu(self):
        menu = QApplication.activePopupWidget()
        actions = [action for action in menu.actions() if action.isEnabled()]
        menu.close()
        if actions:
            self.chance.choice(actions).trigger()

    def answer(self):
        dialog = self.user.dialog
        for field in dialog.findChildren(QLineEdit):
            if field.accessibleName() == "Position":
                field.setText("47.12, 9.53")
            elif field.accessibleName() == "Count" or (field.isVisible() and self.chance.random() < 0.05):
                field.setText(self.chance.choice(TEXTS[:5]))
        buttons = [each for each in dialog.findChildren(QAbstractButton) if each.isVisible() and each.isEnabled()]
        buttons = [each for each in buttons if each.text().replace("&", "") in ANSWERS]
        self.chance.choice(buttons).click() if buttons else dialog.reject()
