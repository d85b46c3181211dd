"""The doubts about columns, as questions. Those that cannot change the plan are only noted."""

from collections import Counter

from lcodesk.base.questions import Answer
from lcodesk.base.translation import tr
from lcodesk.sheets.importing.assembly.column_answers import look_up_answers, meaning_answer, offered, unit_answers
from lcodesk.sheets.importing.choices.flags import DECIMAL_MARKS, column_flags
from lcodesk.sheets.importing.draft import SQUARES, Reading, Sheet
from lcodesk.sheets.importing.guessing.evidence import are_codes, possible_loads, shape_of, telling
from lcodesk.sheets.importing.guessing.joins import customer_column
from lcodesk.sheets.importing.guessing.offers import groups_for
from lcodesk.sheets.importing.headers.meanings import (
    ADDRESS_PARTS,
    DELIVERIES,
    ORIGINS,
    PICKUPS,
    PINPOINTING,
    PRODUCT,
    meanings_of,
)
from lcodesk.sheets.importing.rows.findings import Findings
from lcodesk.sheets.importing.rows.parsing import is_word, unread_key
from lcodesk.sheets.parse.cells import listed, quoted

_HARMLESS = ("id", "name", "notes", "phone", "email", "customer", "driver", "plate", "type", "group", *PRODUCT)
ONE_EACH = "one"  # the answer about the load where it is a seat or a parcel
_MOST_NAMED = 8  # columns


def ask_about_columns(sheet: Sheet, findings: Findings) -> None:
    """One question for the guessed meanings, one for the unused columns, and one for each way of writing."""
    guessed: list[int] = []
    unused: list[int] = []
    styles: set[str | None] = set()
    _doubt_unused_loads(sheet, findings)
    for column, reading in enumerate(sheet.readings):
        if not reading.doubt:
            continue
        meaning = meanings_of(sheet.role).get(reading.meaning)
        kind = meaning and ("clock" if meaning.is_time_of_day else meaning.kind.name)
        shared = kind if reading.doubted == "unit" and kind in ("clock", "degrees") else None  # one answer for all
        if reading.asks:
            findings.add(reading.doubt, sheet.where(None, column), "error")
        if sheet.role in SQUARES or _is_quiet(sheet, column):
            findings.doubt(reading.doubt, sheet.where(None, column))
        elif not reading.doubted:
            (guessed if meaning else unused).append(column)
        elif not (shared and shared in styles):
            styles.add(shared)
            _ask_for_style(sheet, column, findings)
    if guessed:
        _confirm(sheet, guessed, findings)
    _ask_for_place(sheet, findings)
    if not _ask_for_load(sheet, unused, findings) and unused:
        _confirm(sheet, unused, findings)
    bad = Counter(column for (_, column), notice in findings.marks[sheet].items() if notice.severity == "error")
    read = len(sheet.rows) - len(findings.left_out[sheet])
    unreadable = findings.unreadable[sheet] | {column for column, count in bad.items() if count > max(read / 2, 1)}
    for column in sorted(c for c in unreadable if sheet.readings[c].meaning and not sheet.readings[c].doubt):
        _ask_about_unreadable(sheet, column, findings)


def _doubt_unused_loads(sheet: Sheet, findings: Findings) -> None:
    """Figures that look like prices may still be the weight, where the vehicles limit one and the orders give none."""
    fleets, tables = findings.draft.with_role("vehicles"), findings.draft.with_role("stops", "addresses")
    limited = {kind for kind in ("weight", "volume") for fleet in fleets if fleet.has(kind)}
    loads = sum(len(table.columns_meaning(*DELIVERIES)) for table in tables)
    for column in possible_loads(sheet) if sheet.role == "stops" and 0 < loads < len(limited) else ():
        if sheet.readings[column] == Reading():
            doubt = tr("“{header}” is not understood, and is not used.", header=sheet.headers[column])
            sheet.readings[column] = Reading(doubt=doubt)


def _is_quiet(sheet: Sheet, column: int) -> bool:
    """The guess changes no plan, or its header and its values both say that it is a part of the address."""
    reading = sheet.readings[column]
    if reading.base in ADDRESS_PARTS:
        return sheet.has("lat", "x", "position") or sheet.header(column).says(*ADDRESS_PARTS)
    return not reading.doubted and reading.base in _HARMLESS


def _ask_for_style(sheet: Sheet, column: int, findings: Findings) -> None:
    reading = sheet.readings[column]
    options: dict[str, Answer] = unit_answers(sheet, column, findings) if reading.doubted == "unit" else {}
    for name, sign in DECIMAL_MARKS.items() if reading.doubted == "mark" else ():
        if sign != reading.decimal_mark:
            flags = column_flags(findings.draft, sheet, column, reading.meaning, name)
            options[name] = Answer(tr("The decimal mark is “{mark}”", mark=sign), flags)
    key = f"column:{sheet.headers[column]}"
    if reading.asks:
        options["none"] = meaning_answer(sheet, {column: ""}, findings)
        findings.ask(sheet, key, reading.doubt, {"yes": tr("Leave the cells unread"), **options}, column, daily=True)
    else:
        options |= offered(sheet, [column], findings, units=False)
        findings.confirm(sheet, key, reading.doubt, options, column)


def _confirm(sheet: Sheet, columns: list[int], findings: Findings) -> None:
    doubts, headers = [sheet.readings[column].doubt for column in columns], [sheet.headers[c] for c in columns]
    meanings = meanings_of(sheet.role)
    if len(columns) > 2 and not sheet.readings[columns[0]].meaning:
        doubts = [tr("These are not used, though they may matter: {columns}.", columns=listed(headers))]
    elif len(columns) > 1 and sheet.readings[columns[0]].meaning:
        taken = listed(f"{quoted(sheet.headers[c])} ({meanings[sheet.readings[c].meaning].label})" for c in columns)
        doubts = [tr("These columns are guessed: {columns}.", columns=taken)]
    options = offered(sheet, columns, findings)
    findings.confirm(sheet, f"column:{'+'.join(headers[:5])}", " ".join(doubts), options, columns[0])


def _ask_about_unreadable(sheet: Sheet, column: int, findings: Findings) -> None:
    header, meaning = sheet.headers[column], sheet.readings[column].meaning
    options: dict[str, str | Answer] = {"yes": tr("Leave the cells unread")}
    if any(isinstance(cell, str) and is_word(cell) for cell in set(sheet.cells(column))):
        options["blank"] = tr("Count the words among them as blank")
    options |= offered(sheet, [column], findings)
    text = tr(
        "Several cells of “{header}” cannot be read as: {meaning}. What is the column?",
        header=header,
        meaning=meanings_of(sheet.role)[meaning].label,
    )
    chosen = sheet.readings[column].chosen and "blank" not in options
    findings.ask(sheet, unread_key(sheet, column), text, options, column, daily=True, settled=chosen)


def _ask_for_load(sheet: Sheet, unused: list[int], findings: Findings) -> bool:
    """Whether it is asked. The answers then cover the other `unused` columns too."""
    loaded = any(each.has(*DELIVERIES, *PICKUPS) for each in (sheet, *findings.draft.with_role("addresses")))
    if sheet.role != "stops" or loaded:
        return False
    columns = [column for column in possible_loads(sheet) if not sheet.readings[column].chosen][:_MOST_NAMED]
    columns += [column for column in sheet.columns_meaning("id") if _may_count(sheet, column)]
    options: dict[str, str | Answer] = {"none": tr("None")}
    if any(fleet.has("capacity") for fleet in findings.draft.with_role("vehicles")):
        options[ONE_EACH] = tr("One for each order")
    if not columns:
        if ONE_EACH in options:
            text = tr("The vehicles have a capacity, but no column is read as a load. What does an order take?")
            findings.ask(sheet, "load", text, options, likely=True)
        return False
    for column in columns:
        options[f"{column}:demand"] = meaning_answer(sheet, {column: "demand"}, findings, sheet.headers[column])
    if len(columns) > 1:
        options["all"] = meaning_answer(sheet, dict.fromkeys(columns, "demand"), findings, tr("All of them"))
        added = dict.fromkeys(columns, "added_load") | {columns[0]: "demand"}
        options["sum"] = meaning_answer(sheet, added, findings, tr("All of them, added up"))
    others = offered(sheet, sorted({*columns, *unused}), findings, named=True)
    text = tr(
        "No column is read as a load. Is it one of these: {columns}?", columns=listed(sheet.headers[c] for c in columns)
    )
    if rest := [sheet.headers[column] for column in unused if column not in columns]:
        text += " " + tr("These are not used, though they may matter: {columns}.", columns=listed(rest))
    findings.ask(sheet, "load", text, options | {key: others[key] for key in others if key not in options})
    return True


def _may_count(sheet: Sheet, column: int) -> bool:
    """Under a bare "Order" may stand its size, and then the numbers repeat."""
    cells, plain = sheet.sample(column), {"order"} in sheet.header(column).senses
    repeats = len(set(cells)) < len(cells) and not sheet.has(*PRODUCT)
    return plain and repeats and shape_of(cells) == "numbers" and not sheet.readings[column].chosen


def _ask_for_place(sheet: Sheet, findings: Findings) -> None:
    draft = findings.draft
    by_name = draft.with_role(*SQUARES, "legs") or any(join.sheet is sheet and join.matched for join in findings.joins)
    if sheet.role not in ("stops", "depots") or sheet.has(*PINPOINTING, *ORIGINS[1:]) or by_name:
        return
    loads = [column for column in sheet.columns_meaning("demand") if sheet.readings[column].doubt]
    named = [column for column in sheet.columns_meaning("id") if not are_codes(sheet.sample(column))]
    free = sorted([*sheet.columns_meaning("", "name", "origin")[:30], *loads, *named])
    free = [column for column in free if not sheet.readings[column].chosen]
    groups = [offer for offer in groups_for(sheet, free) if not set(offer.values()).isdisjoint(PINPOINTING)]
    words = [column for column in free if shape_of(telling(sheet, column)) in ("words", "addresses")]
    words.sort(key=lambda c: (not sheet.header(c).says("stop", "to"), -len("".join(map(str, set(sheet.sample(c)))))))
    if sheet.has(*ADDRESS_PARTS) or customer_column(sheet) is not None:  # these may be all that it has to say
        words = [column for column in words if not sheet.header(column).known and not draft.customer_list]
    wider = {c: part for c in words for part in ("region", "country") if sheet.header(c).says(part)}
    offers = [*groups, *(wider | {column: "address"} for column in words[:_MOST_NAMED] if column not in wider)]
    for origin in set(sheet.columns_meaning("origin")) & set(words[1:]):
        offers.insert(0, {origin: "origin_address", words[0]: "address"})
    options = look_up_answers(sheet, findings)
    options |= {str(offer): meaning_answer(sheet, offer, findings, named=True) for offer in offers}
    if options:  # or else nothing in the file could say, which a notice tells
        text = tr("No column is read as a position or an address. Which says where they are?")
        findings.ask(sheet, "place", text, {"none": tr("None"), **options})
