"""Rows that name a row of another table by a code, completed from that row."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from lcodesk.base.errors import Notice
from lcodesk.base.questions import Answer
from lcodesk.base.translation import number_text, tr
from lcodesk.sheets.columns.ids import code_key
from lcodesk.sheets.columns.vocabulary import key_of
from lcodesk.sheets.importing.assembly.column_answers import join_answer
from lcodesk.sheets.importing.assembly.repeated_keys import rows_by_key
from lcodesk.sheets.importing.choices.flags import column_flags
from lcodesk.sheets.importing.draft import Sheet
from lcodesk.sheets.importing.guessing.joins import Join, joins_of
from lcodesk.sheets.importing.headers.meanings import ORIGINS, POSITIONS, PRODUCT
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.hours import TIME_KEYS, narrow_windows
from lcodesk.sheets.importing.rows.record import Record
from lcodesk.sheets.parse.cells import cell_text, listed

_POSITION = ("lat", "lon", "x", "y")
_NEVER_TAKEN = ("id", "group", "kind", "is_depot", "town_only", "lines", "product", "product_code", "product_unit")
_OF_THE_FIRM = ("customer", "name", "phone", "email", "priority")  # these hold at another address too
_SAME_SPOT = 0.002  # degrees


class LookUps:
    def __init__(self, tables: dict[Sheet, list[Record]], findings: Findings) -> None:
        self._tables, self._findings = tables, findings
        self.used: set[Record] = set()
        self._completed: set[Sheet] = set()
        self._waiting: list[Sheet] = []  # each for the next, so that two tables do not look each other up
        self._by_code: dict[str, Record] = {}

    def complete(self, sheet: Sheet, records: list[Record]) -> list[Record]:
        """Returns those that stay: an order's lines go when its row in a table of orders is left out."""
        self._completed.add(sheet)
        missing: dict[Record, list[Join]] = defaultdict(list)
        found: dict[int, set[Record]] = defaultdict(set)
        for join in joins_of(self._findings.draft, sheet):
            if (
                join.table.lists_products
                or join.table in self._waiting
                or (join.table.lists_orders and sheet.role != "stops")
            ):
                continue
            if join.table not in self._completed:  # it may name a third table in turn
                self._waiting.append(sheet)
                self.complete(join.table, self._tables[join.table])
                self._waiting.pop()
            records = self._without_left_out(join, records)
            rows = rows_by_key(join, self._tables[join.table], records, self._findings)
            matched = {record: row for record in records if (row := rows.get(code_key(record.text(join.column))))}
            self._ask_if_elsewhere(join, matched)
            self._ask_which_column(join)
            for record in records:
                if record in matched and sheet.role != "vehicles":
                    self._fill(record, matched[record], join, listed_too=record in found[join.column])
                elif record not in matched:
                    missing[record].append(join)
            found[join.column] |= matched.keys()
            self.used |= set(matched.values()) if sheet.role != "addresses" or sheet.lists_orders else set()
            if matched or join.table is not self._findings.draft.customer_list:
                self._findings.joins.append(replace(join, matched=len(matched), total=len(records)))
        if sheet.role != "addresses" or sheet.lists_orders:
            self._name_unmatched({r: j[-1] for r, j in missing.items() if r not in found[j[-1].column]})
        return records

    def weigh(self, sheet: Sheet, lines: list[Record], counted: str) -> None:
        """From a table of products, which gives the weight and volume of one piece. `counted` is the load in pieces."""
        for join in (each for each in joins_of(self._findings.draft, sheet) if each.table.lists_products):
            rows, missing = rows_by_key(join, self._tables[join.table], lines, self._findings), {}
            for line in lines:
                if (row := rows.get(code_key(line.text(join.column)))) is None:
                    missing[line] = join
                    continue
                self.used.add(row)
                for key, value in row.values.items():
                    if key.startswith("delivery") and counted in line.values:
                        line.values.setdefault(key, value * line.values[counted])
                    elif key in PRODUCT:
                        line.values.setdefault(key, value)
                for fault in row.faults:
                    line.refuse(join.column, fault.column, f"{row.sheet.where(row.row)}: {fault.message}", fault.text)
            self._findings.joins.append(replace(join, matched=len(lines) - len(missing), total=len(lines)))
            self._name_unmatched(missing)

    def find(self, code: str) -> Record | None:
        """The row that has this code, name or postcode, in any of the tables."""
        if not self._by_code:
            for sheet, records in self._tables.items():
                for column in sheet.columns_meaning("id", "customer", "name", "place", "postcode"):
                    self._by_code = {code_key(each.text(column)): each for each in reversed(records)} | self._by_code
            self._by_code.pop("", None)
        if found := self._by_code.get(code_key(code)):
            self.used.add(found)
        return found

    def _ask_if_elsewhere(self, join: Join, matched: dict[Record, Record]) -> None:
        """A place that most orders name, and do not go to, may be where they come from."""
        sheet, draft = join.sheet, self._findings.draft
        if sheet.role != "stops" or join.table is draft.customer_list or sheet.has(*ORIGINS):
            return
        if sum(not _is_same_place(order.values, row.values) for order, row in matched.items()) > len(matched) / 2 > 1:
            header = sheet.headers[join.column]
            doubt = tr("The orders go to their own places, and not to those of their “{header}”.", header=header)
            origin = Answer(tr("They come from there"), column_flags(draft, sheet, join.column, "origin"))
            self._findings.confirm(sheet, f"elsewhere:{header}", doubt, {"origin": origin}, join.column)

    def _ask_which_column(self, join: Join) -> None:
        if join.rivals and join.table is not self._findings.draft.customer_list:
            names = {"header": join.sheet.headers[join.column], "key": join.table.headers[join.key]}
            doubt = tr("“{header}” is looked up under “{key}” in {table}.", table=join.table.name, **names)
            others = {str(c): join_answer(replace(join, column=c), self._findings) for c in join.rivals}
            self._findings.confirm(join.sheet, f"join:{join.table.mark}", doubt, others, join.column)

    def _without_left_out(self, join: Join, records: list[Record]) -> list[Record]:
        left_out = self._findings.left_out
        gone = {code_key(cell_text(join.table.rows[row][join.key])): why for row, why in left_out[join.table].items()}
        if not join.table.lists_orders or not gone:
            return records
        reasons = {each.row: why for each in records if (why := gone.get(code_key(each.text(join.column))))}
        left_out[join.sheet] |= reasons
        return [record for record in records if record.row not in reasons]

    def _fill(self, order: Record, row: Record, join: Join, listed_too: bool) -> None:
        """The order's own values go first. What is about the place holds only if the order goes to that place."""
        own, theirs = order.values, row.values
        order.rows_in[row.sheet] = row.row
        here = listed_too or _is_same_place(own, theirs)
        if not here and join.table is self._findings.draft.customer_list:
            return  # the number may be another firm's
        order.extra = order.extra | {
            header: cell for header, cell in row.extra.items() if order.extra.get(header) is None
        }
        loaded = any(key.startswith(("delivery", "pickup")) for key in own)
        if listed_too:  # the list has what the file says, with the user's corrections
            own |= (
                {}
                if loaded
                else {key: value for key, value in theirs.items() if key.startswith(("delivery", "pickup"))}
            )
            if not row.sheet.has(*POSITIONS) and own.keys().isdisjoint(_POSITION) and _is_same_place(own, theirs):
                own |= {key: theirs[key] for key in _POSITION if key in theirs}  # from a third table, as of postcodes
            return
        if (
            order.sheet.role != "depots"
            and join.table.readings[join.key].base in ("id", "customer", "name")
            and not join.table.lists_orders
        ):
            own["customer"] = theirs.get("customer") or theirs.get("id") or own.get("customer", "")
        if not here:
            own |= {key: theirs[key] for key in _OF_THE_FIRM if key in theirs and key not in own}
            return
        if own.pop("town_only", False) and "address" in theirs and not theirs.get("town_only"):
            del own["address"]
        if "notes" in own and "notes" in theirs and theirs["notes"] not in own["notes"]:
            own["notes"] = f"{own['notes']}; {theirs['notes']}"
        placed, timed = not own.keys().isdisjoint(_POSITION), not own.keys().isdisjoint(TIME_KEYS)
        for key, value in theirs.items():
            kept = (
                (key in _POSITION and placed) or key in TIME_KEYS or (loaded and key.startswith(("delivery", "pickup")))
            )
            if not kept and key not in _NEVER_TAKEN:
                own.setdefault(key, value)
        narrow_windows(order, row)
        for fault in row.faults:
            replaced = (
                placed if fault.column in _POSITION else timed if fault.column in TIME_KEYS else fault.column in own
            )
            if not replaced and all(fault.column != other.column for other in order.faults):
                order.refuse(
                    join.column, fault.column, f"{row.sheet.where(row.row, join.key)}: {fault.message}", fault.text
                )

    def _name_unmatched(self, missing: dict[Record, Join]) -> None:
        by_join: dict[Join, list[Record]] = defaultdict(list)
        for record, join in missing.items():
            has_place = (
                not record.values.keys().isdisjoint(("lat", "x", "address")) and "town_only" not in record.values
            )
            stored = join.table is self._findings.draft.customer_list
            if record.sheet.role != "vehicles" and not (has_place and (stored or not record.text(join.column))):
                by_join[join].append(record)
        for join, records in by_join.items():
            message = tr(
                "Orders whose “{header}” is not in {table}: {count} ({values}). Add them there.",
                header=join.sheet.headers[join.column],
                table=join.table.name,
                count=number_text(len(records)),
                values=listed(dict.fromkeys(record.text(join.column) or tr("blank") for record in records)),
            )
            where = join.sheet.where(records[0].row, join.column)
            column = "position" if join.table is self._findings.draft.customer_list else ""
            self._findings.notices.append(Notice(message=message, where=where, column=column))
            for record in records:
                self._findings.marks[join.sheet][record.row, join.column] = self._findings.notices[-1]


def _is_same_place(own: dict[str, Any], theirs: dict[str, Any]) -> bool:
    """Or one of the two names none."""
    axes = [axis for axis in _POSITION if axis in own and axis in theirs]
    if axes:
        return all(abs(own[axis] - theirs[axis]) < _SAME_SPOT for axis in axes)
    if "address" not in own or "address" not in theirs or "town_only" in own or "town_only" in theirs:
        return True
    return is_same_address(own["address"], theirs["address"])


def is_same_address(one: str, other: str) -> bool:
    """One may leave out the town."""
    parts, others = ([key_of(part) for part in text.split(",")] for text in (one, other))
    return "".join(parts) == "".join(others) or all(mine == its for mine, its in zip(parts, others, strict=False))
