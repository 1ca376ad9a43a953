"""The hubs nearest to a shaft that none fits."""

import math
from bisect import bisect_left

from catalog.model import Hub, HubSet
from service.engineering.figures import within
from service.parts.ends import ShaftEnd

# Each change costs 1. On top, a shaft 10 % off weighs as much as a torque 20 % too high.
_BORE_WEIGHT = 2
_FORM_COST = 3


class NearestHubs(dict[HubSet, tuple[float, Hub]]):
    """For one shaft, the nearest hub of each set, with the cost of changing the shaft to fit it."""

    def __init__(self, end: ShaftEnd) -> None:
        self.end = end

    def __missing__(self, hubs: HubSet) -> tuple[float, Hub]:
        bores, wanted = hubs.bores_mm, self.end.bore_mm
        at = min(bisect_left(bores, wanted), len(bores) - 1)
        if at and wanted * wanted < bores[at - 1] * bores[at]:
            at -= 1
        self[hubs] = nearest = self.at_bore(hubs, bores[at])
        return nearest

    def at_bore(self, hubs: HubSet, bore_mm: float) -> tuple[float, Hub]:
        end = self.end
        cost = 0.0 if bore_mm == end.bore_mm else 1 + _BORE_WEIGHT * abs(math.log(bore_mm / max(end.bore_mm, 0.1)))
        if hubs.form != end.form:
            cost += _FORM_COST
        elif end.fastening and end.fastening != hubs.style:
            cost += 1
        options = hubs.by_bore[bore_mm]
        fewest, best = 3, options[0]
        for hub in options:
            changes = (hub.keyway != end.keyway) + (end.tolerance is not None and end.tolerance not in hub.accepts)
            if changes < fewest:
                fewest, best = changes, hub
                if not changes:
                    break
        return cost + fewest, best

    def holding(self, hubs: HubSet, torque_nm: float) -> tuple[float, Hub]:
        """The nearest hub whose bore also holds the torque, or else just the nearest."""
        nearest = self[hubs]
        for bore, options in hubs.by_bore.items():
            if bore >= nearest[1].bore_mm and within(torque_nm, options[0].torque_limit_nm or math.inf):
                return self.at_bore(hubs, bore)
        return nearest
