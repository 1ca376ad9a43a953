"""Fold the ways people type a code into one alphabet, and keep the way back to the text as sent."""

import re

from schemas.common import Span

_DASHES = "-‐‑‒–—―⁃−﹘﹣－ーｰ─━_＿"
_SPACES = " \t\r\n\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")

# Every character maps to exactly one, so positions hold. NFKC would not do: it reads ² as 2 and ½ as three characters.
_FOLD = str.maketrans(
    # A character that the table lacks costs an exception inside `translate`.
    {chr(code): chr(code).upper() for code in range(0x80)}
    | {chr(code + 0xFEE0): chr(code).upper() for code in range(0x21, 0x7F)}
    | dict.fromkeys(_DASHES + _SPACES, "-")
    | dict.fromkeys("øφΦϕ⌀∅", "Ø")
    | dict.fromkeys("×✕✖∗＊", "*")
)

NUMBER = r"[0-9]+(?:[.,][0-9]+)?"


def to_number(text: str) -> float:
    return float(text.replace(",", "."))


def fold(sent: str) -> str:
    """The text of `Typed`, where no way back is needed."""
    return (sent if sent.isascii() else _INVISIBLE.sub("", sent)).translate(_FOLD)


class Typed:
    """A text in capitals, with `-` for every dash and space, `Ø` for every diameter sign and `*` for every cross."""

    __slots__ = ("_positions", "sent", "text")

    def __init__(self, sent: str) -> None:
        self.sent = sent
        self._positions: list[int] | None = None
        if not sent.isascii() and _INVISIBLE.search(sent):
            self._positions = [at for at, char in enumerate(sent) if not _INVISIBLE.match(char)]
        self.text = fold(sent)

    def span(self, start: int, end: int) -> Span:
        """Where a stretch of the folded text, which may not be empty, stands in the text as sent."""
        if self._positions is None:
            return Span(start, end)
        return Span(self._positions[start], self._positions[end - 1] + 1)
