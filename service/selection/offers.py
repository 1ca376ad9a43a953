"""A part on a pair of shafts: all that can be said of it before the load is known."""

from functools import cached_property, lru_cache
from typing import TypeVar, cast

import msgspec

from schemas.common import Check, Cleanroom, Issue, Side
from schemas.parts import Part
from service.parts.ends import End, Fitting
from service.parts.index import PartIndex
from service.parts.resolve import Assembly, allowed_torque, resolve
from service.selection.fit import cleanroom_check, fit_checks

T = TypeVar("T")


def _encoded(value: T) -> T:
    """A stand-in that the encoder copies as it is. It can be put in an answer, but not read."""
    return cast(T, msgspec.Raw(msgspec.json.encode(value)))


class Offer:
    def __init__(
        self, index: PartIndex, fitting: Fitting, cleanroom: Cleanroom | None, driving: End, driven: End
    ) -> None:
        self.variant, d1, d2, driving_is_d1 = fitting
        self.row, self.remarks = self.variant.row, index.remarks[self.variant]
        self.demand_key = (self.variant.series, self.variant.plastic_spacer)
        self.allowed_nm = allowed_torque(self.variant, d1, d2)
        self.driving_hub, self.driven_hub = (d1, d2) if driving_is_d1 else (d2, d1)
        self.driving_side: Side = "d1" if driving_is_d1 else "d2"
        self.driven_side: Side = "d2" if driving_is_d1 else "d1"
        self._hubs, self._ends, self._cleanroom = (d1, d2), (driving, driven), cleanroom

    @cached_property
    def assembly(self) -> Assembly:
        return resolve(self.variant, *self._hubs)

    @cached_property
    def torque_source(self) -> str:
        limiting = (hub.source for hub in self._hubs if hub.torque_limit_nm == self.allowed_nm < self.row.torque_nm)
        return next(limiting, self.row.source)

    @cached_property
    def fit_checks(self) -> list[Check]:
        checks = fit_checks("driving", self._ends[0], self.driving_hub) + fit_checks(
            "driven", self._ends[1], self.driven_hub
        )
        if self._cleanroom:
            checks.append(cleanroom_check(self._cleanroom, self.variant.cleanroom, self.row.source))
        return checks

    @cached_property
    def issues(self) -> list[Issue]:
        return self.remarks.on_mounting(self.assembly)

    @cached_property
    def encoded(self) -> tuple[Part, list[Check], list[Issue]]:
        """The part, the fit checks and the issues, which are two thirds of a candidate's bytes."""
        return _encoded(self.assembly.part), [*map(_encoded, self.fit_checks)], [*map(_encoded, self.issues)]


# Shafts come in few standard sizes, so the same pairs are asked for again and again, under ever new loads.
@lru_cache(maxsize=256)
def offers(index: PartIndex, cleanroom: Cleanroom | None, driving: End, driven: End) -> tuple[list[Offer], list[Offer]]:
    """The parts that fit both shafts, smallest first: those with like hubs, and those with mixed ones."""
    found = [Offer(index, fitting, cleanroom, driving, driven) for fitting in index.fitting(cleanroom, driving, driven)]
    found.sort(key=lambda offer: (offer.row.outer_diameter_mm, offer.row.inertia_kgm2, offer.row.length_mm))
    return [offer for offer in found if not offer.variant.mixed], [offer for offer in found if offer.variant.mixed]
