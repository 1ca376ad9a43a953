"""When nothing fits: the parts that the smallest changes would let pass."""

import math
from collections.abc import Collection, Iterable, Iterator
from itertools import chain

from catalog.model import Variant
from schemas.common import Change
from schemas.selection import NearMiss
from service.engineering.figures import SLACK
from service.parts.ends import Fit
from service.parts.nearest import NearestHubs
from service.parts.resolve import allowed_torque, in_order, resolve
from service.parts.screen import Slots, each_slot
from service.selection.changes import fit_changes
from service.selection.demand import Demand
from service.selection.fit_checks import fit_checks
from service.selection.method import Method
from service.selection.rule_kinds import Rule
from service.selection.rules import RULES
from service.selection.search import Search

MOST_NEAR_MISSES = 3
_FIRST_CHANGES = ("driving_shaft", "driven_shaft", "drive", "cleanroom")

# A rule, the figure asked, and the slots that it may fail.
_Doubt = tuple[Rule, float, Slots]


def near_misses(search: Search) -> list[NearMiss]:
    position, pool = search.selector.index.position, _pool(search) & search.pair.upright
    doubts = {method: _doubts(search, demand, pool & slots) for method, (demand, slots) in search.demands.items()}
    # Parts that cost the same need the same changes, so only the smallest of them is kept.
    by_cost: dict[float, Fit] = {}
    worst, methods = math.inf, [method.name for method in search.demands]
    for _, hubs_cost, cost, fit in sorted(
        _cheap(search, pool, doubts),
        key=lambda found: (methods.index(found[3].variant.series.method.name), position[found[3].variant], found[0]),
    ):
        if max(hubs_cost, cost) <= worst and (cost not in by_cost or _size(fit.variant) < _size(by_cost[cost].variant)):
            by_cost[cost] = fit
            worst = _worst_kept(by_cost)
    return [_near_miss(search, doubts, by_cost[cost]) for cost in sorted(by_cost)[:MOST_NEAR_MISSES]]


def _worst_kept(costs: Collection[float]) -> float:
    return sorted(costs)[MOST_NEAR_MISSES - 1] if len(costs) >= MOST_NEAR_MISSES else math.inf


def _cheap(search: Search, pool: Slots, doubts: dict[Method, list[_Doubt]]) -> Iterator[tuple[int, float, float, Fit]]:
    """Each change costs at least 1, so slots are tried by how many they need, until no cheaper one can come."""
    case, variants = search.case, search.pair.screen.variants
    nearest = NearestHubs(case.driving), NearestHubs(case.driven)
    costs: set[float] = set()
    worst = math.inf
    for changes, slots in enumerate(_by_count(pool, _faults(search, doubts.values()))):
        for slot in each_slot(slots if changes <= worst else 0):
            method = search.selector.method_of[variants[slot >> 1]]
            demand = search.demands[method][0]
            for hubs_cost, fit in _arrangements(variants[slot >> 1], not slot & 1, nearest, demand.torque.design_nm):
                if hubs_cost > worst * SLACK:
                    continue
                cost = round(hubs_cost + _shortfall(demand, doubts[method], slot, fit), 9)
                if cost <= worst:
                    costs.add(cost)
                    worst = _worst_kept(costs)
                    yield slot, hubs_cost, cost, fit


def _pool(search: Search) -> Slots:
    """The parts of the kind asked for; failing those, the standard ones; failing those, any."""
    selector, case = search.selector, search.case
    searched = sum(slots for _, slots in search.demands.values())
    formed = searched & sum(selector.of_form[form] for form in {"straight", case.driving.form, case.driven.form})
    of_cleanroom = selector.index.of_cleanroom
    return formed & of_cleanroom[case.cleanroom] or formed & of_cleanroom[None] or searched


def _doubts(search: Search, demand: Demand, slots: Slots) -> list[_Doubt]:
    doubts = []
    for rule in RULES if slots else ():
        if (asked := rule.asked(demand)) is not None:
            failing = slots & ~rule.screen(search.pair, demand, asked)
            if failing or not rule.screens or rule.by_hubs:
                doubts.append((rule, asked, failing))
    return doubts


def _faults(search: Search, doubts: Iterable[list[_Doubt]]) -> list[Slots]:
    """For each shaft and each lever, the slots that surely need it changed."""
    by_lever: dict[str, Slots] = {}
    for rule, _, failing in chain.from_iterable(doubts):
        if failing:
            by_lever[rule.lever] = by_lever.get(rule.lever, 0) | failing
    return [~search.pair.take_first, ~search.pair.take_second, *by_lever.values()]


def _by_count(slots: Slots, faults: list[Slots]) -> list[Slots]:
    """The slots with no fault, those with one, and so on."""
    tiers = [slots]
    for fault in faults:
        tiers = [same & ~fault | fewer & fault for same, fewer in zip([*tiers, 0], [0, *tiers], strict=True)]
    return tiers


def _shortfall(demand: Demand, doubts: list[_Doubt], slot: int, fit: Fit) -> float:
    # Screening knew only the hubs that take the shafts as they are.
    unscreened = fit.d1.torque_limit_nm or fit.d2.torque_limit_nm
    by_lever: dict[str, float] = {}
    for rule, asked, failing in doubts:
        if failing >> slot & 1 or not rule.screens or (unscreened and rule.by_hubs):
            by_lever[rule.lever] = max(by_lever.get(rule.lever, 0), rule.shortfall(demand, asked, fit))
    return sum(by_lever.values())


def _size(variant: Variant) -> tuple[bool, float, float]:
    return variant.mixed, variant.row.outer_diameter_mm, variant.row.inertia_kgm2


def _arrangements(
    variant: Variant, driving_is_d1: bool, nearest: tuple[NearestHubs, NearestHubs], torque_nm: float
) -> Iterator[tuple[float, Fit]]:
    """The nearest hubs, and the nearest that hold the torque, each with the cost of changing the shafts."""
    first, second = nearest if driving_is_d1 else nearest[::-1]
    (cost1, d1), (cost2, d2) = first[variant.d1], second[variant.d2]
    pairs = [(cost1 + cost2, d1, d2)]
    if allowed_torque(variant, d1, d2) < torque_nm <= variant.row.torque_nm:
        (cost1, d1), (cost2, d2) = first.holding(variant.d1, torque_nm), second.holding(variant.d2, torque_nm)
        pairs.append((cost1 + cost2, d1, d2))
    for cost, d1, d2 in pairs:
        if in_order(variant, d1, d2):
            yield cost, Fit(variant, d1, d2, driving_is_d1)
        elif d2 in variant.d1.hubs and d1 in variant.d2.hubs:
            yield cost, Fit(variant, d2, d1, not driving_is_d1)


def _near_miss(search: Search, doubts: dict[Method, list[_Doubt]], fit: Fit) -> NearMiss:
    method, assembly = search.selector.method_of[fit.variant], resolve(fit.variant, fit.d1, fit.d2)
    demand, part = search.demands[method][0], assembly.part
    failed = [check for check in fit_checks(search.case, fit) if not check.passed]
    changes = {change.pointer: change for change in fit_changes(search.case, fit)}
    mended = set()
    for rule, asked, _ in doubts[method]:
        if rule.shortfall(demand, asked, fit) and (check := rule.recorder(demand, asked)(fit)):
            failed.append(check)
            if rule.lever not in mended:
                mended.add(rule.lever)
                changes |= {change.pointer: change for change in rule.changes(demand, asked, fit)}
    return NearMiss(
        order_code=assembly.order_code,
        series=part.series,
        model=part.model,
        allowed_torque_nm=part.allowed_torque_nm,
        failed_checks=failed,
        changes=sorted(changes.values(), key=_place),
        issues=demand.torque.issues + search.selector.index.remarks[fit.variant].on_order(assembly),
    )


def _place(change: Change) -> int:
    group = change.pointer.split("/")[1]
    return _FIRST_CHANGES.index(group) if group in _FIRST_CHANGES else len(_FIRST_CHANGES)
