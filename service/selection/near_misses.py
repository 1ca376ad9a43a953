"""When nothing fits: the parts that the smallest changes would let pass."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from catalog.model import Variant
from schemas.common import Change
from schemas.selection import NearMiss
from service.engineering.figures import SLACK
from service.parts.ends import Fit
from service.parts.resolve import resolve
from service.parts.screen import Slots, bulk, each_slot
from service.selection.candidates import Examiner
from service.selection.case import Case
from service.selection.changes import fit_changes
from service.selection.demand import Demand
from service.selection.fit_checks import fit_checks
from service.selection.rework import Reworks, arrangements, must_grow
from service.selection.rule import Rule, printed
from service.selection.search import Search

MOST_NEAR_MISSES = 3
# For each number of changes, so that a large catalog costs no more.
_MOST_MODELS_TRIED = 40
_LEEWAYS = (1, 1.1, 1.25, 1.5, 2, 4, math.inf)
_FIRST_CHANGES = ("driving_shaft", "driven_shaft", "drive", "cleanroom")

# A rule, the figure asked, and the slots that it may fail.
_Doubt = tuple[Rule, float, Slots]


def near_misses(search: Search) -> list[NearMiss]:
    case, pool = search.case, _pool(search) & search.pair.upright
    doubts = {each: _doubts(search, each, pool & search.scope[method]) for method, each in search.examiners.items()}
    # Parts that cost the same need the same changes, so only the smallest of them is kept.
    by_cost: dict[float, Fit] = {}
    for cost, fit in _cheap(search, pool, doubts):
        if cost not in by_cost or _size(fit.variant) < _size(by_cost[cost].variant):
            by_cost[cost] = fit
    nearest = [by_cost[cost] for cost in sorted(by_cost)[:MOST_NEAR_MISSES]]
    nearest.sort(key=lambda fit: any(map(must_grow, (case.driving, case.driven), fit.hubs())))
    return [_near_miss(search, fit) for fit in nearest]


def _cheap(search: Search, pool: Slots, doubts: dict[Examiner, list[_Doubt]]) -> Iterator[tuple[float, Fit]]:
    """Each change costs at least 1, so models are tried by how many they need, until no cheaper one can come."""
    case, variants = search.case, search.pair.screen.variants
    reworks = Reworks(case.driving), Reworks(case.driven)
    costs: set[float] = set()
    worst, untried = math.inf, pool
    for changes, slots in enumerate(_by_count(pool, _faults(search, doubts.values()))):
        for model in islice(_models(search, slots & untried if changes <= worst else 0), _MOST_MODELS_TRIED):
            untried &= ~model
            found = []
            for slot in each_slot(model & pool):
                examiner = search.examiner(variants[slot >> 1])
                demand = examiner.demand
                for cost, fit in arrangements(variants[slot >> 1], not slot & 1, reworks, demand.torque.design_nm):
                    if cost <= worst * SLACK:
                        failing, shortfall = _shortfall(demand, doubts[examiner], slot, fit)
                        found.append((round(cost + shortfall, 9), failing, fit))
            for cost, failing, fit in found:
                if cost <= worst and not any(
                    rival[1] <= failing and _is_nearer(case, rival[2], fit) for rival in found
                ):
                    costs.add(cost)
                    worst = sorted(costs)[MOST_NEAR_MISSES - 1] if len(costs) >= MOST_NEAR_MISSES else worst
                    yield cost, fit


def _models(search: Search, slots: Slots) -> Iterator[Slots]:
    """The slots of each model that has one of these. Among many, those nearest in bores and torque come first."""
    screen, case = search.pair.screen, search.case
    torque = min((each.demand.torque.design_nm for each in search.examiners.values()), default=0)
    for leeway in _LEEWAYS if slots.bit_count() > 2 * _MOST_MODELS_TRIED else _LEEWAYS[-1:]:
        near = slots
        if leeway < math.inf:
            near &= screen.spanning(case.driving.bore_mm, leeway) & screen.turned(
                screen.spanning(case.driven.bore_mm, leeway)
            )
            near &= screen.ladder(printed("torque_nm")).at_least(torque / leeway**2)
        while near:
            model = search.selector.of_model[screen.variants[next(each_slot(near)) >> 1].model]
            near, slots = near & ~model, slots & ~model
            yield model


def _is_nearer(case: Case, one: Fit, other: Fit) -> bool:
    """Whether each bore of one part lies between the shaft and the other's, and they are not the same bores."""
    (first, second), (other_first, other_second) = one.hubs(), other.hubs()
    return (
        (first.bore_mm != other_first.bore_mm or second.bore_mm != other_second.bore_mm)
        and (first.bore_mm - case.driving.bore_mm) * (first.bore_mm - other_first.bore_mm) <= 0
        and (second.bore_mm - case.driven.bore_mm) * (second.bore_mm - other_second.bore_mm) <= 0
        and (first.form, second.form) == (other_first.form, other_second.form)
    )


def _pool(search: Search) -> Slots:
    """The parts of the kind asked for; failing those, the standard ones; failing those, any."""
    selector, case = search.selector, search.case
    searched = sum(search.scope.values())
    formed = searched & sum(selector.of_form[form] for form in {"straight", case.driving.form, case.driven.form})
    of_cleanroom = selector.index.of_cleanroom
    return formed & of_cleanroom[case.cleanroom] or formed & of_cleanroom[None] or searched


def _doubts(search: Search, examiner: Examiner, slots: Slots) -> list[_Doubt]:
    screened = (
        (rule, asked, slots & ~rule.screen(search.pair, examiner.demand, asked)) for rule, asked in examiner.binding
    )
    return [(rule, asked, failing) for rule, asked, failing in screened if failing or rule.by_hubs or not rule.screens]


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


def _shortfall(demand: Demand, doubts: list[_Doubt], slot: int, fit: Fit) -> tuple[int, float]:
    """How many levers must move, and the cost of that."""
    # Screening knew only the hubs that take the shafts as they are.
    unscreened = fit.d1.torque_limit_nm or fit.d2.torque_limit_nm
    by_lever: dict[str, float] = {}
    for rule, asked, failing in doubts:
        in_doubt = failing >> slot & 1 or not rule.screens or (unscreened and rule.by_hubs)
        if in_doubt and (shortfall := rule.shortfall(demand, asked, fit)):
            by_lever[rule.lever] = max(by_lever.get(rule.lever, 0), shortfall)
    return len(by_lever), sum(by_lever.values())


def _size(variant: Variant) -> tuple[bool, tuple[float, ...]]:
    return variant.mixed, bulk(variant)


def _near_miss(search: Search, fit: Fit) -> NearMiss:
    examiner, assembly = search.examiner(fit.variant), resolve(fit.variant, fit.d1, fit.d2)
    demand, part = examiner.demand, assembly.part
    failed = [check for check in fit_checks(search.case, fit) if not check.passed]
    changes = {change.pointer: change for change in fit_changes(search.case, fit)}
    worst: dict[str, tuple[float, Rule, float]] = {}
    for rule, asked in examiner.binding:
        if shortfall := rule.shortfall(demand, asked, fit):
            failed.append(examiner.failure(rule, asked, fit))
            if rule.lever not in worst or shortfall > worst[rule.lever][0]:
                worst[rule.lever] = shortfall, rule, asked
    for _, rule, asked in worst.values():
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
