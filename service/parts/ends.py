"""Match shaft ends to hubs."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec import Struct

from catalog.model import Hub, HubSet, Variant
from schemas.common import Fastening, Form, KeywayChoice, KeywayClass, Tolerance
from service.parts.resolve import in_order

DEFAULT_TOLERANCE: Tolerance = "h7"


class Fit(NamedTuple):
    """A variant and two hubs, on a pair of shaft ends."""

    variant: Variant
    d1: Hub
    d2: Hub
    # In a selection the first end is the driving shaft's.
    first_is_d1: bool


class ShaftEnd(Struct, frozen=True, gc=False):
    """A shaft end with its defaults filled in. No fastening means any."""

    bore_mm: float
    form: Form
    tolerance: Tolerance | None
    keyway: KeywayClass | None
    fastening: Fastening | None


def denoised(size_mm: float) -> float:
    """Callers who convert from inches send 9.524999999999999 for 9.525."""
    return size_mm if size_mm % 1 == 0 else round(size_mm, 7)


def shaft_end(
    bore_mm: float,
    form: Form | None,
    tolerance: Tolerance | None,
    keyway: KeywayChoice | None,
    fastening: Fastening | None,
) -> ShaftEnd:
    if form is not None and form != "straight":
        return ShaftEnd(denoised(bore_mm), form, None, None, None)
    return ShaftEnd(
        denoised(bore_mm), "straight", tolerance or DEFAULT_TOLERANCE, None if keyway == "none" else keyway, fastening
    )


def takes(hub: Hub, end: ShaftEnd) -> bool:
    """Whether a hub of the right bore takes this end."""
    return (
        hub.keyway == end.keyway
        and hub.form == end.form
        and (end.fastening is None or end.fastening == hub.fastening)
        and (end.tolerance is None or end.tolerance in hub.accepts)
    )


def hub_for(hubs: HubSet, end: ShaftEnd) -> Hub | None:
    """The hub that takes this end exactly."""
    for hub in hubs.by_bore.get(end.bore_mm, ()):
        if takes(hub, end):
            return hub
    return None


def fits(variants: Iterable[Variant], first: ShaftEnd, second: ShaftEnd) -> Iterator[Fit]:
    """Each part that takes both ends."""
    for variant in variants:
        d1 = d2 = None
        if not variant.like_hubs or first.bore_mm <= second.bore_mm:
            d1, d2 = hub_for(variant.d1, first), hub_for(variant.d2, second)
            if d1 and d2 and in_order(variant, d1, d2):
                yield Fit(variant, d1, d2, True)
        if not variant.like_hubs or second.bore_mm <= first.bore_mm:
            other1, other2 = hub_for(variant.d1, second), hub_for(variant.d2, first)
            if other1 and other2 and (other1 is not d1 or other2 is not d2) and in_order(variant, other1, other2):
                yield Fit(variant, other1, other2, False)
