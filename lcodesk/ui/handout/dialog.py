"""Choosing what to export or print, beside a preview."""

from dataclasses import replace

from PySide6.QtWidgets import QButtonGroup, QGridLayout, QRadioButton, QWidget

from lcodesk.base.errors import InputError
from lcodesk.base.translation import tr
from lcodesk.model.route_report import RouteReport
from lcodesk.sheets.export.arrival_notices import check_message
from lcodesk.ui.handout.caution import caution
from lcodesk.ui.handout.choices import SheetChoices
from lcodesk.ui.handout.file_names import FORMATS, NOTICES, Request
from lcodesk.ui.handout.preview import PAGE_WIDTH, Preview
from lcodesk.ui.handout.tick_list import NAME, TickList
from lcodesk.ui.session import Session
from lcodesk.ui.widgets import Dialog, button, column, label, row

_CHOICES_WIDTH = 320


class HandOutDialog(Dialog):
    """With nothing `offered` it is for printing. Accepting it puts what was chosen in the day's settings."""

    def __init__(self, session: Session, parent: QWidget, offered: Request | None) -> None:
        super().__init__(parent, tr("Export") if offered else tr("Print"))
        self._session, self._offered = session, offered or Request(".pdf")
        self.preview, self.choices = Preview(), SheetChoices(session.day)
        self._purpose, warning = label(role="muted", wrap=True), label(caution(session.report), "warning", wrap=True)
        self.formats = {key: QRadioButton(tr(each.name)) for key, each in FORMATS.items()}
        side = QWidget()
        side.setFixedWidth(_CHOICES_WIDTH)
        layout = column(self._format_choice(hidden=not offered), self._vehicle_choice(), self.choices, spacing=12)
        layout.setStretch(1, 1)
        side.setLayout(layout)
        closing = self.closing_row(tr("Export…") if offered else tr("Print…"), tr("Cancel"), warning)
        closing.setStretch(0, 4)
        self.setLayout(column(row(side, self.preview, spacing=16), closing, margin=16, spacing=12))
        self.resize(_CHOICES_WIDTH + PAGE_WIDTH + 100, min(660, self.screen().availableGeometry().height() - 60))
        self.choices.changed.connect(self._refresh)
        self._refresh()

    @property
    def request(self) -> Request:
        kind, ticked = next(key for key, choice in self.formats.items() if choice.isChecked()), self.routes.ticked
        return self._offered._replace(kind=kind, vehicles=None if len(ticked) == self.routes.count() else ticked)

    def done(self, result: int) -> None:
        self.preview.stop()
        if result and (day := self.choices.day) is not self._session.day:
            self._session.apply(tr("Change the drivers' sheets"), day=day)
        super().done(result)

    def _format_choice(self, hidden: bool) -> QWidget:
        group, box, grid = QButtonGroup(self), QWidget(self), QGridLayout()
        for index, (key, choice) in enumerate(self.formats.items()):
            group.addButton(choice)
            grid.addWidget(choice, *divmod(index, 2))
            choice.setEnabled(bool(self._session.report.routes) or key == ".xlsx")
        self.formats[self._offered.kind if self._session.report.routes else ".xlsx"].setChecked(True)
        group.buttonToggled.connect(self._refresh)
        box.setLayout(column(label(tr("Format"), "heading"), grid, self._purpose, spacing=6))
        box.setHidden(hidden)
        return box

    def _vehicle_choice(self) -> QWidget:
        box, texts = QWidget(), {route.vehicle.id: _described(route) for route in self._session.report.routes}
        wanted = texts if self._offered.vehicles is None else self._offered.vehicles
        self.routes = TickList(tr("Vehicles"), ((vehicle, text, vehicle in wanted) for vehicle, text in texts.items()))
        shown = [self._session.selection.vehicle, *texts]
        self.routes.setCurrentRow(next((list(texts).index(each) for each in shown if each in self.routes.ticked), 0))
        self.routes.currentRowChanged.connect(self._refresh)
        self.routes.itemChanged.connect(self._check_choice)
        self.all_button = button(tr("All"), lambda: self.routes.tick_all(True), "link")
        self.none_button = button(tr("None"), lambda: self.routes.tick_all(False), "link")
        title = row(label(tr("Vehicles"), "heading"), None, self.all_button, self.none_button)
        box.setLayout(column(title, self.routes, spacing=4))
        return box

    def _check_choice(self) -> None:
        """The preview says what is wrong with a message."""
        try:
            if self.request.kind == NOTICES:
                check_message(self.choices.day)
            self.accept_button.setEnabled(self.request.vehicles != ())
        except InputError:
            self.accept_button.setEnabled(False)

    def _refresh(self) -> None:
        self._purpose.setText(tr(FORMATS[self.request.kind].purpose))
        self.choices.show_for(self.request.kind)
        self._check_choice()
        if item := self.routes.currentItem():
            self.preview.show_route(
                replace(self._session.document, day=self.choices.day), item.data(NAME), self.request
            )
        else:
            self.preview.say(tr("There are no routes yet. The workbook will hold the stops, vehicles and depots."))


def _described(route: RouteReport) -> str:
    whose = " · ".join(filter(None, [route.vehicle.id, route.vehicle.driver]))
    return tr("{vehicle}  ·  stops: {count}", vehicle=whose, count=len(route.stops))
