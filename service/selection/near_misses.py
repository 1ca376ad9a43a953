"""When nothing fits: the parts that the smallest changes would let pass."""

import math
from collections.abc import Iterator

from catalog.model import Hub, Series, Variant
from schemas.selection import NearMiss
from service.parts.ends import Fitting
from service.parts.index import PartIndex
from service.parts.nearest import NearestHubs
from service.parts.resolve import allowed_torque, in_order
from service.selection.changes import changes_for
from service.selection.demand import Demands
from service.selection.offers import Offer
from service.selection.use import Use

MOST_NEAR_MISSES = 3


def near_misses(index: PartIndex, use: Use, demands: Demands, series: list[Series]) -> list[NearMiss]:
    forms = {"straight", use.driving.form, use.driven.form}
    variants = [variant for each in series for variant in index.variants_of[each]]
    pools = ([v for v in variants if v.cleanroom == wanted and v.d2.form in forms] for wanted in (use.cleanroom, None))
    driving, driven = NearestHubs(use.driving), NearestHubs(use.driven)
    # Parts that cost the same need the same changes, so only the smallest of them is kept.
    by_cost: dict[float, Fitting] = {}
    worst = math.inf
    for variant in next((pool for pool in pools if pool), variants):
        demand = demands[variant.series, variant.plastic_spacer]
        for hubs_cost, d1, d2, driving_is_d1 in _arrangements(variant, driving, driven, demand.torque.design_nm):
            if hubs_cost > worst:
                continue
            cost = round(hubs_cost + demand.shortfall(variant, allowed_torque(variant, d1, d2)), 9)
            if cost <= worst and (cost not in by_cost or _size(variant) < _size(by_cost[cost][0])):
                by_cost[cost] = (variant, d1, d2, driving_is_d1)
                if len(by_cost) >= MOST_NEAR_MISSES:
                    worst = sorted(by_cost)[MOST_NEAR_MISSES - 1]

    misses = []
    for cost in sorted(by_cost)[:MOST_NEAR_MISSES]:
        offer = Offer(index, by_cost[cost], use.cleanroom, use.driving, use.driven)
        demand, part = demands[offer.demand_key], offer.assembly.part
        failed = [check for check in demand.checks(offer) if not check.passed]
        issues = demand.torque.issues + offer.remarks.on_order(offer.assembly)
        changes = changes_for(demand, offer, failed)
        misses.append(
            NearMiss(offer.assembly.order_code, part.series, part.model, offer.allowed_nm, failed, changes, issues)
        )
    return misses


def _size(variant: Variant) -> tuple[bool, float, float]:
    return variant.mixed, variant.row.outer_diameter_mm, variant.row.inertia_kgm2


def _arrangements(
    variant: Variant, driving: NearestHubs, driven: NearestHubs, torque_nm: float
) -> Iterator[tuple[float, Hub, Hub, bool]]:
    for first, second in ((driving, driven), (driven, driving)):
        if variant.like_hubs and first.end.bore_mm > second.end.bore_mm:
            continue
        (cost1, d1), (cost2, d2) = first[variant.d1], second[variant.d2]
        pairs = [(cost1 + cost2, d1, d2)]
        if (d1.torque_limit_nm or d2.torque_limit_nm) and allowed_torque(
            variant, d1, d2
        ) < torque_nm <= variant.row.torque_nm:
            (cost1, d1), (cost2, d2) = first.holding(variant.d1, torque_nm), second.holding(variant.d2, torque_nm)
            pairs.append((cost1 + cost2, d1, d2))
        for cost, d1, d2 in pairs:
            if in_order(variant, d1, d2):
                yield cost, d1, d2, first is driving
            elif d2 in variant.d1.hubs and d1 in variant.d2.hubs:
                yield cost, d2, d1, first is not driving
