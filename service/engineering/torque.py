"""Drive torque and service factors."""

import math
from collections.abc import Sequence

from service.engineering.figures import SLACK


def torque_from_power(power_kw: float, speed_rpm: float) -> float:
    """Ta = 9550·P/n in N·m, with the constant as all three makers print it.

    >>> round(torque_from_power(15, 1750), 1)
    81.9
    """
    return 9550 * power_kw / speed_rpm


def band_factor(value: float, up_to: Sequence[float], factors: Sequence[float]) -> float | None:
    """The factor of the first band that reaches the value. An upper edge belongs to its band.

    >>> [band_factor(hours, [8, 16], [1.0, 1.12]) for hours in (8, 8.5, 17)]
    [1.0, 1.12, None]
    """
    for at, edge in enumerate(up_to):
        if value <= edge or value <= edge * SLACK:
            return factors[at]
    return None


def twist_deg(torque_nm: float, stiffness_nm_per_rad: float) -> float:
    """θ = T/κ, in degrees.

    >>> round(twist_deg(10, 1000), 4)
    0.573
    """
    return math.degrees(torque_nm / stiffness_nm_per_rad)
