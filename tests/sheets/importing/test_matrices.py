import datetime
import math

import numpy as np
import pytest

from tests.sheets.importing.files import said, workbook

ORDERS = "Id,Name,Qty | 0,Depot,0 | 1,Al,5 | 2,Bo,6"
ONE_WAY = [[0, 1, 2], [3, 0, 4], [5, 6, 0]]
MIRRORED = [[0, 1, 2], [1, 0, 4], [2, 4, 0]]


def legs(day, which=0):
    sites = np.arange(len(day.sites))
    return day.distances.between(sites[:, None], sites[None, :])[which].tolist()


FORMS = {
    "by id": ("km,0,1,2 | 0,0,1,2 | 1,3,0,4 | 2,5,6,0", ONE_WAY),
    "by name": (",Depot,Al,Bo | Depot,0,1,2 | al,3,0,4 | Bo,5,6,0", ONE_WAY),
    "in another order": (",2,0,1 | 1,4,3,0 | 2,0,5,6 | 0,2,0,1", ONE_WAY),
    "with extra places": (",0,7,1,2 | 0,0,9,1,2 | 7,9,0,9,9 | 1,3,9,0,4 | 2,5,9,6,0", ONE_WAY),
    "under a title": ("Distances in metres | ,0,1,2 | 0,0,1000,2000 | 1,3000,0,4000 | 2,5000,6000,0", ONE_WAY),
    "with no corner cell": ("Depot,Al,Bo | Depot,0,1,2 | Al,3,0,4 | Bo,5,6,0", ONE_WAY),
    "with no labels": ("0,1,2 | 3,0,4 | 5,6,0", ONE_WAY),
    "with labels on top": ("Depot,Al,Bo | 0,1,2 | 3,0,4 | 5,6,0", ONE_WAY),
    "upper triangle": (",0,1,2 | 0,0,1,2 | 1,,0,4 | 2,,,0", MIRRORED),
    "lower triangle": (",0,1,2 | 0 | 1,1 | 2,2,4", MIRRORED),
    "triangle of zeros": (",0,1,2 | 0,0,0,0 | 1,1,0,0 | 2,2,4,0", MIRRORED),
    "from-to": ("From,To,km | 0,1,1 | 0,2,2 | 1,0,3 | 1,2,4 | 2,0,5 | 2,1,6", ONE_WAY),
    "from-to, one way": ("Von;Nach;Entfernung | Depot;Al;1,0 | Depot;Bo;2 | Bo;Al;4", MIRRORED),
    "with a blank": (",0,1,2 | 0,0,1, | 1,3,0,4 | 2,5,6,0", [[0, 1, math.inf], *ONE_WAY[1:]]),
}


@pytest.mark.parametrize(("matrix", "expected"), FORMS.values(), ids=FORMS)
def test_forms_of_a_distance_table(read, matrix, expected):
    assert legs(read(ORDERS, matrix).day) == expected


def test_a_bad_cell_is_reported_and_is_no_road(read):
    document = read(ORDERS, "km,0,1,2 | 0,0,far,-2 | 1,3,0,4 | 2,5,6,0")
    assert legs(document.day)[0] == [0, math.inf, math.inf]
    assert "2.csv!C2: “far” is not a number" in said(document, "error")


def test_a_depot_that_only_the_table_has_and_a_stop_that_it_lacks(read):
    document = read("Id,Qty | 1,5 | 2,6 | 77,1 | 1,1", FORMS["with extra places"][0].replace("7", "8"))
    day = document.day
    assert [depot.id for depot in day.depots] == ["0"]
    assert [bool(day.distances.obstacle(day.stop_numbers[stop.id])) for stop in day.stops] == [
        False,
        False,
        True,
        False,
    ]
    assert "no place for: 77" in said(document, "error")


def test_ids_from_1_beside_labels_from_0_are_not_matched_one_off(read):
    document = read("Id,Qty | 1,0 | 2,5 | 3,6", FORMS["by id"][0])
    assert legs(document.day) == ONE_WAY
    assert "in the order of the rows" in said(document, "warning")


def test_distances_and_times_together(read, tmp_path):
    def square(scale):
        return [[None, 0, 1, 2], *([n, *map(scale, row)] for n, row in enumerate(ONE_WAY))]

    timed = square(lambda value: datetime.timedelta(minutes=10 * value))
    for sheets in (
        {"Distances": square(int), "Sheet2": timed},
        {"Distances": square(int), "Times (sec)": square(lambda value: 600 * value)},
        {"Both": [["Distance (km)"], *square(int), [], ["Minutes"], *square(lambda value: 10 * value)]},
    ):
        day = read(ORDERS, workbook(tmp_path / "a.xlsx", **sheets)).day
        assert legs(day) == ONE_WAY
        assert np.allclose(legs(day, 1), np.multiply(ONE_WAY, 10))


def test_metres_are_told_by_the_positions(read):
    orders = "Id,Lat,Lon,Qty | 0,47.10,9.5,0 | 1,47.11,9.5,5 | 2,47.12,9.5,6"
    document = read(orders, ",0,1,2 | 0,0,1000,2000 | 1,3000,0,4000 | 2,5000,6000,0")
    assert legs(document.day) == ONE_WAY
    assert "taken as metres" in said(document, "warning")


def test_the_legs_of_a_place_that_the_table_lacks_can_be_estimated(read, answered):
    files = "Id,X,Y,Kg | A,0,3,5 | B,4,3,5 | C,4,0,5", "km,A,B | A,0,6 | B,6,0"
    assert "no place for: Depot, C" in said(read(*files, depot="0,0"), "error")
    document = answered("Yes, and estimate the rest from the positions", *files, depot="0,0")
    matrix = document.day.matrix
    assert matrix.places == ("A", "B", "Depot", "C") and not said(document, "error")
    assert matrix.distances.tolist() == [[0, 6, 4.5, 7.5], [6, 0, 7.5, 4.5], [4.5, 7.5, 0, 6], [7.5, 4.5, 6, 0]]
