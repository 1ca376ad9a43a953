"""Choose by a header of weighted preferences, such as Accept."""

import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

T = TypeVar("T")

_WEIGHT = re.compile(r";\s*q\s*=\s*([01]?\.?[0-9]*)")
_MOST_ENTRIES = 50


def _weights(header: bytes) -> dict[str, float]:
    weights: dict[str, float] = {}
    for entry in header.decode("latin-1").lower().split(",")[:_MOST_ENTRIES]:
        given = _WEIGHT.search(entry)
        weights.setdefault(entry.partition(";")[0].strip(), float(given[1]) if given and given[1].strip(".") else 1.0)
    return weights


def preferred_media(accept: bytes, offers: Mapping[str, T]) -> T:
    """The offer for the media type that is wanted most. The first is the default, and wins a tie of equal ranges."""
    weights = _weights(accept)

    def wanted(media_type: str) -> tuple[float, int]:
        ranges: Sequence[str] = (media_type, media_type.partition("/")[0] + "/*", "*/*")
        return next(((weights[each], -at) for at, each in enumerate(ranges) if each in weights), (0, 0))

    best = max(offers, key=wanted)
    return offers[best if wanted(best)[0] else next(iter(offers))]
