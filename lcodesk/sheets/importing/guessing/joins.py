"""Which column of one table names the rows of another by a code: a customer, a site, a postcode or an order."""

from dataclasses import dataclass

from lcodesk.base.translation import number_text, tr
from lcodesk.sheets.columns.ids import code_key
from lcodesk.sheets.columns.vocabulary import header_of, key_of
from lcodesk.sheets.importing.draft import Draft, Sheet
from lcodesk.sheets.importing.headers.meanings import PINPOINTING
from lcodesk.sheets.parse.cells import cell_text

_KEYS = ("id", "customer", "name", "place", "postcode", "city", "address", "street", "product_code", "product")
_KINDS_OF_KEY = ("customer", "stop", "postcode", "city", "order", "depot", "product", "address")
_COLUMNS_TRIED = 60
_AGREED = 0.3  # two headers that speak of the same thing
BY_ROW, ROW = "#row", -1  # in place of the header and the column, where two tables go row for row


@dataclass(frozen=True)
class Join:
    sheet: Sheet
    column: int
    table: Sheet  # the one that is looked up
    key: int
    matched: int = 0  # of the rows that were read
    total: int = 0
    rivals: tuple[int, ...] = ()  # columns whose numbers match as well, where no header settles it

    @property
    def text(self) -> str:
        if self.column == ROW:
            return tr("{table} goes row for row with {other}.", table=self.table.name, other=self.sheet.name)
        return tr(
            "“{header}” is looked up under “{key}” in {table}. Found: {count} of {total} rows.",
            header=self.sheet.headers[self.column],
            key=self.table.headers[self.key],
            table=self.table.name,
            count=number_text(self.matched),
            total=number_text(self.total),
        )


def joins_of(draft: Draft, sheet: Sheet) -> list[Join]:
    """As the user chose them, or else as they are guessed."""
    joins = []
    for table in draft.lookups if sheet is not draft.customer_list else ():  # a file must not undo its corrections
        if table.mark in sheet.joins:
            header, key_header = sheet.joins[table.mark]
            column, key = (
                (ROW, ROW) if header == BY_ROW else (sheet.column_headed(header), table.column_headed(key_header))
            )
            joins += [] if column is None or key is None else [Join(sheet, column, table, key)]
        elif table is draft.customer_list:
            joins += filter(None, [_to_the_list(sheet, table)])
        elif table is not sheet:
            joins += filter(None, [best_join(sheet, table)])
    return joins


def best_join(sheet: Sheet, table: Sheet, by_values: bool = False) -> Join | None:
    """The values must match, and numbers do so by chance, so for them the headers must agree too."""
    best, most = None, 0.6
    keys = [key for key, reading in enumerate(table.readings) if reading.base in _KEYS or not (key or reading.meaning)]
    samples = {column: [code_key(cell_text(cell)) for cell in sheet.sample(column)] for column in _naming(sheet)}
    for key in keys:
        known = {code_key(cell_text(cell)) for cell in set(table.cells(key))}
        if len(known) < 0.5 * len(table.rows) and not table.header(key).says("id", "serial", "order"):
            continue
        found = {
            column: sum(code in known for code in codes) / len(codes) for column, codes in samples.items() if codes
        }
        for column, matched in found.items():
            agreement, codes = max(_agreement(sheet, column, table, key), 0.01 if by_values else -1), samples[column]
            if agreement < 0 or (not agreement and all(code.isdigit() for code in codes)):
                continue
            score = matched + agreement + len(set(codes)) / len(codes) / 1000  # of two that match, the one that varies
            if score > most:
                rivals = [c for c in found if c != column and found[c] >= matched and sheet.header(c).says("id")]
                best, most = Join(sheet, column, table, key, rivals=tuple(rivals * (agreement < _AGREED))), score
    return best


def customer_column(sheet: Sheet) -> int | None:
    """Where it is the only number in the file, it is the stop's id too."""
    ids = (column for column in sheet.columns_meaning("id") if _is_customer_number(sheet.headers[column]))
    return next(iter([*sheet.columns_meaning("customer"), *ids]), None)


def _is_customer_number(header: str) -> bool:
    return any("customer" in sense and "order" not in sense for sense in header_of(header).senses)


def _to_the_list(sheet: Sheet, table: Sheet) -> Join | None:
    """The list is always there, so it takes the order's own word that it names a customer."""
    if sheet.role != "stops" and not (sheet.role == "addresses" and sheet.has("customer")):
        return None
    if (column := customer_column(sheet)) is not None:
        found = best_join(sheet, table)
        return found if found and found.column == column else Join(sheet, column, table, 0)
    return None if sheet.has(*PINPOINTING) else best_join(sheet, table)


def _naming(sheet: Sheet) -> list[int]:
    meanings = ("start",) if sheet.role == "vehicles" else ("", *_KEYS)
    return [column for column in sheet.columns_meaning(*meanings) if column < _COLUMNS_TRIED]


def _agreement(sheet: Sheet, column: int, table: Sheet, key: int) -> float:
    """How far the two headers speak of one thing. Below 0 where they speak of different ones."""
    own, theirs = sheet.header(column), table.header(key)
    said, meant = ({kind for kind in _KINDS_OF_KEY if header.says(kind)} for header in (own, theirs))
    coarse = table.readings[key].base in ("postcode", "city")
    if coarse and (sheet.readings[column].base != table.readings[key].base or table.has("address", "street", "id")):
        # Two rows in one town are not one customer.
        return -1 if table.has("address", "street") or not own.says("postcode", "city") else 0.05
    if key_of(own.text) == key_of(theirs.text) and column not in sheet.headless:
        return 0.65 if said - {"postcode", "city"} else 0.2
    if said & meant:
        return _AGREED
    if own.says("order", "product", "date", "quantity") and not own.says("customer", "stop"):
        return -1 if meant or own.says("order") else 0.1 * own.says("product") * table.has("product", "weight")
    return 0.25 if said & {"customer", "stop", "depot"} or sheet.role == "vehicles" else 0.05 * own.says("id")
