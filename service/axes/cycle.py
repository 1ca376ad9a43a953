"""What a machine's cycle asks of its motor.

As in THK's catalog, efficiency divides the load torque in both directions, and does not divide the inertia.
"""

import math
from typing import NamedTuple

from service.axes.machine import Machine
from service.engineering.motion import by_speed, by_time


class Cycle(NamedTuple):
    """At the motor. Torques count positive on the way out."""

    speed_rpm: float
    acceleration: float
    ramp_s: float
    run_s: float
    rest_s: float
    load_kgm2: float
    out_nm: float
    back_nm: float
    holding_nm: float

    @property
    def time_s(self) -> float:
        return 2 * (2 * self.ramp_s + self.run_s + self.rest_s)

    @property
    def starts_per_hour(self) -> float:
        """A cycle starts twice: out and back."""
        return 7200 / self.time_s

    def peak_and_rms(self, rotor_kgm2: float) -> tuple[float, float]:
        """Each way has one ramp up and one down, so the cross terms of the squares cancel."""
        _, acceleration, ramp, run, rest, load, out, back, holding = self
        inertial, moving = (load + rotor_kgm2) * acceleration, 2 * ramp + run
        squares = (out * out + back * back) * moving + 4 * inertial * inertial * ramp + 2 * holding * holding * rest
        return max(abs(out), abs(back)) + inertial, math.sqrt(squares / (2 * (moving + rest)))


def cycle_of(machine: Machine) -> Cycle:
    way, travel, ratio = machine.way, machine.travel_per_radian, machine.ratio
    speed, ramp, run = (
        by_speed(way, machine.speed, machine.ramp) if machine.speed else by_time(way, machine.time or 0, machine.ramp)
    )
    omega, geared = speed / travel * ratio, ratio * machine.gear_efficiency
    weight = machine.weight_along * travel / machine.efficiency / geared
    opposing = (machine.opposing_force * travel / machine.efficiency + machine.drag) / geared
    return Cycle(
        speed_rpm=omega * 30 / math.pi,
        acceleration=omega / ramp,
        ramp_s=ramp,
        run_s=run,
        rest_s=machine.rest,
        load_kgm2=(machine.turning_inertia + machine.mass * travel * travel) / (ratio * ratio) + machine.gear_inertia,
        out_nm=weight + opposing,
        back_nm=weight - opposing,
        holding_nm=0 if machine.braked else weight,
    )
