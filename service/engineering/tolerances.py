"""Shaft tolerances by ISO 286-1, in µm, for sizes up to 500 mm. A band runs over its lower edge, up to its upper."""

import re
from bisect import bisect_left

_BANDS_MM = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500)
_GRADES: dict[int, tuple[float, ...]] = {
    3: (2, 2.5, 2.5, 3, 4, 4, 5, 6, 8, 10, 12, 13, 15),
    4: (3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20),
    5: (4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27),
    6: (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40),
    7: (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63),
    8: (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97),
    9: (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155),
    10: (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250),
    11: (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400),
    12: (100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520, 570, 630),
    13: (140, 180, 220, 270, 330, 390, 460, 540, 630, 720, 810, 890, 970),
}
# The fundamental deviation: the upper one up to h, the lower one from j.
_DEVIATIONS = {
    "d": (-20, -30, -40, -50, -65, -80, -100, -120, -145, -170, -190, -210, -230),
    "e": (-14, -20, -25, -32, -40, -50, -60, -72, -85, -100, -110, -125, -135),
    "f": (-6, -10, -13, -16, -20, -25, -30, -36, -43, -50, -56, -62, -68),
    "g": (-2, -4, -5, -6, -7, -9, -10, -12, -14, -15, -17, -18, -20),
    "h": (0,) * 13,
    "j": (-2, -2, -2, -3, -4, -5, -7, -9, -11, -13, -16, -18, -20),
    "j7": (-4, -4, -5, -6, -8, -10, -12, -15, -18, -21, -26, -28, -32),
    "k": (0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5),
    "k8": (0,) * 13,
    "m": (2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23),
    "n": (4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40),
    "p": (6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68),
}
_FINE_BANDS_MM = sorted((*_BANDS_MM, 24, 40, 65, 100, 140, 160, 200, 225, 280, 355, 450))
_FINE_DEVIATIONS = {
    "c": (-60, -70, -80, -95, -110, -110, -120, -130, -140, -150, -170, -180, -200, -210, -230, -240, -260, -280, -300,
          -330, -360, -400, -440, -480),
    "r": (10, 15, 19, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132),
    "s": (14, 19, 23, 28, 35, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232, 252),
    "u": (18, 23, 28, 33, 41, 48, 60, 70, 87, 102, 124, 144, 170, 190, 210, 236, 258, 284, 315, 350, 390, 435, 490,
          540),
}  # fmt: skip


def deviations_um(tolerance: str, diameter_mm: float) -> tuple[float, float] | None:
    """The lower and the upper deviation of a class, or of two written in mm. None beyond the table.

    >>> deviations_um("k6", 19), deviations_um("js6", 14), deviations_um("+0.010/0", 35)
    ((2, 15), (-5.5, 5.5), (0.0, 10.0))
    """
    if "/" in tolerance:
        upper, lower = (round(float(mm) * 1000, 6) for mm in tolerance.split("/"))
        return lower, upper
    band = bisect_left(_BANDS_MM, diameter_mm)
    if band == len(_BANDS_MM):
        return None
    letters = re.sub("[0-9]", "", tolerance)
    width = _GRADES[int(tolerance.removeprefix(letters))][band]
    if letters == "js":
        return -width / 2, width / 2
    if letters in _FINE_DEVIATIONS:
        deviation = _FINE_DEVIATIONS[letters][bisect_left(_FINE_BANDS_MM, diameter_mm)]
    else:
        deviation = _DEVIATIONS.get(tolerance, _DEVIATIONS[letters])[band]
    return (deviation - width, deviation) if letters <= "h" else (deviation, deviation + width)


def lies_within(inner: str, outer: str, diameter_mm: float) -> bool:
    """
    >>> lies_within("h5", "h7", 14), lies_within("h8", "h7", 14)
    (True, False)
    """
    shaft, listed = deviations_um(inner, diameter_mm), deviations_um(outer, diameter_mm)
    return bool(shaft and listed and listed[0] <= shaft[0] and shaft[1] <= listed[1])
