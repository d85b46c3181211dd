"""Cells that hold words: yes and no, lists of names, levels of priority."""

import re
from collections.abc import Iterable

from lcodesk.base.translation import tr
from lcodesk.model.sites import Cell
from lcodesk.sheets.parse.cells import CellError, cell_text, plain_text, quoted, refuse_errors

_YES = re.compile(
    r"1|x|y|yes|t|true|on|j|ja|tak|да|wahr|oui|vrai|s|si|sí|sim|verdadero|verdadeiro|はい|有り?|あり|要|可|是|[○◯〇●✓✔√]"
    r"|active?|aktiv|actif|activo|ativo|available|verfügbar|disponible|disponível"
)
_NO = re.compile(
    r"0|-|n|no|f|false|off|nein|nej|nee|nie|нет|falsch|non|faux|não|nao|falso|いいえ|無し?|なし|不要|不可|否|无|[×✗]"
    r"|inactive?|inaktiv|inactif|inactivo|inativo|unavailable|indisponible|indisponível"
)
_NAME = re.compile(r'\s*"((?:[^"]|"")*)"\s*(?=[,;|、，；\n]|$)|([^,;|、，；\n]+)')
_LISTING = re.compile(r"""\[ ?(['"][^'"]+['"],? ?)*\]""")  # as programs write a list: ['Small', 'Large']
_LEVELS = {
    -1: re.compile(r"l|low|economy|niedrig|gering|basse|faible|baja|baixa|低い?"),
    0: re.compile(r"m|medium|normale?|standard|mittel|moyenne|media|média|中|通常|普通|一般"),
    1: re.compile(r"h|high|express|priority|premium|vip|hoch|haute|élevée|alta|高い?|重要"),
    2: re.compile(r"c|critical|urgente?|dringend|kritisch|critique|crítica|critica|至急|緊急|紧急|加急|最優先"),
}


def parse_flag(cell: Cell) -> bool:
    text = plain_text(cell)
    if _YES.fullmatch(text) or text == tr("yes").lower():
        return True
    if _NO.fullmatch(text) or text == tr("no").lower():
        return False
    raise CellError(tr("“{value}” is neither yes nor no. Type one of them.", value=quoted(cell)))


def parse_names(cell: Cell) -> tuple[str, ...]:
    """Names with commas or semicolons between them. One that holds a comma is in quotes."""
    refuse_errors(cell)
    if listing := _LISTING.fullmatch(cell_text(cell)):
        return tuple(re.findall("['\"]([^'\"]+)['\"]", listing[0]))
    names = (inside.replace('""', '"') or bare.strip() for inside, bare in _NAME.findall(cell_text(cell)))
    return tuple(name for name in names if name)


def names_text(names: Iterable[str]) -> str:
    return ", ".join(
        '"' + name.replace('"', '""') + '"' if re.search('[,;|、，；\n"]', name) else name for name in names
    )


def worded_level(cell: Cell) -> int | None:
    text = plain_text(cell)
    return next((level for level, words in _LEVELS.items() if words.fullmatch(text)), None)
