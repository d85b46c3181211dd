"""Bytes to text, for files that do not say how they are encoded."""

import codecs
import re
from collections.abc import Callable

from lcodesk.base.errors import InputError
from lcodesk.base.translation import tr

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16",
    "utf-16-be": "UTF-16 BE",
    "cp1252": "Windows-1252",
    "cp932": "Shift-JIS",
    "gb18030": "GBK",
    "euc_jp": "EUC-JP",
    "cp850": "DOS 850",
    "mac_roman": "Mac Roman",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
    "cp1253": "Windows-1253",
    "cp1254": "Windows-1254",
    "cp1255": "Windows-1255",
    "cp1256": "Windows-1256",
    "cp950": "Big5",
    "cp949": "Windows-949",
}
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ"
_SIGNS = "°ºª³²€£§«»–’“”¿¡\u00a0"
_ALONE_IN_WORD = re.compile(
    r"(?<=[A-Za-z])[\u2000-\uffff](?=[a-z,;\t\n ])|(?<![^\x00-\x7f])[\u2000-\uffff](?=[a-z]{2})"
)
_SAMPLE = 30_000
_TELLING_SYLLABLES = 20  # different ones


def decoded(data: bytes, encoding: str = "") -> tuple[str, str, bool]:
    """The text, its encoding, and whether that is doubtful."""
    encoding = encoding or next((name for mark, name in _MARKS if data.startswith(mark)), "") or _wide(data)
    sure = bool(encoding)
    if not encoding:
        encoding, sure = _narrow(data)
    text = data.decode(encoding, "replace")
    damaged = "\ufffd" in text
    if damaged and encoding == "utf-8":
        text = re.sub("[\udc80-\udcff]", _as_western, data.decode(encoding, "surrogateescape"))
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    if len(re.findall("[\x00-\x08\x0e-\x1a]", text[:4000])) > 20:
        raise InputError(tr("It is not a spreadsheet or a table of text. Export the orders as .xlsx or .csv."))
    return text.replace("\x00", ""), encoding, damaged or not sure


def _as_western(stray: re.Match[str]) -> str:
    """A row that was added to a UTF-8 file by an older program."""
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _wide(data: bytes) -> str:
    """UTF-16 without a mark has a zero beside each digit and comma."""
    even, odd = data[0:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > min(len(data), 4000) / 10 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _narrow(data: bytes) -> tuple[str, bool]:
    if data.isascii():
        return "utf-8", True
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd") - data.count("\ufffd".encode())  # an earlier program may have written some
    if bad * 2 <= len(text) - len(text.encode("ascii", "ignore")) - bad:
        return "utf-8", True
    sample = b"\n".join(line for line in data[: 100 * _SAMPLE].splitlines() if not line.isascii())[:_SAMPLE] or data
    scores = {name: score(sample.decode(name, "replace")) for name, score in _SCORES.items()}
    best = max(scores, key=scores.__getitem__)
    if best == "gb18030" and (syllables := _only_hangul(sample)):
        return "cp949" if syllables >= _TELLING_SYLLABLES else best, False
    if scores[best] >= 0.75:
        return best, scores[best] >= 0.9
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=[name for name in ENCODINGS if not name.startswith("utf")]).best()
    return match.encoding if match else best, False


def _only_hangul(sample: bytes) -> int:
    """How many syllables it has, if it may be Korean. Those share their codes with two in three common ideographs."""
    letters = {letter for letter in sample.decode("euc_kr", "replace") if not letter.isascii()}
    return len(letters) if all("가" <= letter <= "힣" for letter in letters) else 0


def _share(text: str, worth: Callable[[str], float]) -> float:
    foreign = [letter for letter in text if not letter.isascii()]
    return sum(-3 if letter == "\ufffd" else worth(letter) for letter in foreign) / max(len(foreign), 1)


def _western(text: str) -> float:
    """Accented letters come one or two at a time, and capitals do not follow small letters."""
    text = re.sub(f"[^\x00-\x7f]{{4,}}|(?<=[a-z])[{_WESTERN.replace('ß', '').upper()}¿¡“«§](?=[a-z])", "\ufffd", text)
    return _share(text, lambda letter: 1 if letter.lower() in _WESTERN else 0.92 * (letter in _SIGNS))


def _eastern(text: str, encoding: str, common: Callable[[bytes], float]) -> float:
    """Ideographs do not stand singly inside Latin words."""
    text = _ALONE_IN_WORD.sub("\ufffd", text)
    return _share(text, lambda letter: common(letter.encode(encoding, "replace")))


def _japanese(code: bytes) -> float:
    if len(code) == 1:
        return 0.78 * (code != b"?")  # half-width kana
    return 1 if code < b"\x98\x73" else 0.5


def _chinese(code: bytes) -> float:
    return 0 if len(code) < 2 or 0xA4 <= code[0] <= 0xA7 else 1 if code[0] < 0xD8 else 0.5


_SCORES: dict[str, Callable[[str], float]] = {
    "cp1252": _western,
    "cp932": lambda text: _eastern(text, "cp932", _japanese),
    "gb18030": lambda text: _eastern(text, "gb2312", _chinese),
    "euc_jp": lambda text: _eastern(text, "cp932", _japanese) - 0.02,
    "cp850": lambda text: _western(text) - 0.05,
    "mac_roman": lambda text: _western(text) - 0.05,
}
