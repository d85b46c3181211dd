"""The rows of the stops and customers, each settled by itself, and without those that need no visit."""

from dataclasses import replace
from itertools import product

from lcodesk.base.translation import mark, tr
from lcodesk.sheets.columns.column import numbered
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.joins import customer_column
from lcodesk.sheets.importing.headers.meanings import DELIVERIES, PICKUPS, PINPOINTING
from lcodesk.sheets.importing.rows.addresses import join_address
from lcodesk.sheets.importing.rows.column_parsers import DASHES
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.hours import TIME_KEYS, settle_windows
from lcodesk.sheets.importing.rows.positions import positions_among_addresses, settle_positions
from lcodesk.sheets.importing.rows.record import Record
from lcodesk.sheets.importing.rows.weekdays import settle_weekday
from lcodesk.sheets.parse.cells import listed

MARKED_ROWS = {
    "pickup": mark("The rows where {header} is {value} are pickups"),
    "depot": mark("The rows where {header} is {value} are depots"),
}


def marking_key(kind: str, header: str) -> str:
    """Of the answer that names the value which marks such rows."""
    return f"rows of {kind}:{header}".replace("=", " ")


def settle_kinds(sheet: Sheet, records: list[Record], findings: Findings) -> None:
    """A row that is marked as a pickup has its quantity in the column of deliveries."""
    for kind, (column, header) in product(MARKED_ROWS, enumerate(sheet.headers)):
        if (value := findings.draft.answers.get(marking_key(kind, header))) is not None:
            for record in (each for each in records if each.text(column) == value):
                record.values["kind"] = kind
    for values in (record.values for record in records):
        if values.get("kind") == "pickup" or values.get("is_pickup"):
            for key in [key for key in values if key.startswith("delivery")]:
                values.setdefault(key.replace("delivery", "pickup"), values.pop(key))


def settle_stops(sheet: Sheet, records: list[Record], findings: Findings) -> None:
    positions_among_addresses(records, "", "origin_")
    settle_positions(records, findings)
    settle_positions(records, findings, "origin_")
    settle_weekday(sheet, records, "windows", findings)
    id_is_customer = customer_column(sheet) is not None and not sheet.has("customer")
    for record in records:
        values = record.values
        if (home := values.pop("home_address", ())) and values.keys().isdisjoint(("address", "street")):
            values["address"] = home
        if values.keys().isdisjoint(PINPOINTING) and not values.keys().isdisjoint(("city", "postcode")):
            values["town_only"] = True
        join_address(values)
        if "origin_address" in values:
            values["origin_address"] = ", ".join(dict.fromkeys(values["origin_address"]))
        settle_windows(record)
        if "notes" in values:
            values["notes"] = "; ".join(values["notes"])
        if "skills" in values:
            values["skills"] = frozenset().union(*values["skills"])
        if values.get("kind") == "optional":
            values["optional"] = True
        if id_is_customer and "id" in values:
            values["customer"] = values["id"]
        elif "customer" in values:
            values.setdefault("id", values["customer"])


def with_further_visits(sheet: Sheet, records: list[Record], findings: Findings) -> list[Record]:
    """ "Collection 2" is a second visit, where "Window 2" is a second chance for the one."""
    column = sheet.column_meaning("opens2") or sheet.column_meaning("closes2")
    if column is None or not sheet.sample(column):
        return records
    header = sheet.header(column)
    if not header.says("pickup", "delivery", "visit") or all("window" in sense for sense in header.senses):
        return records
    text = tr("Is “{header}” a further visit, or another window for the same one?", header=header.text)
    options = {"visit": tr("A further visit"), "window": tr("Another window")}
    if findings.ask(sheet, "visits", text, options, column, likely=True) == "window":
        return records
    visits = []
    for number, record in enumerate(records, 1):
        times = {key: record.values.pop(key) for key in TIME_KEYS if key in record.values}
        spans = [
            {side: times[key] for side in ("opens", "closes") if (key := numbered(side, n)) in times} for n in (1, 2, 3)
        ]
        name = record.values.get("id", str(number))
        for n, span in enumerate([span for span in spans if span] or [{}], 1):
            values = record.values | span | {"id": name if n == 1 else f"{name} ({n})"}
            visits.append(replace(record, values=values, faults=list(record.faults), remarks=record.remarks * (n == 1)))
    return visits


def without_skipped(records: list[Record], findings: Findings) -> list[Record]:
    skipped = {record: None for record in records if record.values.get("skip") or record.values.get("kind") == "skip"}
    for record in skipped:
        findings.left_out[record.sheet][record.row] = tr("Marked as no visit")
    if skipped:
        first, rows = next(iter(skipped)), listed(record.sheet.numbers[record.row] for record in skipped)
        findings.add(
            tr("Marked as no visit, and not read as a stop: row {rows}.", rows=rows),
            first.sheet.where(first.row),
            "info",
        )
    return [record for record in records if record not in skipped]


def tell_of_loads(sheet: Sheet, records: list[Record], findings: Findings) -> None:
    columns = sheet.columns_meaning(*DELIVERIES, *PICKUPS)
    if not columns and not any(key.startswith(("delivery", "pickup")) for each in records for key in each.values):
        findings.add(
            tr("No column is read as a quantity, so the stops have no load. If one is, choose its meaning."), sheet.name
        )
        return
    blank = [each for each in records if all(sheet.rows[each.row][column] in ("", *DASHES) for column in columns)]
    if blank := [
        each for each in blank if columns and not any(key.startswith(("delivery", "pickup")) for key in each.values)
    ]:
        rows = listed(sheet.numbers[record.row] for record in blank)
        findings.add(
            tr("These rows give no quantity, and count as no load: {rows}.", rows=rows),
            sheet.where(blank[0].row, columns[0]),
        )
    for column in set(columns) & sheet.filled_down.keys():
        message = tr("A quantity is merged over several rows. Each of those rows is given all of it.")
        findings.add(message, sheet.where(sheet.numbers.index(sheet.filled_down[column]), column))
