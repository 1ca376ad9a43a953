"""Inch sizes that were rounded to hundredths of a millimeter."""

from fractions import Fraction

from catalog.format.units import INCH_MM
from schemas.common import Issue
from service.messages.issues import issue_at

_STEPS_AN_INCH = 32
_ROUNDING_MM = 0.005 + 1e-9


def unrounded(size_mm: float) -> float:
    """9.53 gives 9.525. A size in whole tenths is metric, whatever inch size lies near."""
    if abs(size_mm * 10 - round(size_mm * 10)) < 1e-6:
        return size_mm
    exact = round(round(size_mm / INCH_MM * _STEPS_AN_INCH) * INCH_MM / _STEPS_AN_INCH, 7)
    return exact if abs(exact - size_mm) <= _ROUNDING_MM else size_mm


def inch_note(pointer: str, given_mm: float, taken_mm: float) -> list[Issue]:
    if abs(given_mm - taken_mm) < 1e-6:
        return []
    whole, rest = divmod(Fraction(round(taken_mm / INCH_MM * _STEPS_AN_INCH), _STEPS_AN_INCH), 1)
    inches = " ".join(str(part) for part in (whole, rest) if part)
    return [issue_at(pointer, "inch_size_assumed", given=given_mm, inches=inches, size=taken_mm)]
