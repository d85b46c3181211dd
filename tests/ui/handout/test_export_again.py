"""Export asks once, and from then on does the same."""

import datetime
import shutil

import pytest
from PySide6.QtGui import QDesktopServices

from lcodesk.ui.keeping.preferences import load_preferences
from tests.days import day_of, plan_of, stop


def open_day(user, number, left=()):
    day = day_of([stop("a", number), *left], date=datetime.date(2026, 3, number))
    user.show(day, plan_of(Van="a"))


def export(user):
    user.press(user.do.export)
    user.settle()


@pytest.fixture
def first_day(user, choose_file, tmp_path):
    def exported(kind):
        folder = tmp_path / "drivers"
        folder.mkdir()
        open_day(user, 2)
        export(user)
        user.dialog.formats[kind].setChecked(True)
        choose_file(folder / f"Monday plan{kind}")
        user.answer("Export…")
        return folder

    return exported


@pytest.mark.parametrize(("kind", "ending"), [(".csv", ".csv"), (".xlsx", ".xlsx"), (".html", " - Van.html")])
def test_the_next_day_goes_beside_the_first_and_does_not_replace_it(first_day, start_window, kind, ending):
    folder = first_day(kind)
    before = (folder / f"Monday plan{ending}").read_bytes()
    user = start_window()
    open_day(user, 3)
    export(user)
    export(user)
    assert not user.dialogs() and (folder / f"Monday plan{ending}").read_bytes() == before
    assert {each.name for each in folder.iterdir()} == {f"Monday plan{ending}", f"Monday plan 2026-03-03{ending}"}
    open_day(user, 3)
    export(user)
    assert (folder / f"Monday plan 2026-03-03 (2){ending}").exists()


def test_it_says_where_the_file_is_and_what_the_plan_lacks(first_day, user, monkeypatch):
    folder, opened = first_day(".csv"), []
    open_day(user, 3, left=[stop("left", 9)])
    export(user)
    assert user.window.statusBar().currentMessage().endswith("2026-03-03.csv    ⚠ Unplanned stops: 1")
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    user.press(user.do.show_export)
    assert folder.samefile(opened[0].toLocalFile())


def test_it_asks_again_when_the_folder_is_gone(first_day, user):
    shutil.rmtree(first_day(".csv"))
    export(user)
    assert user.dialog.request.kind == ".csv"
    user.answer("Cancel")


def test_arrival_notices_are_not_what_it_repeats(first_day, user, choose_file, tmp_path):
    folder = first_day(".csv")
    user.press(user.do.export_as)
    user.dialog.formats["notices"].setChecked(True)
    choose_file(tmp_path / "notices.xlsx")
    user.answer("Export…")
    assert (tmp_path / "notices.xlsx").exists()
    assert (load_preferences().export_format, load_preferences().export_folder) == (".csv", str(folder))


def test_a_sample_always_asks_and_is_not_remembered(user, choose_file, tmp_path):
    user.click(user.window.welcome.sample_buttons[0])
    user.settle()
    user.plan()
    for name in ("one.csv", "two.csv"):
        export(user)
        choose_file(tmp_path / name)
        user.answer("Export…")
    assert len([*tmp_path.glob("*.csv")]) == 2 and not load_preferences().export_format
