import csv
import datetime
import zipfile
from pathlib import Path

import openpyxl
import pytest
from PySide6.QtCore import QDate, Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from lcodesk.base.errors import Cancelled
from lcodesk.model.plan import Plan
from lcodesk.sheets.workbook.read import read_workbook
from lcodesk.ui.handout.actions import HandOut
from lcodesk.ui.handout.dialog import HandOutDialog
from lcodesk.ui.handout.printing import lacks_printer, print_sheets
from lcodesk.ui.jobs import running_jobs
from lcodesk.ui.keeping.preferences import Preferences
from tests.sheets.workbook.documents import full_document, plain_document


@pytest.fixture
def window(qtbot):
    qtbot.addWidget(widget := QWidget())
    widget.show()
    yield widget
    qtbot.waitUntil(lambda: not running_jobs())


@pytest.fixture
def opened(window, session_of):
    def with_document(document, plan=None):
        session = session_of(document.day, plan or document.plan)
        return session, HandOut(session, Preferences(), window)

    return with_document


@pytest.fixture
def names_offered(monkeypatch):
    """The file dialog accepts what it is offered, unless there is an answer waiting."""
    offered, answers = [], []

    def choose(_window, _title, name, _filter):
        offered.append(name)
        return str(answers.pop()) if answers else name, ""

    monkeypatch.setattr(QFileDialog, "getSaveFileName", choose)
    return offered, answers


def click(qtbot, widget):
    qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)


def test_export_saves_the_workbook_with_the_chosen_sheet_settings(qtbot, window, opened, names_offered, tmp_path):
    session, hand_out = opened(full_document())
    hand_out.export_as(tmp_path / "Tuesday.xlsx")
    dialog = window.findChild(HandOutDialog)
    dialog.choices.date.setDate(QDate(2026, 4, 1))
    dialog.choices.paper.setCurrentText("Letter")
    dialog.choices.columns.tick_all(False)
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, dialog.accept_button)
    read = read_workbook(tmp_path / "Tuesday.xlsx")
    chosen = read.day.settings
    assert (chosen.date, chosen.paper, chosen.sheet_columns) == (datetime.date(2026, 4, 1), "Letter", ())
    assert read == session.document
    with zipfile.ZipFile(tmp_path / "Tuesday.xlsx") as archive:
        assert sum(name.startswith("xl/media/") for name in archive.namelist()) == 4  # a map and a code for each
    session.undo()
    assert session.day.settings == full_document().day.settings


def test_a_selection_gets_its_own_name_and_is_not_a_save(qtbot, window, opened, names_offered, tmp_path):
    session, hand_out = opened(plain_document())
    hand_out.export_as(tmp_path / "day.xlsx")
    dialog = window.findChild(HandOutDialog)
    dialog.formats[".csv"].click()
    click(qtbot, dialog.none_button)
    assert not dialog.accept_button.isEnabled()
    dialog.routes.item(1).setCheckState(Qt.CheckState.Checked)
    hand_out.save = lambda *_: pytest.fail("this is not a save")
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, dialog.accept_button)
    rows = csv.DictReader((tmp_path / "day - Blue.csv").read_text(encoding="utf-8-sig").splitlines())
    assert {row["vehicle"] for row in rows} == {"Blue"}
    assert session.undo_stack.count() == 0


def test_another_name_is_asked_for_in_place_of_the_users_file(qtbot, window, opened, names_offered, tmp_path):
    (theirs := tmp_path / "orders.xlsx").write_bytes(b"theirs")
    _, hand_out = opened(plain_document())
    hand_out.export_as(theirs)
    click(qtbot, window.findChild(HandOutDialog).accept_button)
    qtbot.waitUntil(lambda: window.findChild(QMessageBox) is not None)
    names_offered[1].append(tmp_path / "plan")
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, window.findChild(QMessageBox).button(QMessageBox.StandardButton.Ok))
    assert (theirs.read_bytes(), read_workbook(tmp_path / "plan.xlsx")) == (b"theirs", plain_document())


def test_no_file_dialog_opens_inside_the_click_that_closes_another(qtbot, window, opened, names_offered, tmp_path):
    """Its event loop would delete the closing dialog while Qt is still using it, which crashes on Windows."""
    (theirs := tmp_path / "orders.xlsx").write_bytes(b"theirs")
    (offered, answers), (_, hand_out) = names_offered, opened(plain_document())
    hand_out.export_as(theirs)
    click(qtbot, window.findChild(HandOutDialog).accept_button)
    assert offered == []
    qtbot.waitUntil(lambda: window.findChild(QMessageBox) is not None)
    answers.append("")
    click(qtbot, window.findChild(QMessageBox).button(QMessageBox.StandardButton.Ok))
    assert len(offered) == 1
    qtbot.waitUntil(lambda: len(offered) == 2)


def test_phone_pages_are_written_in_the_chosen_language(qtbot, window, opened, names_offered, tmp_path):
    session, hand_out = opened(plain_document())
    hand_out.export_as(tmp_path / "day.xlsx")
    dialog = window.findChild(HandOutDialog)
    with qtbot.waitSignal(dialog.preview.shown, timeout=20_000):
        dialog.formats[".html"].click()
    assert dialog.preview.pages.pixmap().deviceIndependentSize().width() == 380
    assert not dialog.choices.paper.isVisible()
    dialog.choices.language.setCurrentText("Deutsch")
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, dialog.accept_button)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["day - Blue.html", "day - Red.html"]
    assert "Erledigt" in (tmp_path / "day - Red.html").read_text(encoding="utf-8")
    assert session.day.settings.sheet_language == "de"


def test_notices_take_the_typed_message_and_are_not_a_save(qtbot, window, opened, names_offered, tmp_path):
    session, hand_out = opened(plain_document())
    hand_out.export_as(tmp_path / "day.xlsx")
    dialog = window.findChild(HandOutDialog)
    dialog.formats["notices"].click()
    choices = dialog.choices
    choices.language.setCurrentText("Français")
    assert choices.message.toPlainText().startswith("Bonjour {name}")
    assert choices.day.settings.notice_text == ""
    with qtbot.waitSignal(dialog.preview.shown, timeout=20_000):
        choices.message.setPlainText("Hi {nmae}")
    assert "{nmae}" in dialog.preview.message.text()
    assert not dialog.accept_button.isEnabled()
    choices.message.setPlainText("Hi {name}, {from}-{to}")
    choices.span.setValue(30)
    hand_out.save = lambda *_: pytest.fail("this is not a save")
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, dialog.accept_button)
    rows = list(openpyxl.load_workbook(tmp_path / "day - Arrival notices.xlsx").active.values)
    assert "Hi a, 08:00-08:30" in rows[1]
    assert "get no notice: 1" in window.findChild(QMessageBox).text()
    assert session.day.settings.notice_text == "Hi {name}, {from}-{to}"


def test_changes_are_offered_for_just_those_drivers_and_customers(qtbot, window, opened, names_offered, tmp_path):
    _, hand_out = opened(plain_document())
    hand_out.export_as(tmp_path / "day.xlsx", None, ["Red"], ["b"])
    dialog = window.findChild(HandOutDialog)
    assert dialog.routes.ticked == ("Red",)
    dialog.formats["notices"].click()
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, dialog.accept_button)
    sheet = openpyxl.load_workbook(tmp_path / "day - Arrival notices - Changes - Red.xlsx").active
    assert [row[0] for row in sheet.values] == ["order", "b"]


def test_a_typed_ending_chooses_the_format(qtbot, window, opened, names_offered, tmp_path):
    _, hand_out = opened(plain_document())
    hand_out.export_as(tmp_path / "day.xlsx")
    names_offered[1].append(tmp_path / "sheets.pdf")
    hand_out.save = lambda *_: pytest.fail("this is not a save")
    with qtbot.waitSignal(hand_out.exported, timeout=20_000):
        click(qtbot, window.findChild(HandOutDialog).accept_button)
    assert (tmp_path / "sheets.pdf").read_bytes().startswith(b"%PDF")


def test_the_preview_follows_the_vehicle_and_the_format(qtbot, window, opened):
    session, hand_out = opened(plain_document())
    hand_out.export_as(Path("day.xlsx"))
    dialog = window.findChild(HandOutDialog)
    preview = dialog.preview

    def after(action):
        with qtbot.waitSignal(preview.shown, timeout=20_000):
            action()
        return preview.pages.pixmap().toImage()

    assert after(lambda: None) != after(lambda: dialog.routes.setCurrentRow(1))
    after(dialog.formats[".csv"].click)
    assert "Blue,1,stop,d" in preview.currentWidget().toPlainText()
    after(dialog.formats[".gpx"].click)
    assert "GPX needs a latitude" in preview.currentWidget().text()
    dialog.choices.paper.setCurrentText("Letter")
    dialog.reject()
    assert session.day.settings.paper == "A4"


def test_print_says_so_where_there_is_no_printer(qtbot, window, opened, monkeypatch):
    monkeypatch.setattr("lcodesk.ui.handout.printing.lacks_printer", lambda: True)
    opened(plain_document())[1].print_preview()
    click(qtbot, window.findChild(HandOutDialog).accept_button)
    qtbot.waitUntil(lambda: window.findChild(QMessageBox) is not None)
    assert "no printer" in window.findChild(QMessageBox).text()


def test_print_sends_the_chosen_vehicles_to_the_printer(qtbot, window, opened, monkeypatch, tmp_path):
    if lacks_printer():
        pytest.skip("no printer is installed")

    def to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", to_file)
    session, hand_out = opened(plain_document())
    hand_out.print_preview()
    dialog = window.findChild(HandOutDialog)
    dialog.routes.item(0).setCheckState(Qt.CheckState.Unchecked)
    with qtbot.waitSignal(session.said, timeout=20_000):
        click(qtbot, dialog.accept_button)
    assert (tmp_path / "printed.pdf").read_bytes().count(b"/Type /Page\n") == 1


def test_printing_to_a_file_that_is_cancelled_leaves_the_old_one(qapp, tmp_path):
    def print_to_file(on_progress, should_stop):
        printer = QPrinter()
        printer.setCreator("LCO Desk")
        printer.setOutputFileName(str(tmp_path / "printed.pdf"))
        print_sheets(printer, plain_document(), None, on_progress, should_stop)

    print_to_file(lambda *_: None, bool)
    old, begun = (tmp_path / "printed.pdf").read_bytes(), []
    with pytest.raises(Cancelled):
        print_to_file(lambda *progress: begun.append(progress), lambda: bool(begun))
    assert [file.read_bytes() for file in tmp_path.glob("*.pdf")] == [old]


def test_with_no_routes_there_is_only_the_workbook(window, opened):
    _, hand_out = opened(plain_document(), Plan())
    hand_out.export_as(Path("day.xlsx"))
    dialog = window.findChild(HandOutDialog)
    assert [ending for ending, choice in dialog.formats.items() if choice.isEnabled()] == [".xlsx"]
    assert dialog.accept_button.isEnabled()
    dialog.reject()
