"""Tightening torques of screws and nuts (SCE guide, section 4)."""

import math


def screw_torque(preload_n: float, diameter_mm: float, coefficient: float) -> float:
    """Ms = k·ds·Fs in N·m, with ds in meters.

    >>> round(screw_torque(37000, 10, 0.18), 1)
    66.6
    """
    return coefficient * diameter_mm / 1000 * preload_n


def nut_torque(preload_n: float, thread_mm: float, angle_deg: float, friction: float, radius_mm: float) -> float:
    """M = F·(d/2·tan(α + ρ) + μA·rA)·10⁻³ in N·m. The guide prints 10³, which N and mm rule out.

    >>> round(nut_torque(1000, 20, 45, 0.1, 20), 6)
    12.0
    """
    return preload_n * (thread_mm / 2 * math.tan(math.radians(angle_deg)) + friction * radius_mm) / 1000
