"""The units that callers can convert between, by name."""

from catalog.format.units import size_of, unit_key

_NAMES = {
    "force": ("n", "kn", "kgf", "lbf"),
    "mass": ("kg", "kgf", "lb"),
    "torque": ("nm", "kgf_m", "kgf_cm", "lbf_ft", "lbf_in", "oz_in"),
    "pressure": ("mpa", "n_mm2", "kgf_mm2", "psi"),
    "inertia": ("kgm2", "kgcm2", "kgf_m2"),
    "length": ("mm", "m", "in"),
    "power": ("kw", "w", "hp"),
}
# For each quantity, the size of each unit in the first.
UNITS = {quantity: {name: size_of(quantity, name) or 0.0 for name in names} for quantity, names in _NAMES.items()}
_SPELLINGS = {unit_key(unit): unit for units in UNITS.values() for unit in units} | {
    "gd2": "kgf_m2", "inch": "in", "ftlbf": "lbf_ft", "inlbf": "lbf_in", "ftlb": "lbf_ft", "inlb": "lbf_in",
}  # fmt: skip


def unit_named(name: str) -> str | None:
    """
    >>> unit_named("kgf/mm²"), unit_named("N·m"), unit_named("furlong")
    ('kgf_mm2', 'nm', None)
    """
    return _SPELLINGS.get(unit_key(name))


def conversion(from_unit: str, to_unit: str) -> tuple[str, float] | None:
    """The quantity that both units measure, and the factor from one to the other.

    >>> conversion("kgf_m", "nm"), conversion("kgf_m", "mm")
    (('torque', 9.80665), None)
    """
    for quantity, units in UNITS.items():
        if from_unit in units and to_unit in units:
            return quantity, units[from_unit] / units[to_unit]
    return None
