"""Depots that stand among the stops, or among the rows of another table."""

import re
from collections.abc import Callable

from lcodesk.base.errors import Fault
from lcodesk.base.translation import tr
from lcodesk.sheets.columns.vocabulary import row_word
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, PICKUPS
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.record import Record
from lcodesk.sheets.parse.cells import listed, readable
from lcodesk.sheets.parse.choices import parse_flag

Find = Callable[[str], Record | None]  # the row of any table that has this code
_ROWS_SEARCHED, _MOST_OFFERED = 500, 5
_OF_A_DEPOT = ("id", "name", "address", "lat", "lon", "x", "y", "place", "opens", "closes")


def depot_rows(records: list[Record], has_depot: bool, starts: set[str]) -> list[Record]:
    """Those flagged as depots; or else those that have no load and are called so, numbered 0, or started from."""
    if flagged := [each for each in records if each.values.get("is_depot") or each.values.get("kind") == "depot"]:
        return flagged
    empty = [record for record in records if not _has_load(record) and not any(map(_is_of_load, record.faults))]
    loaded = len(empty) < len(records)
    named = [record for record in empty if _is_named_depot(record, starts)]
    if len(named) > max(2, len(records) / 2):  # "Warehouse 1" to "Warehouse 40" are the customers
        named = []
    zero = [each for each in empty[:50] if not each.values.get("id", "x").strip("0") and loaded]
    # Lists in the textbooks' form start with the depot, the only row whose demand is 0.
    first = empty == records[:1] and len(records) > 2 and not has_depot
    textbook = empty if first and "delivery" in empty[0].values and empty[0].values.get("id", "1") == "1" else []
    found = named or zero[:1] or textbook
    for record in found:
        label = record.values.get("name") or record.values.get("id") or record.values.get("address", "")
        message = tr("“{name}” has no load and is taken as the depot, not as a stop.", name=label)
        record.remark(
            record.column_of("id", "name"), "id", message, "info" if loaded and (named or zero) else "warning"
        )
    return found


def ask_for_depot(orders: list[Record], others: list[Record], has_depot: bool, findings: Findings) -> list[Record]:
    """About the rows that have some sign of it. `others` are those of the looked-up tables that no order names."""
    if len(orders) < 2:
        return []

    def is_called_so(record: Record) -> bool:
        """An address may have the word by chance, so it counts only at the top of the list."""
        texts = [record.values.get(key, "") for key in ("id", "name", *["address"] * (record is orders[0]))]
        texts += [
            text for text in map(str, (*record.extra.values(), *(f.text for f in record.faults))) if len(text) < 40
        ]
        phrases = (re.findall(r"[^\W\d_]+", text) for text in texts)
        return any(row_word(word) == "depot" for words in phrases for word in (*words[:2], *words[-1:]))

    first, rows = orders[0], [*orders[:_ROWS_SEARCHED], *others[:_ROWS_SEARCHED]]
    called = [record for record in rows if is_called_so(record) and (record is first or not _has_load(record))]
    called = [record for record in called if record is not first or not all(map(is_called_so, orders[:5]))]
    called = called if len(called) <= min(_MOST_OFFERED, max(len(rows) / 3, 1)) else []
    empty = [record for record in orders if not _has_load(record) and not record.faults]
    unloaded = [first] if first in empty[:1] and ("delivery" in first.values or len(empty) == 1) else []
    unloaded += empty if len(empty) == 1 and len(orders) > 3 and "delivery" in empty[0].values else []
    zero = [record for record in rows if record.values.get("id", "x").strip("0") == ""]
    marked = _marked_as_start(orders)
    if has_depot:
        likely, possible = [], [first] if first in called else []
    else:
        likely = [record for record in called if record is first or record in others] + [
            r for r in zero if not _has_load(r) or r in others
        ]
        likely += [first] if empty == [first] and len(orders) > 5 and first.sheet.has(*DELIVERIES) else []
        likely += marked
        possible = [*likely, *zero, *called, *unloaded, *(row for row in others if len(others) == 1 and not row.row)]
    offered = {_label(record): record for record in possible}
    if not offered:
        return []
    options = {name: name for name in offered}
    options = options | {"": tr("None")} if likely else {"": tr("None")} | options
    text = tr("Is one of these the depot: {names}?", names=listed(offered))
    text = text if len(offered) > 1 else tr("Is “{name}” the depot?", name=listed(offered))
    doubt = tr("“{name}” is taken as the depot.", name=next(iter(offered))) if likely else ""
    return [offered[choice]] if (choice := findings.ask(first.sheet, "depot", text, options, likely=doubt)) else []


def _marked_as_start(orders: list[Record]) -> list[Record]:
    """The one row with a tick under "Start" or the like."""
    sheet = orders[0].sheet
    for column in sheet.columns_meaning(""):
        if sheet.header(column).says("from", "origin", "depot"):
            ticked = [record for record in orders if readable([sheet.rows[record.row][column]], parse_flag) == [True]]
            if len(ticked) == 1:
                return ticked
    return []


def _label(record: Record) -> str:
    return next(
        (record.values[key] for key in ("name", "id", "address") if key in record.values),
        record.sheet.where(record.row),
    )


def as_depot(record: Record) -> Record:
    values = {key: value for key, value in record.values.items() if key in _OF_A_DEPOT}
    if _has_load(record):
        record.remark(
            record.column_of(*DELIVERIES, *PICKUPS), "id", tr("This row is a depot, so its load is not an order.")
        )
    if record.values.get("service_min"):
        values["loading_min"] = record.values["service_min"]
    record.values, record.faults = values, [fault for fault in record.faults if fault.column in _OF_A_DEPOT]
    record.remarks = [remark for remark in record.remarks if remark.meaning in _OF_A_DEPOT]
    record.extra = {}
    return _with_hours_told(record)


def depot_like(row: Record) -> Record:
    """A depot at the place of a row of another table. A customer's hours are the depot's; an order's window is not."""
    keys = [key for key in _OF_A_DEPOT if row.sheet.role != "stops" or key not in ("opens", "closes")]
    values = {key: row.values[key] for key in keys if key in row.values}
    depot = Record(row.sheet, row.row, values, faults=[fault for fault in row.faults if fault.column in keys])
    return _with_hours_told(depot)


def _with_hours_told(depot: Record) -> Record:
    """In a table of customers, they may be meant for the visits."""
    if "closes" in depot.values and depot.sheet.role == "addresses":
        message = tr("This place is a depot, so its hours limit when the vehicles leave and are back.")
        depot.remark(depot.column_of("closes", "windows"), "closes", message)
    return depot


def _has_load(record: Record) -> bool:
    values = record.values
    return bool(values.get("delivery")) or any(values[key] for key in values if key.startswith(("delivery", "pickup")))


def _is_of_load(fault: Fault) -> bool:
    return fault.column.startswith(("delivery", "pickup"))


def _is_named_depot(record: Record, starts: set[str]) -> bool:
    texts = [record.values[key] for key in ("id", "name") if key in record.values]
    if any(text.casefold() in starts or row_word(text.rstrip("0123456789 _-")) == "depot" for text in texts):
        return True
    # "Main warehouse" or "Depot Nord" at the top of the list; further down, it may be a customer.
    words = " ".join(texts).split() if record.row == 0 and record.sheet.has(*DELIVERIES) else []
    return any(row_word(word.strip("()")) == "depot" for word in words)


def add_depot(depots: list[Record], new: Record) -> bool:
    """False if it is there already: a list of routes names the depot at each start and end."""

    def spot(record: Record) -> tuple:
        values = record.values
        return (
            tuple(values.get(key) for key in ("lat", "lon", "x", "y"))
            if "lat" in values or "x" in values
            else (values.get("address") or values.get("id"),)
        )

    if any(spot(depot) == spot(new) or depot.values.get("id", 0) == new.values.get("id") for depot in depots[:500]):
        return False
    depots.append(new)
    return True
