import gc
import threading

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QFileDialog

from lcodesk.model.plan import Document, Plan
from lcodesk.ui import theme
from lcodesk.ui.jobs import running_jobs, stop_all_jobs
from lcodesk.ui.session import Session


def pytest_collection_modifyitems(items):
    # The offscreen platform warns of what it cannot do, such as raising a window.
    for item in items:
        item.add_marker(pytest.mark.qt_log_ignore("This plugin does not support", extend=True))


@pytest.fixture(scope="session", autouse=True)
def themed(qapp):
    theme.use_theme(qapp, "light")


@pytest.fixture(autouse=True)
def nothing_left_behind(qapp):
    """Fails a test that leaves a job, a thread or an open window. Give windows to `qtbot.addWidget`."""
    threads = set(threading.enumerate())
    # As in the product, cycles are collected on the GUI thread only: Qt objects must not die in a worker.
    gc.disable()
    yield
    jobs = [job for job in running_jobs() if not job.wait(2000)]
    stop_all_jobs()
    qapp.processEvents()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    windows = [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]
    left = [repr(each) for each in (*jobs, *windows)]
    for widget in windows:
        widget.hide()
    gc.collect(0)
    gc.enable()
    left += [thread.name for thread in set(threading.enumerate()) - threads if not thread.daemon]
    assert not left


@pytest.fixture
def session_of(qapp):
    """`session_of(day, plan)` is a session with that day open."""

    def opened(day, plan=None):
        session = Session()
        session.open(Document(day=day, plan=plan or Plan()))
        return session

    return opened


@pytest.fixture
def start_window(qapp):
    """Each call is a start of the program, and gives a `Driver` of its window."""
    # Imported here, so that the tests of one widget do not load them all.
    from lcodesk.ui.keeping.preferences import load_preferences
    from lcodesk.ui.shell.main_window import MainWindow
    from tests.ui.driving import Driver

    windows = []

    def start():
        preferences = load_preferences()
        preferences.threads, preferences.miles = 1, bool(preferences.miles)
        windows.append(MainWindow(preferences))
        preferences.seconds = 0.2
        windows[-1].resize(1366, 730)
        windows[-1].show()
        return Driver(windows[-1])

    yield start
    for window in windows:
        window.shut_down()
        window.close()
        qapp.processEvents()
        window.deleteLater()


@pytest.fixture
def user(start_window):
    return start_window()


@pytest.fixture(autouse=True)
def choose_file(monkeypatch):
    """`choose_file(a, b)` are the answers to the next file dialogs. A real one would wait for ever."""
    answers = []

    def next_answer():
        return str(answers.pop(0)) if answers else ""

    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, **__: (next_answer(), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_, **__: ([*filter(None, [next_answer()])], ""))
    return lambda *paths: answers.extend(paths)
