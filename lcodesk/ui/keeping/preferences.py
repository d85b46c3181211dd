"""The user's choices for the window, kept between runs in a small JSON file."""

import json
import logging
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from lcodesk.base.atomic import write_atomically
from lcodesk.base.errors import InputError
from lcodesk.base.folders import data_folder
from lcodesk.base.translation import mark
from lcodesk.solver.options import Method, Options
from lcodesk.ui.language import locale_uses_miles
from lcodesk.ui.theme import Appearance

VERSION = 1
MOST_SEED = 2**31 - 1
MOST_PATIENCE = 10_000_000
_RECENT_FILES = 8
_DAMAGED = mark("The saved preferences were damaged, so the usual ones are used.")
_NEWER = mark("The saved preferences are from a newer LCO Desk. They are left alone, and the usual ones are used.")


@dataclass(kw_only=True)
class Preferences:
    appearance: Appearance = "system"
    language: str = ""  # blank for the system's
    miles: bool | None = None  # None follows the locale
    recent: list[str] = field(default_factory=list)
    geometry: str = ""
    layout: dict[str, int] = field(default_factory=dict)
    export_format: str = ""  # that Export repeats, by its ending; blank until a plan has been handed out
    export_folder: str = ""  # blank for that of the orders

    seconds: float | None = None
    method: Method = Options.method
    seed: int = Options.seed
    threads: int | None = None
    paper_mix: list[float] = field(default_factory=lambda: list(Options.paper_mix))
    paper_patience: int = Options.paper_patience

    trouble: str = ""  # what went wrong on loading; untranslated, since the language is not yet known

    @property
    def options(self) -> Options:
        sem, iem, sim, sm = self.paper_mix
        return Options(
            seconds=self.seconds,
            method=self.method,
            seed=self.seed,
            threads=self.threads,
            paper_mix=(sem, iem, sim, sm),
            paper_patience=self.paper_patience,
        )

    @property
    def wants_miles(self) -> bool:
        return locale_uses_miles() if self.miles is None else self.miles

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        return Path(self.recent[0]).parent if self.recent else Path.home()

    def add_recent(self, path: Path) -> None:
        name = str(path.absolute())
        self.recent = [name, *(other for other in self.recent if other != name)][:_RECENT_FILES]
        self.save()

    def save(self) -> None:
        if self.trouble == _NEWER:
            return
        values = {name: value for name, value in asdict(self).items() if name in _CHECKS}
        try:
            data_folder().mkdir(parents=True, exist_ok=True)
            write_atomically(_file(), json.dumps({"version": VERSION, **values}, indent=1).encode())
        except (OSError, InputError) as error:
            logging.getLogger(__name__).warning("The preferences were not saved: %s", error)


def load_preferences() -> Preferences:
    """Never fails: a value that makes no sense gives way to the usual one."""
    try:
        stored = json.loads(_file().read_bytes())
        if stored["version"] > VERSION:
            return Preferences(trouble=_NEWER)
    except (FileNotFoundError, NotADirectoryError):
        return Preferences()
    except (OSError, ValueError, TypeError, KeyError, RecursionError):
        return Preferences(trouble=_DAMAGED)
    known = {name: value for name, value in stored.items() if name in _CHECKS}
    sound = {name: value for name, value in known.items() if _CHECKS[name](value)}
    return Preferences(**sound, trouble="" if len(sound) == len(known) else _DAMAGED)


def _file() -> Path:
    return data_folder() / "preferences.json"


def _whole(value: object, least: int, most: int) -> bool:
    return type(value) is int and least <= value <= most


def _number(value: object, least: float, most: float) -> bool:
    return isinstance(value, int | float) and least <= value <= most


_CHECKS: dict[str, Callable[[Any], bool]] = {
    "appearance": lambda value: value in ("system", "light", "dark"),
    "language": lambda value: value in ("", "en", "ja"),
    "miles": lambda value: value is None or isinstance(value, bool),
    "recent": lambda value: isinstance(value, list) and all(isinstance(name, str) for name in value),
    "geometry": lambda value: isinstance(value, str) and value.isascii(),
    "layout": lambda value: isinstance(value, dict) and all(_whole(size, 0, 20_000) for size in value.values()),
    "export_format": lambda value: value in ("", ".xlsx", ".pdf", ".html", ".csv", ".gpx"),
    "export_folder": lambda value: isinstance(value, str),
    "seconds": lambda value: value is None or _number(value, 0.1, 86_400),
    "method": lambda value: value in ("lco", "paper"),
    "seed": lambda value: _whole(value, 0, MOST_SEED),
    "threads": lambda value: value is None or _whole(value, 1, 256),
    "paper_mix": lambda value: (
        isinstance(value, list) and len(value) == 4 and all(_number(share, 0, 100) for share in value) and any(value)
    ),
    "paper_patience": lambda value: _whole(value, 1, MOST_PATIENCE),
}
