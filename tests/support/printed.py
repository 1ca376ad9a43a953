"""Every orderable Miki code with its allowed torque, written out from the printed pages and not from our data files."""

from functools import cache
from itertools import product

SFR_BORES = [4, 5, 6, 6.35, 7, 8, 9, 9.525, *range(10, 21), 22, 24, 25, 28, 30]
# Rating, least bore, greatest d1, greatest d2, limits by bore.
SFR = {
    "020": (2, 4, 10, 11, {}),
    "025": (4, 5, 13, 14, {5: 2.1}),
    "030": (5, 5, 15, 16, {5: 2.8, 6: 3.4}),
    "035": (10, 6, 18, 19, {6: 5, 6.35: 5, 7: 6.6}),
    "040": (12, 8, 22, 24, {8: 9}),
    "050": (25, 8, 28, 30, {8: 18, 9: 20, 9.525: 22, 10: 22}),
}
SFR_LETTERS = ["B", "J", "K", "BH", "BJ", "JH", "JJ", "KH", "KJ"]
SFR_ADAPTERS = {"040": [11], "050": [11, 14, 16]}

CLAMP_BORES = [8, 9, 9.525, 10, 11, 12, *range(14, 21), 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55]
WEDGE_BORES = [18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 52, 55, 60, 62, 65, 70, 75, 80]
# By size and rating: least bore, greatest d1, greatest d2.
CLAMP = {
    (40, 8): (8, 9.525, 16), (40, 12): (10, 16, 16), (50, 25): (10, 19, 19), (60, 60): (12, 19, 30),
    (60, 80): (20, 30, 30), (70, 90): (18, 19, 35), (70, 100): (20, 35, 35), (80, 150): (22, 35, 35),
    (80, 200): (22, 38, 38), (90, 250): (25, 28, 42), (90, 300): (30, 42, 42), (100, 450): (32, 48, 48),
    (120, 600): (32, 55, 55),
}  # fmt: skip
WEDGE = {
    (70, 100): (18, 35, 35), (80, 150): (22, 35, 38), (80, 200): (22, 38, 38), (90, 300): (28, 48, 48),
    (100, 450): (32, 50, 50), (120, 600): (35, 65, 70), (140, 800): (35, 45, 80), (140, 1000): (48, 75, 80),
}  # fmt: skip
CLEANROOM = {
    (40, 8): (8, 16), (50, 16): (10, 19), (60, 40): (12, 30), (60, 50): (24, 30), (70, 65): (18, 35),
    (80, 120): (28, 38), (90, 150): (35, 42), (100, 250): (38, 48),
}  # fmt: skip
TAPERS = {40: [11], 50: [14, 16], 60: [16]}
FLANGES = {
    (70, 100): (28, 35, 105), (80, 200): (28, 38, 166), (90, 300): (35, 42, 166), (100, 450): (32, 48, 166),
    (120, 600): (48, 55, 166),
}  # fmt: skip

EXAMPLE_CODES = [
    "SFR-030SA1-10B-14K", "SFR-050SA1-12B-14BC", "SFR-050SA1-12BH-14KJ", "SFF-080SS-25BK-30BK-200N",
    "SFF-080SS-25KK-30KK-200N", "SFF-080DS-25BK-30BK-200N", "SFF-080DS-25KK-30KK-200N", "SFF-050DS-10BK-14CN-25N",
    "SFF-080DS-38BK-166D-200N", "SFF-080SS-CF-28BK-30BK-120N", "SFF-080DS-CF-28BK-30BK-120N", "SFF-080SS-30B-25K-200N",
]  # fmt: skip
GMT_EXAMPLE_CODES = ["FACE Ø40R 10*10", "FACH-S Ø32 6*8-LK"]


def _sfr_hubs(size, low, high):
    tolerances = {"B": SFR_BORES, "J": [19, 22, 24, 28], "K": [8, 9, 14, 16, 19, 22, 24]}
    return [
        (bore, rank, f"{bore:g}{letters}")
        for bore in SFR_BORES
        for rank, letters in enumerate(SFR_LETTERS)
        if low <= bore <= high and bore in tolerances[letters[0]]
        if len(letters) == 1 or (size >= "030" and bore >= 8 and bore != 9.525)
    ]


def _sff_hubs(style, low, high):
    return [
        (bore, rank, f"{bore:g}{style}{letter}")
        for bore in (CLAMP_BORES if style == "B" else WEDGE_BORES)
        for rank, letter in enumerate(["", "J", "K", "M", "S"])
        if low <= bore <= high and (letter != "S" or bore == 35)
    ]


def _ordered(firsts, seconds):
    return [(d1, d2) for d1, d2 in product(firsts, seconds) if d1[:2] <= d2[:2]]


def _sfr():
    for size, (rating, low, high1, high2, limits) in SFR.items():
        for d1, d2 in _ordered(_sfr_hubs(size, low, high1), _sfr_hubs(size, low, high2)):
            torque = min(limits.get(d1[0], rating), limits.get(d2[0], rating))
            yield f"SFR-{size}SA1-{d1[2]}-{d2[2]}", (torque, d1[0], d2[0])
        for d1, taper in product(_sfr_hubs(size, low, high2), SFR_ADAPTERS.get(size, [])):
            yield f"SFR-{size}SA1-{d1[2]}-{taper}BC", (limits.get(d1[0], rating), d1[0], taper)


def _sff_pairs(kind):
    for style, table in (("B", CLAMP), ("K", WEDGE)):
        for key, (low, high1, high2) in table.items():
            yield key, "", _ordered(_sff_hubs(style, low, high1), _sff_hubs(style, low, high2))
    for (size, rating), (low, high1, _) in CLAMP.items():
        clamps = _sff_hubs("B", low, high1)
        yield (size, rating), "", product(clamps, [(bore, 0, f"{bore}CN") for bore in TAPERS.get(size, [])])
        if size >= 70:
            least, _, greatest = WEDGE[size, {90: 100, 250: 300}.get(rating, rating)]
            yield (size, rating), "", product(clamps, _sff_hubs("K", least, greatest))
    for (key, (low, high)), grease in product(CLEANROOM.items(), ("-CC", "-CF")):
        yield key, grease, _ordered(_sff_hubs("B", low, high), _sff_hubs("B", low, high))
    for key, (low, high, flange) in FLANGES.items() if kind == "DS" else ():
        yield key, "", product(_sff_hubs("B", low, high), [(flange, 0, f"{flange}D")])


@cache
def orderable():
    """Each code's allowed torque, d1 and d2."""
    return dict(_sfr()) | {
        f"SFF-{size:03}{kind}{grease}-{d1[2]}-{d2[2]}-{rating}N": (rating, d1[0], d2[0])
        for kind in ("SS", "DS")
        for (size, rating), grease, pairs in _sff_pairs(kind)
        for d1, d2 in pairs
    }
