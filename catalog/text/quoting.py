"""Users' text inside our messages."""

import difflib
import json
import re
from collections.abc import Iterable

from catalog.text.phrases import Phrase, phrase


def quoted(value: object, most: int = 60) -> str:
    """A caller's value, short and safe to put in a message."""
    text = json.dumps(value, ensure_ascii=False, default=str)
    return printable(text if len(text) <= most else text[: most - 1] + "…")


def described(value: object) -> Phrase | str:
    """`quoted` for a value of any shape."""
    if isinstance(value, dict):
        return phrase("field.an_object")
    return phrase("field.a_list") if isinstance(value, list) else quoted(value)


def printable(text: str) -> str:
    """Replace lone surrogates, which no encoder takes, one for one."""
    return text if text.isascii() else re.sub("[\ud800-\udfff]", "\ufffd", text)


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    names = {option.lower(): option for option in known}
    wanted = name[:80].lower()
    longer = [option for option in names if wanted and option.startswith(wanted + "_")]
    nearest = longer or difflib.get_close_matches(wanted, names, n=1, cutoff=0.5)
    return names[nearest[0]] if nearest else None


def nearest_hint(name: str, known: Iterable[str]) -> Phrase | str:
    """A sentence to append: the known name that was likely meant, or else all of them."""
    names = [*dict.fromkeys(known)]
    if nearest := nearest_name(name, names):
        return phrase("field.did_you_mean", name=quoted(nearest))
    return phrase("field.known", names=", ".join(names[:30])) if names else ""
