"""A feed axis as two inertias on one spring (SFR and SFF catalogs, natural frequency of a feed screw system)."""

import math

STEEL_DENSITY_KG_PER_M3 = 7800
STEEL_SHEAR_MODULUS_MPA = 79_000
STEEL_MODULUS_MPA = 206_000


def _polar_moment_m4(diameter_mm: float) -> float:
    return math.pi * (diameter_mm / 1000) ** 4 / 32


def screw_inertia(diameter_mm: float, length_mm: float) -> float:
    """Jb = ρ·L·π·d⁴/32 in kg·m², for a solid steel bar.

    >>> round(screw_inertia(32, 1000), 4)
    0.0008
    """
    return STEEL_DENSITY_KG_PER_M3 * length_mm / 1000 * _polar_moment_m4(diameter_mm)


def screw_stiffness(diameter_mm: float, length_mm: float) -> float:
    """Kb = G·π·d⁴/(32·L) in N·m/rad, for a solid steel bar.

    >>> round(screw_stiffness(20, 800))
    1551
    """
    return STEEL_SHEAR_MODULUS_MPA * 1e6 * _polar_moment_m4(diameter_mm) / (length_mm / 1000)


def screw_mass(diameter_mm: float, length_mm: float) -> float:
    """m = ρ·L·π·d²/4 in kg.

    >>> round(screw_mass(20, 800), 2)
    1.96
    """
    return STEEL_DENSITY_KG_PER_M3 * length_mm * math.pi * diameter_mm**2 / 4e9


def screw_axial_stiffness(diameter_mm: float, length_mm: float) -> float:
    """Ka = E·π·d²/(4·L) in N/m.

    >>> round(screw_axial_stiffness(20, 800) / 1e6, 1)
    80.9
    """
    return STEEL_MODULUS_MPA * math.pi * diameter_mm**2 / 4 / length_mm * 1000


def travel_per_radian(lead_mm: float) -> float:
    """P/2π in m.

    >>> round(travel_per_radian(10), 6)
    0.001592
    """
    return lead_mm / 1000 / math.tau


def table_inertia(mass_kg: float, lead_mm: float) -> float:
    """Jt = M·P²/4π² in kg·m².

    >>> round(table_inertia(1000, 8), 5)
    0.00162
    """
    return mass_kg * travel_per_radian(lead_mm) ** 2


def in_series(first_nm_per_rad: float, second_nm_per_rad: float) -> float:
    """1/κ = 1/Kc + 1/Kb.

    >>> in_series(1000, 1000)
    500.0
    """
    return 1 / (1 / first_nm_per_rad + 1 / second_nm_per_rad)


def natural_frequency(stiffness_nm_per_rad: float, driving_kgm2: float, driven_kgm2: float) -> float:
    """Nf = √(κ·(1/J1 + 1/J2)) / 2π in Hz.

    >>> round(natural_frequency(500, 0.001, 0.001), 1)
    159.2
    """
    return math.sqrt(stiffness_nm_per_rad * (1 / driving_kgm2 + 1 / driven_kgm2)) / math.tau
