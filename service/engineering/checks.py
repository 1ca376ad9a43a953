"""Make the record of a comparison."""

from functools import cache

from msgspec import Struct

from schemas.common import Check
from service.engineering.figures import SLACK, rounded

# A ratio past this says no more than that the check fails, and could leave the contract's bounds.
_GREATEST_UTILIZATION = 1e12


def _utilization(demand: float, capacity: float) -> float | None:
    if capacity <= 0:
        return None
    return rounded(demand / capacity) if demand < capacity * _GREATEST_UTILIZATION else _GREATEST_UTILIZATION


def at_most(name: str, value: float, limit: float, unit: str, source: str, note: str | None = None) -> Check:
    utilization = _utilization(value, limit)
    return Check(name, rounded(value), rounded(limit), unit, utilization, value <= limit * SLACK, source, note)


class Gauge(Struct, frozen=True, gc=False):
    """`at_most` for one figure that is held against the printed limits of many parts."""

    name: str
    unit: str
    value: float
    shown: float
    note: str | None = None

    def against(self, limit: float, source: str) -> Check:
        value = self.value
        if value < limit:
            return Check(
                self.name, self.shown, limit, self.unit, value and rounded(value / limit), True, source, self.note
            )
        return at_most(self.name, value, limit, self.unit, source, self.note)


def below(name: str, value: float, limit: float, unit: str, source: str) -> Check:
    """For a limit that may not be reached."""
    return Check(name, rounded(value), rounded(limit), unit, _utilization(value, limit), value * SLACK < limit, source)


def at_least(name: str, value: float, limit: float, unit: str, source: str) -> Check:
    return Check(name, rounded(value), rounded(limit), unit, _utilization(limit, value), limit <= value * SLACK, source)


def temperature(value_c: float, low_c: float, high_c: float, source: str) -> Check:
    """Held to the nearer end of the range. Degrees Celsius have no natural zero, so there is no utilization."""
    limit = low_c if value_c - low_c < high_c - value_c else high_c
    return Check("temperature", value_c, limit, "°C", None, low_c <= value_c <= high_c, source, _range(low_c, high_c))


@cache
def _range(low_c: float, high_c: float) -> str:
    return f"{low_c:g} to {high_c:g} °C"
