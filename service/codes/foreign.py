"""Codes of series that are not held, but that look like a coupling's or a clamp element's."""

import re

from catalog.model import Catalog
from schemas.common import Issue
from service.codes.normalize import fold
from service.messages.issues import issue

_SIZE = r"[0-9]{1,3}(?:\.[0-9]{1,3})?"
# Screws, pins and bearings are named by their standard and two sizes too.
_LETTERS = r"(?!(?:DIN|ISO|JIS|EN|GB|UNI|ANSI|ASME|BS|SHCS|BOLT|SCREW|PIN|KEY)(?![A-Z]))[A-Z]{2,6}"
# A series, a size, and then two bores.
_COUPLING = re.compile(
    rf"{_LETTERS}(?:-[A-Z]{{1,3}})?-?[0-9]{{1,3}}(?:[A-Z]{{1,4}}[0-9]?[A-Z]?)?(?:-[A-Z]{{1,3}})?"
    rf"-Ø?{_SIZE}[A-Z]{{0,3}}(?:-|-?[X*]-?)Ø?{_SIZE}[A-Z]{{0,3}}(?:-[0-9A-Z]{{1,5}})?"
)
# A series, and then its bore by its outer diameter.
_CLAMP = re.compile(rf"({_LETTERS})(?:-?[0-9]{{3,4}}(?:\.[0-9])?-)?-?({_SIZE})-?[X*]-?({_SIZE})(?:-?[A-Z]{{1,3}})?")
_THICKEST_RING = 4


def foreign_note(catalog: Catalog, text: str) -> list[Issue]:
    """How to check it, if it looks like one."""
    if not 7 < len(text) <= 60:
        return []
    code = fold(text).strip("-")
    ring = _CLAMP.fullmatch(code)
    if text.strip() in catalog.clamp_elements or (
        ring and float(ring[2]) < float(ring[3]) <= _THICKEST_RING * float(ring[2])
    ):
        return [issue("looks_like_clamp_element")]
    if _COUPLING.fullmatch(code):
        return [issue("looks_like_coupling")]
    return []
