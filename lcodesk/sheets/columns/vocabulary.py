"""What a header says, in concepts that are the same in every language. The words are in resources/headers."""

import re
import tomllib
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import islice, product
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from lcodesk.base.folders import resource
from lcodesk.sheets.parse.units import Unit, unit_spelt

Concepts = frozenset[str]
UNKNOWN = "?"

_LONGEST_HEADER = 90
_LONGEST_PHRASE = 10  # tokens
_MOST_SENSES = 96
_IDEOGRAPH = "\u3012\u3040-\u30ff\u3400-\u9fff"
_TOKEN = re.compile(rf"km/h|(?:c|d)?m3|ft3|[{_IDEOGRAPH}#]|[0-9]+|[^\W_0-9{_IDEOGRAPH}]+")
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|(?<=\b[a-z])(?=[A-Z][a-z])")
_BRACKETS = re.compile(r"[(\[【{]+([^()\[\]【】{}]*)[)\]】}]*")
_CURRENCY = re.compile(r"(?:\b(?:US|R))?[$€£¥₹]")
_CUBIC_FEET = re.compile(r"\bcu(?:bic)?[. _]*(?:ft|feet|foot)\b", re.IGNORECASE)
_SHORT_PIECES = ("nr", "id", "no", "kg", "km", "kd", "tw", "to", "x", "y")  # that may be part of a compound
_IMPLIED = {"weight": "weight", "volume": "volume", "distance": "distance", "time": "unit_of_time", "speed": "speed"}
_NOTHING: Concepts = frozenset()
_FILLER = frozenset(["filler"])
_JOINING = ("de", "a", "para", "del")  # "from" or "to" only at the end: "Horaire de", but not "Temps de livraison"


@dataclass(frozen=True)
class Header:
    text: str
    senses: tuple[Concepts, ...]  # each way to understand all of it, then each without its brackets
    number: int | None = None  # the 2 of "Load 2"
    unit: Unit | None = None
    misspelt: bool = False

    def says(self, *concepts: str) -> bool:
        """Whether it may mean any of these."""
        return any(concept in sense for sense in self.senses for concept in concepts)

    @property
    def known(self) -> bool:
        return any(sense and UNKNOWN not in sense for sense in self.senses)

    @property
    def understood(self) -> bool:
        """It has no unknown word, though it may say nothing."""
        return any(UNKNOWN not in sense for sense in self.senses)

    @property
    def core(self) -> str:
        """Without its brackets."""
        return " ".join(_BRACKETS.sub(" ", unicodedata.normalize("NFKC", self.text)).split()) or self.text


class _Vocabulary(NamedTuple):
    phrases: dict[str, tuple[Concepts, ...]]  # the senses of each
    row_words: dict[str, str]  # what a cell may say that its row is; a language may give none


@lru_cache(maxsize=4096)
def header_of(text: str) -> Header:
    if len(text) > 4 * _LONGEST_HEADER:
        return Header(text, (frozenset([UNKNOWN]),))
    plain = _CAMEL.sub(" ", unicodedata.normalize("NFKC", text.replace("º", "°").replace("№", "no ")))
    plain = _CUBIC_FEET.sub("ft3", _CURRENCY.sub(" cost ", plain))
    outside, inside = _tokens(_BRACKETS.sub(" ", plain)), _tokens(" ".join(_BRACKETS.findall(plain)))
    if len(outside) > _LONGEST_HEADER // 3:
        return Header(text, (frozenset([UNKNOWN]),))
    main, hint = _Words(outside), _Words(inside[:_LONGEST_PHRASE], bracketed=True)
    numbers = [int(token) for token in outside if token.isascii() and token.isdigit() and len(token) < 3]
    whole = [sense for sense in _senses(main.words + hint.words) if UNKNOWN not in sense] if inside else []
    # A hint may be passed over, but not the one word that tells "Arrival (from)" from "Arrival (to)",
    # "Amount (€)" from a load, or "City (Billing)" from where the goods go.
    telling = (
        len(hint.words) == 1 and whole and all(sense & {"from", "to", "cost", "billing"} for sense in hint.words[0])
    )
    implied = {_IMPLIED[hint.unit.dimension]} if hint.unit else set()  # whatever is given in kg is a weight
    alone = [sense | implied if UNKNOWN in sense else sense for sense in _senses(main.words)]
    if implied == {"volume"}:  # some languages have one word for the amount of goods, in kg or in m³
        alone = [sense - {"weight"} | implied if "weight" in sense else sense for sense in alone]
    senses = tuple(dict.fromkeys(whole if telling else [*whole, *alone]))
    return Header(text, senses, numbers[-1] if numbers else None, hint.unit or main.unit, main.misspelt)


def key_of(text: str) -> str:
    """Equal for texts that differ in case, width, accents, spaces and punctuation."""
    return "".join(_tokens(unicodedata.normalize("NFKC", text)))


def mentions_total(text: str) -> bool:
    """Quick enough to ask of every row."""
    return bool(_total_words().search(text.casefold()))


def row_word(text: str) -> str:
    """What a cell says that its row is: a key under `[rows]`, such as depot, pickup or done; or blank."""
    return _vocabulary().row_words.get(key_of(text), "") if len(text) < 40 else ""


class _Words:
    """The longest phrases in a run of tokens, each with its senses."""

    def __init__(self, tokens: list[str], bracketed: bool = False) -> None:
        self.words: list[tuple[Concepts, ...]] = []
        self.unit: Unit | None = None
        self.misspelt = False
        tokens = [piece for token in tokens for piece in _pieces(token) or [token]]
        at = 0
        while at < len(tokens):
            at += self._take(tokens, at, bracketed)

    def _take(self, tokens: list[str], at: int, bracketed: bool) -> int:
        phrases = _vocabulary().phrases
        for size in range(min(_LONGEST_PHRASE, len(tokens) - at), 0, -1):
            run = tokens[at : at + size]
            phrase = "".join(run)
            # A lone letter is a unit only in brackets or at the end: "Weight t".
            lone = len(phrase) == 1 and phrase.isascii() and not (bracketed or 0 < at == len(tokens) - 1)
            unit = None if lone or (size > 1 and phrase.isascii()) else unit_spelt(phrase)
            senses = phrases.get(phrase, ())
            if unit and not (senses and not bracketed and not phrase.isascii()):
                self.unit = self.unit if self.unit and unit.symbol == "h" else unit
                senses = (frozenset([_IMPLIED[unit.dimension]]), *senses)
                senses += (frozenset(["unit_of_time"]),) if phrase == "m" else ()
            if at + size < len(tokens) and phrase in _JOINING:
                senses = (_FILLER,)
            if senses:
                self.words.append(senses)
                return size
        if not tokens[at].isdigit():
            self.words.append(self._nearest(tokens[at]))
        return 1

    def _nearest(self, token: str) -> tuple[Concepts, ...]:
        phrases = _vocabulary().phrases
        match = (
            process.extractOne(token, _long_words(), scorer=OSA.distance, score_cutoff=1) if len(token) > 5 else None
        )
        if match is None or match[0][0] != token[0]:  # "height" is no slip for "weight"
            return (frozenset([UNKNOWN]),)
        self.misspelt = True
        return phrases[match[0]]


def _senses(words: list[tuple[Concepts, ...]]) -> list[Concepts]:
    return [_NOTHING.union(*choice) - {"filler"} for choice in islice(product(*words), _MOST_SENSES)]


def _tokens(text: str) -> list[str]:
    text = re.sub(r"\bn\.?°", "no ", text.casefold())
    unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))
    return _TOKEN.findall(unicodedata.normalize("NFC", unaccented))


@lru_cache(maxsize=4096)
def _pieces(token: str) -> tuple[str, ...]:
    """The known words that make up a compound such as "kundennummer", or none."""
    phrases = _vocabulary().phrases
    if token in phrases or unit_spelt(token):
        return (token,)
    for cut in range(len(token) - 1, 0, -1) if len(token) < 40 else ():
        head = token[:cut]
        if head in phrases and (cut > 2 or head in _SHORT_PIECES):
            for tail in (token[cut:], token[cut:].removeprefix("s")):
                rest = _pieces(tail) if len(tail) > 2 or tail in _SHORT_PIECES else ()
                if rest and (len(rest) == 1 or len(token) > 11):
                    return (head, *rest)
    return ()


@cache
def _total_words() -> re.Pattern[str]:
    return re.compile("|".join(phrase for phrase, senses in _vocabulary().phrases.items() if {"total"} in senses))


@cache
def _long_words() -> list[str]:
    return [phrase for phrase in _vocabulary().phrases if len(phrase) > 5 and phrase.isascii()]


@cache
def _vocabulary() -> _Vocabulary:
    phrases: dict[str, tuple[Concepts, ...]] = {}
    rows: dict[str, str] = {}
    for path in sorted(resource("headers").glob("*.toml")):
        language = tomllib.loads(path.read_text(encoding="utf-8"))
        for meaning, words in language.pop("rows", {}).items():
            rows |= dict.fromkeys(_spellings(words), meaning)
        for concepts, words in language.items():
            for phrase in _spellings(words):
                phrases[phrase] = tuple(dict.fromkeys((*phrases.get(phrase, ()), frozenset(concepts.split()))))
    return _Vocabulary(phrases, rows)


def _spellings(words: str) -> list[str]:
    spelt_out = words.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    return [key_of(word) for word in f"{words};{spelt_out}".split(";")]
