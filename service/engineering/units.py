"""Units by their exact definitions. The guide rounds gravity to 10; we do not."""

import re
import unicodedata

GRAVITY = 9.80665
_INCH_MM = 25.4
_POUND_KG = 0.45359237
_POUND_FORCE_N = _POUND_KG * GRAVITY
_POUND_FOOT_NM = _POUND_FORCE_N * 12 * _INCH_MM / 1000

# For each quantity, the size of each unit in the first.
UNITS: dict[str, dict[str, float]] = {
    "force": {"n": 1, "kn": 1000, "kgf": GRAVITY, "lbf": _POUND_FORCE_N},
    # The old system states a mass by its weight, so the figure stays the same.
    "mass": {"kg": 1, "kgf": 1, "lb": _POUND_KG},
    "torque": {
        "nm": 1,
        "kgf_m": GRAVITY,
        "kgf_cm": GRAVITY / 100,
        "lbf_ft": _POUND_FOOT_NM,
        "lbf_in": _POUND_FOOT_NM / 12,
    },
    "pressure": {"mpa": 1, "n_mm2": 1, "kgf_mm2": GRAVITY, "psi": _POUND_FORCE_N / _INCH_MM**2},
    # GD² in kgf·m² is taken over the diameter, so J = GD²/4 with no gravity.
    "inertia": {"kgm2": 1, "kgcm2": 1e-4, "kgf_m2": 0.25},
    "length": {"mm": 1, "m": 1000, "in": _INCH_MM},
    "power": {"kw": 1, "w": 0.001, "hp": 550 * _POUND_FOOT_NM / 1000},
}


def _key(name: str) -> str:
    return re.sub(r"[\s_·⋅・*./^-]", "", unicodedata.normalize("NFKC", name).lower())


_SPELLINGS = {_key(unit): unit for units in UNITS.values() for unit in units} | {
    "gd2": "kgf_m2", "inch": "in", "ftlbf": "lbf_ft", "inlbf": "lbf_in", "ftlb": "lbf_ft", "inlb": "lbf_in",
}  # fmt: skip


def unit_named(name: str) -> str | None:
    """
    >>> unit_named("kgf/mm²"), unit_named("N·m"), unit_named("furlong")
    ('kgf_mm2', 'nm', None)
    """
    return _SPELLINGS.get(_key(name))


def conversion(from_unit: str, to_unit: str) -> tuple[str, float] | None:
    """The quantity that both units measure, and the factor from one to the other.

    >>> conversion("kgf_m", "nm"), conversion("kgf_m", "mm")
    (('torque', 9.80665), None)
    """
    for quantity, units in UNITS.items():
        if from_unit in units and to_unit in units:
            return quantity, units[from_unit] / units[to_unit]
    return None
