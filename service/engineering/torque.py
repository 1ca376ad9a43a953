"""Drive torque and service factors."""

import math


def torque_from_power(power_kw: float, speed_rpm: float) -> float:
    """Ta = 9550·P/n in N·m, with the constant as all three makers print it.

    >>> round(torque_from_power(15, 1750), 1)
    81.9
    """
    return 9550 * power_kw / speed_rpm


def twist_deg(torque_nm: float, stiffness_nm_per_rad: float) -> float:
    """θ = T/κ, in degrees.

    >>> round(twist_deg(10, 1000), 4)
    0.573
    """
    return math.degrees(torque_nm / stiffness_nm_per_rad)


def shear_stress(torque_nm: float, diameter_mm: float) -> float:
    """τ = 16·T/(π·d³) in MPa, at the surface of a solid shaft.

    >>> round(shear_stress(100, 20), 1)
    63.7
    """
    return 16_000 * torque_nm / (math.pi * diameter_mm**3)
