"""A move with two equal ramps, and the torques of its cycle (Omron's servo selection guide; THK's general catalog)."""

import math


def by_speed(way: float, speed: float, ramp_s: float) -> tuple[float, float, float]:
    """The top speed, each ramp's time, and the time between them. A short move keeps its acceleration, as a triangle.

    >>> by_speed(360, 300, 0.2), by_speed(15, 300, 0.2)
    ((300, 0.2, 1.0), (150.0, 0.1, 0.0))
    """
    share = way / (speed * ramp_s)
    if share >= 1 - 1e-9:
        return speed, ramp_s, way / speed - ramp_s if share > 1 + 1e-9 else 0.0
    return speed * math.sqrt(share), ramp_s * math.sqrt(share), 0.0


def by_time(way: float, time_s: float, ramp_s: float) -> tuple[float, float, float]:
    """The same for a move of a given time: v = s/(t − ta).

    >>> by_time(360, 1.5, 0.5)
    (360.0, 0.5, 0.5)
    """
    return way / (time_s - ramp_s), ramp_s, max(time_s - 2 * ramp_s, 0.0)


def coupling_peak(drive_peak_nm: float, driving_kgm2: float, driven_kgm2: float, shock_factor: float) -> float:
    """TS = TAS·JL/(JA + JL)·SA in N·m, by DIN 740-2.

    >>> coupling_peak(100, 1, 3, 1.8)
    135.0
    """
    return drive_peak_nm * driven_kgm2 / (driving_kgm2 + driven_kgm2) * shock_factor
