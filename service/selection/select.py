"""Find, rank and show the parts that suit an application."""

import math
from collections.abc import Callable

from catalog.rows import VariantRow
from schemas.common import Assumption
from schemas.selection import Selection, SelectionRequest, Sort
from service.issues import issue
from service.parts.ends import fittings
from service.parts.index import PartIndex
from service.parts.resolve import allowed_torque, resolve
from service.selection.demand import Demands
from service.selection.near_misses import near_misses
from service.selection.use import read_use

DEFAULT_LIMIT = 5
_ASSUMED_SORT = Assumption("sort", "By size: outer diameter, then inertia.")
_ASSUMED_LIMIT = Assumption("limit", f"The first {DEFAULT_LIMIT} candidates.")

_SORT_KEYS: dict[Sort, Callable[[VariantRow], tuple[float, ...]]] = {
    "size": lambda row: (row.outer_diameter_mm, row.inertia_kgm2, row.length_mm),
    "price": lambda row: (row.price_jpy or math.inf, row.outer_diameter_mm, row.inertia_kgm2),
    "inertia": lambda row: (row.inertia_kgm2, row.outer_diameter_mm),
    "stiffness": lambda row: (-row.stiffness_nm_per_rad, row.outer_diameter_mm, row.inertia_kgm2),
}


def select(index: PartIndex, request: SelectionRequest) -> Selection:
    use = read_use(request)
    variants = index.with_bores(use.cleanroom, use.driving.bore_mm, use.driven.bore_mm)
    series = index.stocked_series
    if request.series:
        series = list(dict.fromkeys(index.series(name, f"/series/{at}") for at, name in enumerate(request.series)))
        variants = [variant for variant in variants if variant.series in series]
    demands = Demands(index.catalog, use)
    for each in series:
        demands[each.method.name, False]

    passing = []
    # Mixed hubs are tried only when no other part passes, as is the case when the caller asks for them.
    for mixed in (False, True):
        for fitting in fittings([variant for variant in variants if variant.mixed is mixed], use.driving, use.driven):
            variant, d1, d2, _ = fitting
            if not demands.on(variant).shortfall(variant, allowed_torque(variant, d1, d2)):
                passing.append(fitting)
        if passing:
            break
    sort_key = _SORT_KEYS[request.sort or "size"]
    passing.sort(key=lambda fitting: sort_key(fitting[0].row))
    candidates = [
        demands.on(variant).candidate(index, resolve(variant, d1, d2), driving_is_d1)
        for variant, d1, d2, driving_is_d1 in passing[: request.limit or DEFAULT_LIMIT]
    ]
    misses = [] if passing else near_misses(index, use, demands, series)

    issues = [issue("no_product_table", name=each.name) for each in series if not index.models_of[each]]
    assumptions = use.assumptions.copy()
    for demand in demands.values():
        issues += [each for each in demand.torque.issues if each not in issues]
        assumptions += [each for each in demand.torque.assumptions if each not in assumptions]
    if request.sort is None:
        assumptions.append(_ASSUMED_SORT)
    if request.limit is None and len(passing) > DEFAULT_LIMIT:
        assumptions.append(_ASSUMED_LIMIT)
    torques = [demand.torque.working for demand in demands.values()]
    return Selection(len(passing), candidates, misses, torques, issues, assumptions, index.version)
