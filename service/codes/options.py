"""For a configurator: the values of each field that still lead to an orderable part."""

from collections import defaultdict
from typing import Any

from catalog.model import Hub, HubSet, Variant, compact
from schemas.codes import HubChoice, HubOptions, Options, OptionsRequest
from service.parts.ends import ShaftEnd, names_a_hub, takes_tolerance
from service.parts.index import PartIndex
from service.parts.resolve import in_order, resolve

_HUB_FIELDS = ("bore_mm", "tolerance", "keyway", "form", "fastening")


def _hub_values(hub: Hub) -> dict[str, set[Any]]:
    """The values of each field that choose this hub."""
    return {
        "bore_mm": {hub.bore_mm},
        "tolerance": set(hub.accepts),
        "keyway": {hub.keyway or "none"},
        "form": {hub.form},
        "fastening": {hub.fastening} - {None},
    }


class _Matches(dict[HubSet, list[tuple[Hub, str | None]]]):
    """For one hub of the request: the hubs of a set that differ from it in at most one field, and that field."""

    def __init__(self, index: PartIndex, choice: HubChoice) -> None:
        self._bore_mm = index.nominal(choice.bore_mm or 0)
        chosen = {name: getattr(choice, name) for name in _HUB_FIELDS if getattr(choice, name) is not None}
        self._chosen = chosen | ({"bore_mm": self._bore_mm} if choice.bore_mm else {})
        tolerance = str(self._chosen.pop("tolerance", "")).lower()
        self._end = ShaftEnd(0, "straight", tolerance or None, None, None, not names_a_hub(tolerance))
        self.has_bore = choice.bore_mm is not None
        self.open: defaultdict[str, set[Any]] = defaultdict(set)
        self._offered: set[Hub] = set()

    def __missing__(self, hubs: HubSet) -> list[tuple[Hub, str | None]]:
        self[hubs] = found = []
        chosen = (
            hubs.by_bore.get(self._bore_mm, ()) if hubs.made_to_order and self._bore_mm not in hubs.bores_mm else ()
        )
        for hub in sorted(hubs.hubs + chosen, key=lambda hub: hub.bore_mm):
            values = _hub_values(hub)
            differing = [name for name, value in self._chosen.items() if value not in values[name]]
            if not takes_tolerance(hub, self._end):
                differing.append("tolerance")
            if len(differing) < 2:
                found.append((hub, differing[0] if differing else None))
        return found

    def exact(self, hubs: HubSet) -> list[Hub]:
        return [hub for hub, differing in self[hubs] if differing is None]

    def offer(self, hub: Hub, differing: str | None) -> None:
        if hub not in self._offered:
            self._offered.add(hub)
            for name, values in _hub_values(hub).items():
                if differing in (None, name):
                    self.open[name] |= values

    def options(self) -> HubOptions:
        return HubOptions(*(sorted(self.open[name]) for name in _HUB_FIELDS))


def options(index: PartIndex, request: OptionsRequest) -> Options:
    matches = [_Matches(index, choice) for choice in [*(request.hubs or []), HubChoice(), HubChoice()][:2]]
    chosen = {
        "series": request.series and request.series.upper(),
        "model": request.model and compact(request.model),
        "cleanroom": request.cleanroom,
        "rating": request.rated_torque_nm,
    }
    open_values: defaultdict[str, dict[Any, None]] = defaultdict(dict)
    # Two are enough to know that the choice is not down to one part.
    parts: set[tuple[Variant, Hub, Hub]] = set()
    for variant in index.catalog.variants:
        shown = {
            "series": variant.series.name,
            "model": variant.model,
            "cleanroom": variant.cleanroom or "none",
            "rating": variant.row.torque_nm,
        }
        keys = shown | {"series": variant.series.name.upper(), "model": compact(variant.model)}
        differing = [name for name, value in chosen.items() if value is not None and value != keys[name]]
        if len(differing) > 1:
            continue
        for first, second in (matches, matches[::-1]):
            # Hubs stand in rising order, so the least d1 and the greatest d2 are the easiest partners.
            d1s, d2s = first.exact(variant.d1), second.exact(variant.d2)
            if d1s and d2s and in_order(variant, d1s[0], d2s[-1]):
                for name in differing or shown:
                    open_values[name][shown[name]] = None
            if differing:
                continue
            for hub, field in first[variant.d1] if d2s else ():
                if in_order(variant, hub, d2s[-1]):
                    first.offer(hub, field)
            for hub, field in second[variant.d2] if d1s else ():
                if in_order(variant, d1s[0], hub):
                    second.offer(hub, field)
            if len(parts) < 2:
                parts |= {(variant, d1, d2) for d1 in d1s[:2] for d2 in d2s[-2:] if in_order(variant, d1, d2)}

    only = resolve(*next(iter(parts))) if len(parts) == 1 else None
    if only and only.d1.made_to_order and not all(each.has_bore for each in matches):
        only = None
    return Options(
        orderable=bool(parts),
        order_code=only.order_code if only else None,
        series=list(open_values["series"]),
        models=list(open_values["model"]),
        hubs=[each.options() for each in matches],
        cleanrooms=list(open_values["cleanroom"]),
        rated_torques_nm=sorted(open_values["rating"]),
        issues=index.remarks[only.variant].on_order(only) if only else [],
        catalog_version=index.version,
    )
