"""The first elastic mode of a feed axis. This model is ours; the makers' treats the screw as rigid along its axis.

The rotor turns freely on the coupling's spring. The screw is a uniform bar that twists and stretches, held by a bearing
spring at one end or both. The nut's spring joins the table to its stretch plus its twist × lead/2π.

The bar is solved exactly. With λ = ω², a force F at the nut, at ξ of the length, moves it by F·ψL·ψR/Wa and turns it by
r·F·φL·φR/Wt. ψ and φ are the bar's shapes of stretch and twist from each end, and Wa and Wt their Wronskians.
"""

import math
from math import cos, sin, sqrt
from typing import NamedTuple

_PRECISION = 1e-7
_PLACES = (0.5, 0.625, 0.75, 0.875, 1.0)


class Drivetrain(NamedTuple):
    """In kg, m, N and rad. A compliance of 0 is rigid."""

    rotor_inertia: float
    screw_inertia: float
    screw_twist_stiffness: float
    screw_mass: float
    screw_axial_stiffness: float
    table_mass: float
    travel_per_radian: float
    bearing_compliance: float
    nut_compliance: float
    both_ends_fixed: bool


class Mode(NamedTuple):
    hz: float
    # Of the strain energy: coupling, screw twist, screw stretch, nut, bearings.
    shares: list[float]


def lowest_mode(train: Drivetrain, coupling_compliance: float, coupling_inertia: float) -> Mode:
    """With the nut where it gives the lowest result.

    An 80 kg table on a weightless screw of 80 N/µm that cannot turn has √(k/M)/2π:

    >>> round(lowest_mode(Drivetrain(1e3, 1e-9, 1e9, 1e-6, 80e6, 80, 0.002, 0, 0, False), 0, 0).hz, 1)
    159.2
    """
    half = coupling_inertia / 2
    place = _softest_place(train, coupling_compliance, half) if train.both_ends_fixed else 1.0
    root = _first_root(train, coupling_compliance, half, place)
    return Mode(sqrt(root) / math.tau, _shares(train, coupling_compliance, half, place, root))


def _softest_place(train: Drivetrain, compliance: float, half: float) -> float:
    """Stretch is softest in the middle, and twist at the far end. A parabola refines the best of a few places."""
    give = [1 / _first_root(train, compliance, half, place) for place in _PLACES]
    best = give.index(max(give))
    at = min(max(best, 1), len(_PLACES) - 2)
    before, here, after = give[at - 1 : at + 2]
    bend = before - 2 * here + after
    if bend >= 0:
        return _PLACES[best]
    return min(max(_PLACES[at] + (_PLACES[1] - _PLACES[0]) * (before - after) / (2 * bend), 0.5), 1.0)


def _first_root(train: Drivetrain, compliance: float, half: float, place: float) -> float:
    """Of the frequency equation, which falls convexly until then, so secants from below never pass it."""
    rotor, screw, twist, mass, axial, table, lever, bearing, nut, both = train
    near, far, rest = rotor + half, screw + table * lever * lever, 1 - place

    def residual(root: float) -> float:
        beta, gamma = sqrt(root * screw / twist), sqrt(root * mass / axial)
        turn = 1 - root * near * compliance
        torque, turning = -root * (near + half * turn), twist * beta
        inertia = (turning * turn * sin(beta) - torque * cos(beta)) / root
        phi = (turn * cos(beta * place) + torque / turning * sin(beta * place)) * cos(beta * rest)
        pulling = axial * gamma
        w_axial = cos(gamma) - bearing * pulling * sin(gamma)
        psi = bearing * cos(gamma * place) + sin(gamma * place) / pulling
        if both:
            psi *= bearing * cos(gamma * rest) + sin(gamma * rest) / pulling
            w_axial = bearing * (cos(gamma) + w_axial) + sin(gamma) / pulling
        else:
            psi *= cos(gamma * rest)
        return inertia * (w_axial - table * root * (nut * w_axial + psi)) + table * lever * lever * phi * w_axial

    # Dunkerley's sum, with each mass at its softest place, is a lower bound.
    give = (table + mass) * (nut + bearing + 1 / axial) + near * (far + half) / (near + far + half) * compliance
    current = 1 / (give + far / twist)
    earlier = current * 0.9
    earlier_residual = residual(earlier)
    for _ in range(100):
        value = residual(current)
        if value <= 0 or value >= earlier_residual:
            break
        step = value * (current - earlier) / (earlier_residual - value)
        earlier, earlier_residual, current = current, value, current + step
        # The error after a step is far smaller than the step.
        if step * step < _PRECISION * current * current:
            break
    return current


def _shares(train: Drivetrain, compliance: float, half: float, place: float, root: float) -> list[float]:
    rotor, screw, twist, mass, axial, _, lever, bearing, nut, both = train
    beta, gamma = sqrt(root * screw / twist), sqrt(root * mass / axial)
    near, rest, turning, pulling = rotor + half, 1 - place, twist * beta, axial * gamma
    turn = 1 - root * near * compliance
    torque = -root * (near + half * turn)
    w_twist = torque * cos(beta) - turning * turn * sin(beta)
    w_axial = cos(gamma) - bearing * pulling * sin(gamma)
    phi_left, phi_right = turn * cos(beta * place) + torque / turning * sin(beta * place), cos(beta * rest)
    psi_left, psi_right = bearing * cos(gamma * place) + sin(gamma * place) / pulling, cos(gamma * rest)
    pull_right = _square_integral(0, pulling, gamma, rest)
    if both:
        psi_right = bearing * cos(gamma * rest) + sin(gamma * rest) / pulling
        w_axial = bearing * (cos(gamma) + w_axial) + sin(gamma) / pulling
        pull_right = _square_integral(1, -bearing * pulling, gamma, rest)
    # The squared amplitudes of each shape, for a force of Wt·Wa at the nut.
    twist_left, twist_right = (lever * w_axial * phi_right) ** 2, (lever * w_axial * phi_left) ** 2
    left, right = (w_twist * psi_right) ** 2, (w_twist * psi_left) ** 2
    twisting = twist_left * _square_integral(torque, -turning * turn, beta, place)
    energies = (
        twist_left * (root * near) ** 2 * compliance,
        (twisting + twist_right * _square_integral(0, turning, beta, rest)) / twist,
        (left * _square_integral(1, -bearing * pulling, gamma, place) + right * pull_right) / axial,
        (w_twist * w_axial) ** 2 * nut,
        (left + right * both) * bearing,
    )
    total = sum(energies) or 1
    return [energy / total for energy in energies]


def _square_integral(a: float, b: float, wave: float, length: float) -> float:
    """∫(a·cos kx + b·sin kx)² dx from 0 to the length, by Simpson's rule, as the bar holds under half a wave."""
    if not length:
        return 0
    middle, end = wave * length / 2, wave * length
    return length / 6 * (a * a + 4 * (a * cos(middle) + b * sin(middle)) ** 2 + (a * cos(end) + b * sin(end)) ** 2)
