"""Columns of the stops whose meaning shows only beside the other columns."""

import re
from dataclasses import replace

from lcodesk.base.translation import tr
from lcodesk.sheets.columns.vocabulary import header_of
from lcodesk.sheets.importing.draft import MOST_STUDIED, Reading, Sheet
from lcodesk.sheets.importing.guessing.evidence import (
    are_identifiers,
    has_times,
    is_price,
    looks_like_address,
    most_contain,
    numbers_in,
    shape_of,
    share,
    telling,
)
from lcodesk.sheets.importing.guessing.order_keys import settle_order_key
from lcodesk.sheets.importing.guessing.row_groups import day_headers
from lcodesk.sheets.importing.guessing.value_checks import fits
from lcodesk.sheets.importing.headers.candidates import candidates
from lcodesk.sheets.importing.headers.meanings import ADDRESS_PARTS, DELIVERIES, LOCATING, ORIGINS, PINPOINTING
from lcodesk.sheets.parse.cells import cell_text
from lcodesk.sheets.parse.weeks import parse_hours

_TIMES = ("opens", "closes", "windows")


def settle_together(sheet: Sheet) -> None:
    if sheet.role in ("stops", "addresses"):
        _lone_degrees(sheet)
        _shipping_address(sheet)
        _second_address(sheet)
        _places(sheet)
        _hours_by_weekday(sheet)
        _pickup_times(sheet)
        _times(sheet)
        _loads(sheet)
        _numbered_products(sheet)
        _todays_plan(sheet)
        settle_order_key(sheet)


def _lone_degrees(sheet: Sheet) -> None:
    """With no longitude beside it and no degrees under it, "LAT" is a latest arrival time or the like."""
    columns = sheet.columns_meaning("lat", "lon")
    if len(columns) == 1 and not any(re.search("[.,°]", cell_text(cell)) for cell in sheet.sample(columns[0])):
        sheet.readings[columns[0]] = Reading()


def _shipping_address(sheet: Sheet) -> None:
    """Beside one that the goods are delivered to, an address that does not say so is the customer's office."""
    parts = {c: sheet.header(c).says("delivery") for c in sheet.columns_meaning(*ADDRESS_PARTS)}
    shipping = {sheet.readings[column].meaning for column, says in parts.items() if says and sheet.sample(column)}
    shipping |= {"address", "street"} if shipping & {"address", "street"} else set()
    for column, says in parts.items():
        if not says and sheet.readings[column].meaning in shipping:
            sheet.readings[column] = Reading("home_address")


def _second_address(sheet: Sheet) -> None:
    """A further line completes an address. One with its own number and town is another place, and is asked about."""

    def is_whole(column: int) -> bool:
        cells = telling(sheet, column)
        return looks_like_address(cells) and most_contain(cells, ",")

    whole = [column for column in sheet.columns_meaning("address") if is_whole(column)]
    for column in whole[1:]:
        if sheet.sample(column) != sheet.sample(whole[0]):
            sheet.readings[column] = Reading()


def _hours_by_weekday(sheet: Sheet) -> None:
    for column, (day, rest) in day_headers(sheet).items():
        cells = [cell for cell in sheet.sample(column) if cell not in ("-", "–")]
        timed = header_of(rest).says("from", "to", "window") or (bool(cells) and share(cells, parse_hours) > 0.7)
        if isinstance(day, int) and (timed or not cells):
            sheet.readings[column] = Reading("day_hours")


def _pickup_times(sheet: Sheet) -> None:
    """Beside the times of delivery, those of the pickup are at another place: the origin, if the row names one."""
    timed, has_origin = sheet.columns_meaning(*_TIMES), sheet.has(*ORIGINS)
    if not has_origin:
        _change(sheet, "origin_service_min", "" if sheet.has("service_min") else "service_min")
    pickups = [column for column in timed if sheet.header(column).says("pickup")]
    if len(pickups) == len(timed) and not has_origin:
        return
    for column in pickups:
        sheet.readings[column] = Reading()
    for column in sheet.columns_meaning("")[:MOST_STUDIED] if has_origin else ():
        header = sheet.header(column)
        offered = [
            found.meaning for found in candidates(header.text, "stops") if fits(sheet, found, sheet.sample(column))
        ]
        meaning = next((key for key in offered if key in _TIMES), "")
        if header.says("pickup") and meaning and not sheet.has(f"origin_{meaning}"):
            sheet.readings[column] = Reading(f"origin_{meaning}")


def _loads(sheet: Sheet) -> None:
    """Numbers that are identifiers or money are no load. Where nothing else is one, the user is asked."""
    for column in sheet.columns_meaning(*DELIVERIES):
        header, cells, reading = sheet.header(column), sheet.sample(column), sheet.readings[column]
        vague = reading.meaning == "demand" and not header.says("pallets", "boxes", "pieces", "floor")
        others = [other for other in sheet.columns_meaning(*DELIVERIES) if other != column and sheet.sample(other)]
        named = header.says("serial") and not header.says("quantity")
        priced = is_price(header, cells)
        if others and cells and not numbers_in(cells) and any(numbers_in(sheet.sample(other)) for other in others):
            sheet.readings[column] = Reading()
            continue
        if (vague and others and (named or priced or are_identifiers(cells) or reading.doubt)) or (
            (named and header.says("product")) or (header.says("id") and are_identifiers(cells))
        ):
            sheet.readings[column] = Reading()
        elif vague and (priced or are_identifiers(cells)):
            doubt = tr(
                "“{header}” is taken as a load, though it looks like numbers of orders or prices.", header=header.text
            )
            sheet.readings[column] = replace(reading, doubt=doubt)
    if sheet.has("demand", "product_code") and not sheet.has("weight"):
        for column in sheet.columns_meaning(""):
            each = any({"each", "weight"} <= sense for sense in sheet.header(column).senses)
            if each and any(numbers_in(sheet.sample(column))):
                sheet.readings[column] = Reading("weight")
                return


def _numbered_products(sheet: Sheet) -> None:
    """Numbered quantities beside numbered products are the lines of an order, and not several kinds of load."""
    products = {header.number for header in sheet.header_words if header.says("product") and header.number}
    columns = [column for column in sheet.columns_meaning("demand") if sheet.header(column).number in products]
    for column in columns[1:]:
        sheet.readings[column] = replace(sheet.readings[column], meaning="added_load")
        _drop(sheet, "product", "product_code")  # the first would be given the whole quantity


def _places(sheet: Sheet) -> None:
    origins = [column for column, reading in enumerate(sheet.readings) if "origin" in reading.meaning]
    from_depot = any(sheet.header(c).says("depot") and _has_few_values(sheet, c) for c in origins)
    if (sheet.has("origin_address") and not sheet.has(*LOCATING, "customer")) or _has_only_a_town(sheet):
        _take_destination(sheet)
    named = any(
        words.says("stop", "delivery") and not words.says("pickup", "origin", "from", "date", "time", "quantity")
        for words in sheet.header_words
    )
    goes_elsewhere = any(sheet.header(c).says("delivery", "stop", "to") for c in sheet.columns_meaning(*LOCATING))
    if not sheet.has(*PINPOINTING) and not from_depot and not goes_elsewhere and not (named and sheet.has("origin")):
        for part in ("lat", "lon", "x", "y", "position", "address", "name"):
            _change(sheet, f"origin_{part}", part)
    if sheet.has("lat") and sheet.has("lon"):
        _drop(sheet, "x", "y", "position")
    if not sheet.has("street", "address", "city", "postcode"):
        _drop(sheet, "region", "country", "house")


def _has_few_values(sheet: Sheet, column: int) -> bool:
    return len(set(cells := sheet.sample(column))) <= max(len(cells) / 2, 1)


def _has_only_a_town(sheet: Sheet) -> bool:
    return sheet.has("city", "postcode") and not sheet.has(*PINPOINTING)


def _take_destination(sheet: Sheet) -> None:
    """Beside a town or an origin's address, the words under "Location" or "Destination" are an address."""
    for column in sheet.columns_meaning("", "id", "name")[:MOST_STUDIED]:
        header = sheet.header(column)
        plain = any(sense and sense <= {"stop", "to", "delivery"} for sense in header.senses)
        cells = telling(sheet, column)
        spaced = most_contain(cells, " ")  # or it may be a place's code
        if plain and spaced and shape_of(cells) in ("words", "addresses"):
            doubt = tr("“{header}” is taken as: {meaning}.", header=header.text, meaning=tr("Address"))
            sheet.readings[column] = Reading("address", doubt=doubt)
            return


def _times(sheet: Sheet) -> None:
    for column in sheet.columns_meaning("group") if not sheet.has(*_TIMES) else ():
        if has_times(sheet.sample(column)):  # it still gives the day, and its times are asked about
            sheet.readings[column] = Reading()
    if sheet.column_meaning("closes") is None and sheet.column_meaning("opens2") is None:  # one window, not two halves
        for column in sheet.columns_meaning("closes")[:1]:
            sheet.readings[column] = replace(sheet.readings[column], meaning="closes")
    opens = sheet.column_meaning("opens")
    if opens is not None and not sheet.has("closes") and sheet.header(opens).says("ready"):
        _change(sheet, "opens", "ready_min")
    if sheet.has("opens") and sheet.has("closes"):
        for column in sheet.columns_meaning("windows"):
            if not sheet.header(column).number and sheet.sample(sheet.columns_meaning("opens")[0]):
                sheet.readings[column] = Reading()
    starts = len(sheet.columns_meaning("opens"))
    for column in sheet.columns_meaning("closes")[starts:] if starts else ():
        sheet.readings[column] = (
            Reading()
        )  # as a window with no start it would swallow the others, so it is asked about
    if not sheet.has("opens") and any(len(sheet.headers[column]) == 1 for column in sheet.columns_meaning("closes")):
        _drop(sheet, "closes")  # "A" is "to" only beside "De"
    if not (sheet.has("closed_from") and sheet.has("closed_to")):
        _drop(sheet, "closed_from", "closed_to")


def _todays_plan(sheet: Sheet) -> None:
    if not sheet.has("vehicle"):
        _drop(sheet, "held")
        for column in sheet.columns_meaning("sequence"):
            is_id = not sheet.has("id") and sheet.header(column).says("order", "stop")
            sheet.readings[column] = Reading("id" if is_id else "")


def _change(sheet: Sheet, old: str, new: str) -> None:
    for column in sheet.columns_meaning(old):
        sheet.readings[column] = replace(sheet.readings[column], meaning=new)


def _drop(sheet: Sheet, *meanings: str) -> None:
    for column in sheet.columns_meaning(*meanings):
        sheet.readings[column] = Reading()
