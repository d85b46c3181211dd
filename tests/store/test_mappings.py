from pathlib import Path

from lcodesk.base.progress import UNWATCHED
from lcodesk.sheets.importing.assembly.document import assemble
from lcodesk.sheets.importing.read import draft_of
from lcodesk.store.mappings import Mappings


def test_a_file_of_version_2_gives_its_columns_its_look_up_and_its_answers(tmp_path):
    orders, sites = tmp_path / "orders.csv", tmp_path / "sites.csv"
    orders.write_text("Order,Customer id,Site id,Workload,Status\nD,1,3,8,open\nE,2,1,9,delivered\n")
    sites.write_text("Id,Lat,Lon\n1,47.1,9.5\n2,47.2,9.5\n3,47.3,9.5\n")
    draft = draft_of([orders, sites], UNWATCHED)
    Mappings(Path(__file__).with_name("mappings-2.json")).recall(draft)
    document = assemble(draft).document
    assert [(stop.position.lat, stop.delivery) for stop in document.day.stops] == [(47.3, (8,)), (47.1, (9,))]
    assert not document.questions
