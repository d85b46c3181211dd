"""One address from its parts: street, number, postcode and town."""

import re
from collections.abc import Iterable
from typing import Any

from lcodesk.sheets.importing.headers.meanings import ADDRESS_PARTS

_IDEOGRAPHS = re.compile("[\u3040-\u30ff\u3400-\u9fff]")
_BEFORE_PART = re.compile(r"[,0-9].*(?<!\w)$|〒 ?$|^$")
_AFTER_PART = re.compile(r"$|,| [0-9]| [a-z]{2}\b| ?[\u3040-\u9fff]")


def join_address(values: dict[str, Any]) -> None:
    if values.keys().isdisjoint(ADDRESS_PARTS):
        return
    main: list[str] = []
    for part in ("street", "house") if "street" in values and "address" in values else ():
        if _words(values.get(part, ())) <= _words(values["address"]):  # a whole address stands beside its parts
            values.pop(part, None)
    for line in (*values.pop("street", ()), *values.pop("address", ())):
        if not main or len(line) < 4 or not any(line in other for other in main):
            main.append(line)
    houses, towns = [*map(_as_code, values.pop("house", ()))], list(dict.fromkeys(values.pop("city", ())))
    postcode, region, country = values.pop("postcode", ""), values.pop("region", ""), values.pop("country", "")
    given = " ".join(main).casefold()
    postcode = _unless_in(given, _as_code(postcode))
    if _IDEOGRAPHS.search(given + "".join(towns) + region):
        whole = "".join([*(part for part in (region, *towns) if part not in given), *main, *houses])
        values["address"] = f"{postcode} {whole}".strip()
        return
    house = "".join(houses) if len(houses) > 1 and not houses[1][0].isdigit() else "/".join(houses)
    if house and not (main and main[0].casefold().endswith(f" {house.casefold()}")):
        main[:1] = [" ".join([*main[:1], house])]
    towns = [town for town in towns if _unless_in(given, town)]
    last = f"{postcode} {towns.pop() if towns else ''}".strip()
    values["address"] = ", ".join(
        filter(None, (*main, *towns, last, _unless_in(given, region), _unless_in(given, country)))
    )


def _words(lines: Iterable[str]) -> set[str]:
    return set(re.findall(r"\w+", " ".join(lines).casefold()))


def _as_code(text: str) -> str:
    """Spreadsheets guard 09490 with an apostrophe, and write 9490 as 9490.0 or 9,490."""
    return re.sub(r"^'|(?<=[0-9])\.0$|(?<=^[0-9])[., ](?=[0-9]{3}$)", "", text)


def _unless_in(address: str, part: str) -> str:
    """Blank if the address has it after the street. "Hamburger Straße" and "Hamburg Road" do not name the town."""
    if not part or (wanted := part.casefold()) not in address:
        return part
    before, _, after = address.rpartition(wanted)
    return "" if _BEFORE_PART.search(before) and _AFTER_PART.match(after) else part
