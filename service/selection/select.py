"""Find, rank and show the parts that suit an application."""

import math
from collections.abc import Callable, Iterable
from itertools import islice

from catalog.format.rows import VariantRow
from schemas.selection import Selection, SelectionRequest, Sort
from service.messages.issues import issue
from service.messages.sentences import assumed
from service.parts.screen import Screen, Slots, each_slot
from service.selection.case import read_case
from service.selection.near_misses import near_misses
from service.selection.rules import RULES
from service.selection.search import Search, Selector

DEFAULT_LIMIT = 5

# Slots come by size, and sorting is stable, so size settles every tie.
_SORT_KEYS: dict[Sort | None, Callable[[VariantRow], float]] = {
    "price": lambda row: row.price_jpy or math.inf,
    "inertia": lambda row: row.inertia_kgm2,
    "stiffness": lambda row: -row.stiffness_nm_per_rad,
}


def select(selector: Selector, request: SelectionRequest) -> Selection:
    index, case = selector.index, read_case(request)
    series = [*dict.fromkeys(index.series(name, f"/series/{at}") for at, name in enumerate(request.series or ()))]
    search = Search(selector, case, selector.scope(series) if series else selector.whole_catalog)

    passing = search.passing(search.pair.take_both & index.of_cleanroom[case.cleanroom], RULES)
    # Mixed hubs count only when no other part passes, as is the case when the caller asks for them.
    passing = passing & ~index.screen.mixed or passing
    ranked = _ranked(index.screen, passing, request.sort)

    issues = [issue("no_product_table", name=each.name) for each in series if not index.models_of[each]]
    assumptions = case.assumptions.copy()
    for torque in {method.name: demand.torque for method, (demand, _) in search.demands.items()}.values():
        issues += torque.issues
        assumptions += torque.assumptions
    if request.sort is None:
        assumptions.append(assumed("sort", "assumed.sort"))
    if request.limit is None and passing.bit_count() > DEFAULT_LIMIT:
        assumptions.append(assumed("limit", "assumed.limit", limit=DEFAULT_LIMIT))
    return Selection(
        total=passing.bit_count(),
        candidates=[search.candidate(slot) for slot in islice(ranked, request.limit or DEFAULT_LIMIT)],
        near_misses=[] if passing else near_misses(search),
        torques=[demand.torque.working for demand, _ in search.demands.values()],
        issues=issues,
        assumptions=assumptions,
        catalog_version=index.version,
    )


def _ranked(screen: Screen, slots: Slots, sort: Sort | None) -> Iterable[int]:
    key = _SORT_KEYS.get(sort)
    return sorted(each_slot(slots), key=lambda slot: key(screen.variants[slot >> 1].row)) if key else each_slot(slots)
