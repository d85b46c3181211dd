"""A dispatcher's morning, through the real window."""

import openpyxl
import pytest
from PySide6.QtGui import QGuiApplication

from lcodesk.sheets.workbook.read import read_workbook
from lcodesk.ui.keeping.preferences import load_preferences
from tests.travel.toy import needs_engine

HEADER = "Order;Customer;Latitude;Longitude;Weight (kg)\n"


def orders(path, numbers):
    rows = (f"{n:03};Shop {n};{47.1 + n % 5 / 50:.2f};{9.5 + n % 7 / 50:.2f};{10 + n}\n" for n in numbers)
    path.write_text(HEADER + "".join(rows), encoding="utf-8")
    return path


def export(user, choose_file, path):
    choose_file(path)
    user.press(user.do.export)
    user.dialog.accept()
    user.settle()


def confirm_any_preview(user):
    if user.window.opening.flow.preview:
        user.dialog.accept()
        user.settle()


def test_open_plan_select_and_export(user, choose_file, tmp_path):
    user.click(user.window.welcome.sample_buttons[0])
    user.settle()
    assert user.summary.startswith("60 stops")
    user.plan()
    report = user.session.report
    assert report.complete and f"{report.distance:,.1f} km" in user.summary
    user.click_cell(user.workspace.desk.routes.cards, 1, 0)
    assert user.workspace.desk.detail.isVisible() and user.session.selection.vehicle == report.routes[1].vehicle.id
    export(user, choose_file, tmp_path / "plan.xlsx")
    assert set(read_workbook(tmp_path / "plan.xlsx").plan.routes) == set(report.plan.routes)
    assert not user.window.isWindowModified()
    assert load_preferences().recent == [str(tmp_path / "plan.xlsx")]


def test_the_first_morning_and_the_second(start_window, choose_file, tmp_path):
    user = start_window()
    user.drop(orders(tmp_path / "monday.csv", range(1, 21)))
    confirm_any_preview(user)
    user.press(user.do.plan)
    user.answer("OK", position="47.15, 9.55")
    user.answer("OK", count="4", capacity="200", service_min="5")
    assert user.session.report.complete

    # A stop is moved by hand, and the first van is loaded.
    first, actions = user.session.report.routes[0], user.workspace.desk.tools.actions
    user.workspace.show_stop(first.stops[0])
    user.press(actions.later)
    user.press(actions.freeze)
    loaded = user.session.plan.route_of(first.vehicle.id)
    assert loaded.frozen and loaded.stops[1] == first.stops[0]

    # Late orders come in a second file, and from the clipboard.
    user.drop(orders(tmp_path / "late.csv", [21, 22]))
    user.answer("Late orders")
    confirm_any_preview(user)
    QGuiApplication.clipboard().setText((HEADER + "023;=1+1;47.13;9.51;7\n").replace(";", "\t"))
    user.press(user.do.paste)
    user.settle()
    confirm_any_preview(user)
    assert "not yet on a route: 3" in user.banner
    user.click(user.workspace.banner.remedy)
    user.settle()
    user.dialog.accept()
    user.plan()
    assert user.session.report.complete and user.session.plan.route_of(first.vehicle.id) == loaded

    export(user, choose_file, tmp_path / "monday.xlsx")
    distance = user.session.report.distance
    user.window.close()
    assert not user.window.isVisible()

    user = start_window()
    user.click(user.window.welcome.recent_buttons[0])
    user.settle()
    assert (user.session.report.distance, user.session.plan.route_of(first.vehicle.id)) == (distance, loaded)
    assert user.session.day.stop("023").name == "=1+1"
    user.window.close()

    # From the second day on: drop, Plan, Export, with no question.
    user = start_window()
    user.drop(orders(tmp_path / "tuesday.csv", range(5, 25)))
    assert not user.dialogs() and "last time" in user.window.statusBar().currentMessage()
    user.plan()
    assert user.session.report.complete and user.session.day.settings.service_min == 5
    user.press(user.do.export)
    user.settle()
    assert "Van 1" in openpyxl.load_workbook(tmp_path / "tuesday plan.xlsx").sheetnames


def test_a_real_file_with_no_depot_or_fleet_is_planned_whole(user, shared):
    user.drop(shared / "workbooks" / "en-idai-health-sites.csv")
    confirm_any_preview(user)
    user.press(user.do.plan)
    user.answer("OK", position="-19.818474,34.835447")
    user.answer("OK", count="4", capacity="300", service_min="20", speed_kmh="80")
    assert user.session.report.complete and user.session.report.distance == pytest.approx(928.3, rel=0.05)


def test_a_blank_template_is_written(user, choose_file, tmp_path):
    choose_file(tmp_path / "Orders")
    user.press(user.do.template)
    user.settle()
    assert "Stops" in openpyxl.load_workbook(tmp_path / "Orders.xlsx").sheetnames


@needs_engine
def test_the_wholesalers_monday_and_its_tuesday_of_three_actions(start_window, shared, choose_file, tmp_path):
    files, user = shared / "wholesaler", start_window()
    user.drop(*(files / f"{name}.xlsx" for name in ("monday", "customers", "fleet")))
    assert "66 of 66" in user.dialog.joins.texts[0]
    user.answer("Open")
    assert user.summary.startswith("66 stops") and len(user.problems) < 15
    user.press(user.do.plan)
    user.dialog.map_file.setText(str(shared / "maps" / "heidelberg.osm.pbf"))
    user.answer("OK")
    for _ in range(2):
        user.answer("Use this one")
    user.dialog.form.editors["again"].setChecked(True)
    user.answer("OK", position="49.383026, 8.662439", loading_min="20", service_min="14")
    assert len(user.session.report.vehicle_of) == 66 - 8 and len(user.problems) < 15  # eight are closed
    export(user, choose_file, tmp_path / "monday.xlsx")
    user.window.close()

    user = start_window()
    user.drop(files / "tuesday.xlsx")
    assert not user.dialogs() and user.summary.startswith("67 stops")
    user.plan()
    left = [each for each in user.session.report.unplanned if not each.stop.closed]
    assert not user.dialogs() and len(user.session.report.unplanned) - len(left) == 9
    assert len(left) <= 1 and all("nearest road" in each.reason for each in left)  # one house is in the forest
    user.press(user.do.export)
    user.settle()
    assert not user.dialogs() and len(read_workbook(tmp_path / "tuesday plan.xlsx").day.stops) == 67
