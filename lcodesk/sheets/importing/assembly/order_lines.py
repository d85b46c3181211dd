"""Rows that are the product lines of one order become one stop."""

from collections import defaultdict
from decimal import Decimal
from typing import Any

from lcodesk.base.translation import number_text, tr
from lcodesk.model.sites import Line
from lcodesk.sheets.columns.ids import code_key
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.headers.meanings import LOCATING, PRODUCT
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.hours import TIME_KEYS
from lcodesk.sheets.importing.rows.load_units import Loads
from lcodesk.sheets.importing.rows.record import Record
from lcodesk.sheets.parse.cells import cell_text
from lcodesk.sheets.parse.dates import day_text

_PLACING = (*LOCATING, "customer", "place")
# Rows that differ in one of these are different stops.
_TELLING = (
    *_PLACING,
    *TIME_KEYS,
    "windows",
    "group",
    "vehicle",
    "origin",
    "origin_address",
    "origin_lat",
    "origin_x",
    "pair",
    "related",
)


def merged_lines(sheet: Sheet, records: list[Record], loads: Loads, findings: Findings) -> list[Record]:
    orders = _orders(sheet, records)
    several = [rows for rows in orders if len(rows) > 1]
    if several and not _are_lines(sheet, several, findings):
        orders, several = [[record] for record in records], []
    counted = loads.counted_in(sheet)
    totals = set()
    for column in sheet.columns_meaning("weight", "volume"):
        if (slot := loads.slots.get((sheet, column))) is None:
            continue
        basis = _basis(sheet, column, slot.meaning, counted, records, several, findings)
        totals |= {slot.meaning} if basis == "order" else set()
        for values in (record.values for record in records if basis == "piece"):
            if slot.meaning in values and counted in values:
                values[slot.meaning] *= values[counted]
    if several:
        message = tr(
            "{rows} rows are the lines of {count} orders.",
            rows=number_text(len(records)),
            count=number_text(len(orders)),
        )
        findings.add(message, sheet.name, "info")
    if not several and not sheet.has("product", "product_code"):
        return records
    return [_merged(rows, counted, totals) for rows in orders]


def _orders(sheet: Sheet, records: list[Record]) -> list[list[Record]]:
    """Rows with one id and one place. A row that has only a product belongs to the one above it."""
    lined = sheet.has("product", "product_code")
    orders: list[list[Record]] = []
    by_key: dict[Any, list[list[Record]]] = defaultdict(list)
    last: list[Record] | None = None
    for record in records:
        values = record.values
        key: Any = code_key(values["id"]) if "id" in values else None
        if key is None and lined:
            key = tuple(str(values[name]) for name in ("name", *_PLACING) if name in values) or None
        if (
            key is None
            and lined
            and last
            and sheet.has("id", "name", *_PLACING)
            and not values.keys().isdisjoint(PRODUCT)
        ):
            last.append(record)
            continue
        last = next((rows for rows in by_key[key][-20:] if _agree(rows[0], record)), None) if key else None
        if last is None:
            orders.append(last := [])
            by_key[key].append(last)
        last.append(record)
    return orders


def _agree(first: Record, other: Record) -> bool:
    one, two = first.values, other.values
    unlike = any(key in one and key in two and _differ(one[key], two[key]) for key in _TELLING)
    return not unlike and all(other.dated.get(key, date) == date for key, date in first.dated.items())


def _differ(one: Any, other: Any) -> bool:
    """In more than case and spacing."""
    return one != other and "".join(map(code_key, _texts(one))) != "".join(map(code_key, _texts(other)))


def _texts(value: Any) -> list[str]:
    return [str(each) for each in value] if isinstance(value, list) else [str(value)]


def _are_lines(sheet: Sheet, several: list[list[Record]], findings: Findings) -> bool:
    """Certain where the rows name products, or only the first has the address."""

    def is_placed(record: Record) -> bool:
        return not record.values.keys().isdisjoint(_PLACING)

    if sheet.has("product", "product_code") or all(is_placed(rows[0]) and not is_placed(rows[1]) for rows in several):
        return True
    key = several[0][0].column_of("id")
    dated = [c for c in sheet.columns_meaning("", "group") if any(map(day_text, sheet.sample(c)[:5]))]
    if any(len({sheet.rows[r.row][c] for r in rows}) > 1 for rows in several for c in dated):
        return False  # one customer on several days
    options = {"one": tr("One order, with the loads added"), "apart": tr("Separate orders")}
    if not sheet.header(key).says("order"):
        options = dict(reversed(options.items()))
    text = tr(
        "Several rows have the same “{header}”, such as {value}. What are they?",
        header=sheet.headers[key],
        value=several[0][0].values["id"],
    )
    return findings.ask(sheet, "lines", text, options, key, likely=True) == "one"


def _basis(
    sheet: Sheet,
    column: int,
    load: str,
    counted: str,
    records: list[Record],
    several: list[list[Record]],
    findings: Findings,
) -> str:
    """Whether a weight or volume is that of the "line", of one "piece" or of the whole "order"."""
    if counted and any({"each", "weight"} <= sense for sense in sheet.header(column).senses):
        return "piece"
    given = [[each.values[load] for each in rows if load in each.values] for rows in several]
    repeated = [amounts for amounts in given if len(amounts) > 1]
    products: dict[Any, set[tuple[Decimal, Decimal]]] = defaultdict(set)
    for values in [record.values for record in records] if sheet.has("product", "product_code") else ():
        if load in values and counted in values:
            products[values.get("product_code"), values.get("product")].add((values[counted], values[load]))
    varied = [seen for seen in products.values() if len({count for count, _ in seen}) > 1]
    options = {"line": tr("The whole line"), "piece": tr("One piece"), "order": tr("The whole order")}
    if repeated and all(len(set(amounts)) == 1 for amounts in repeated) and sheet.has("product", "product_code"):
        likely = "order"
    elif (varied and all(len({amount for _, amount in seen}) == 1 for seen in varied)) or (
        counted and sheet.header(column).says("product") and not varied
    ):
        likely = "piece"
    else:
        return "line"
    options = {likely: options[likely]} | {key: text for key, text in options.items() if counted or key != "piece"}
    text = tr("What is “{header}” given for?", header=sheet.headers[column])
    return findings.ask(sheet, f"per:{sheet.headers[column]}", text, options, column, likely=True)


def _merged(rows: list[Record], counted: str, totals: set[str]) -> Record:
    """The first row, with the loads of all. `totals` are the loads that each line repeats for the whole order."""
    first, lines = rows[0], tuple(_line(row, counted) for row in rows)
    for row in rows[1:]:
        for key, value in row.values.items():
            if key not in first.values:
                first.values[key] = value
            elif key.startswith(("delivery", "pickup")) and key not in totals:
                first.values[key] += value
            elif key in ("service_min", "priority", "ready_min"):
                first.values[key] = max(first.values[key], value)
            elif key in ("notes", "skills"):
                first.values[key] = list(dict.fromkeys([*first.values[key], *value]))
        first.faults += [fault for fault in row.faults if all(fault.column != own.column for own in first.faults)]
        first.remarks += [remark._replace(row=row.row) for remark in row.remarks]
    for header in dict.fromkeys(header for row in rows[1:] for header in row.extra):
        cells = [cell for row in rows if (cell := row.extra.get(header)) is not None]
        first.extra[header] = ", ".join(map(cell_text, cells)) if len(set(cells)) > 1 else next(iter(cells), None)
    if lines := tuple(line for line in lines if line.product or line.code):
        first.values["lines"] = lines
    return first


def _line(record: Record, counted: str) -> Line:
    """Goods to collect have a negative quantity."""
    values, collected = record.values, counted.replace("delivery", "pickup")
    quantity = values.get(counted) or (-values[collected] if values.get(collected) else values.get(counted))
    return Line(values.get("product", ""), values.get("product_code", ""), quantity, values.get("product_unit", ""))
