import json
from pathlib import Path

import pytest

from lcodesk.base.errors import InputError
from lcodesk.travel.choice import Choice, choice_file, remembered_choice
from tests.days import day_of, stop
from tests.travel.toy import toy_day

CHOICE = Choice(use_roads=True, map_file="toy.osm.pbf", road_profile="truck", box=(0.4, 8.9, 0.6, 9.1))


def test_it_comes_back_as_it_was_stored():
    assert remembered_choice() == Choice()
    choice_file().write_bytes(CHOICE.stored())
    assert remembered_choice() == CHOICE


def test_the_file_of_release_1_is_still_read():
    choice_file().write_bytes(Path(__file__).with_name("roads-1.json").read_bytes())
    assert remembered_choice() == CHOICE


def test_a_file_of_version_2_is_read():
    choice_file().write_bytes(Path(__file__).with_name("roads-2.json").read_bytes())
    settings = remembered_choice().applied_to(day_of([])).settings
    assert (settings.map_file, settings.traffic_factor) == ("maps/valley.osm.pbf", 1.2)
    assert settings.closed_streets == ("Old Bridge @ 47.1 9.5",)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 3}, "newer"),
        ({"box": [1]}, "not be read"),
        ({"closed_streets": [3]}, "not be read"),
        ({"map_file": 3}, "not be read"),
        ({"road_profile": "boat"}, "not be read"),
    ],
)
def test_a_damaged_or_newer_file_says_so(change, message):
    choice_file().write_text(json.dumps(json.loads(CHOICE.stored()) | change))
    with pytest.raises(InputError, match=message):
        remembered_choice()


def test_it_suits_only_days_in_its_region():
    assert CHOICE.suits(toy_day([(1, 1), (2, 2), (5000, 0)]))
    assert CHOICE.suits(toy_day(["Landstrasse 5"]))
    assert not CHOICE.suits(toy_day([(5000, 0)]))
    assert not CHOICE.suits(toy_day([(1, 1)], map_file="another.osm.pbf"))
    assert not CHOICE.suits(day_of([stop("a", 9, 0.5)]))
