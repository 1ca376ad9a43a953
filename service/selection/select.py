"""Find, rank and show the parts that suit an application."""

import math
from collections.abc import Callable

from schemas.common import Assumption
from schemas.selection import Selection, SelectionRequest, Sort
from service.messages.issues import issue
from service.parts.index import PartIndex
from service.selection.demand import demands_on
from service.selection.near_misses import near_misses
from service.selection.offers import Offer, offers
from service.selection.use import read_use

DEFAULT_LIMIT = 5
_ASSUMED_SORT = Assumption("sort", "By size: outer diameter, then inertia.")
_ASSUMED_LIMIT = Assumption("limit", f"The first {DEFAULT_LIMIT} candidates.")

# Offers come by size, and sorting is stable, so size settles every tie.
_SORT_KEYS: dict[Sort | None, Callable[[Offer], float]] = {
    "price": lambda offer: offer.row.price_jpy or math.inf,
    "inertia": lambda offer: offer.row.inertia_kgm2,
    "stiffness": lambda offer: -offer.row.stiffness_nm_per_rad,
}


def select(index: PartIndex, request: SelectionRequest) -> Selection:
    use = read_use(request)
    series = index.stocked_series
    if request.series:
        series = list(dict.fromkeys(index.series(name, f"/series/{at}") for at, name in enumerate(request.series)))
    demands = demands_on(index, use, series)

    # Mixed hubs are tried only when no other part passes, as is the case when the caller asks for them.
    for group in offers(index, use.cleanroom, use.driving, use.driven):
        passing = [
            offer
            for offer in group
            if (demand := demands.get(offer.demand_key)) and not demand.shortfall(offer.variant, offer.allowed_nm)
        ]
        if passing:
            break
    if sort_key := _SORT_KEYS.get(request.sort):
        passing.sort(key=sort_key)
    candidates = [demands[offer.demand_key].candidate(offer) for offer in passing[: request.limit or DEFAULT_LIMIT]]
    misses = [] if passing else near_misses(index, use, demands, series)

    issues = [issue("no_product_table", name=each.name) for each in series if not index.models_of[each]]
    assumptions = use.assumptions.copy()
    by_method = {demand.method.name: demand for demand in demands.values()}
    for demand in by_method.values():
        issues += demand.torque.issues
        assumptions += demand.torque.assumptions
    if request.sort is None:
        assumptions.append(_ASSUMED_SORT)
    if request.limit is None and len(passing) > DEFAULT_LIMIT:
        assumptions.append(_ASSUMED_LIMIT)
    torques = [demand.torque.working for demand in demands.values()]
    return Selection(len(passing), candidates, misses, torques, issues, assumptions, index.version)
