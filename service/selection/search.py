"""Search the catalog for one case: which slots pass, and under which demand each stands."""

from collections.abc import Iterable
from functools import lru_cache

from catalog.model import Series, Variant
from schemas.selection import Candidate
from service.parts.index import PartIndex
from service.parts.screen import ShaftPair, Slots, each_slot
from service.selection.candidates import Examiner
from service.selection.case import Case
from service.selection.demand import Demand
from service.selection.method import Method
from service.selection.plan import Plan
from service.selection.rework import Reworks


class Selector:
    """What every search needs of a catalog, worked out once."""

    def __init__(self, index: PartIndex) -> None:
        self.index = index
        screen = index.screen
        self.method_of: dict[Variant, Method] = {}
        self.methods_of: dict[Series, list[Method]] = {}
        made: dict[tuple[str, bool], Method] = {}
        for series, variants in index.variants_of.items():
            kinds = sorted({variant.plastic_spacer for variant in variants}) or [False]
            for plastic in kinds:
                if (series.method.name, plastic) not in made:
                    made[series.method.name, plastic] = Method(index.catalog, series.method, plastic)
            self.methods_of[series] = [made[series.method.name, plastic] for plastic in kinds]
            self.method_of |= {variant: made[series.method.name, variant.plastic_spacer] for variant in variants}
        self._of_method = screen.grouped(self.method_of.__getitem__)
        self._of_series = screen.grouped(lambda variant: variant.series)
        self.of_model = screen.grouped(lambda variant: variant.model)
        self.reworks = lru_cache(maxsize=128)(Reworks)
        self.of_form = screen.grouped(lambda variant: variant.d2.form)
        self.whole_catalog = self.scope(index.stocked_series)

    def scope(self, series: list[Series]) -> dict[Method, Slots]:
        """The methods of these series, each with the slots that it governs."""
        slots = sum(self._of_series[each] for each in series)
        return {method: self._of_method[method] & slots for each in series for method in self.methods_of[each]}


class Search:
    def __init__(self, selector: Selector, case: Case, scope: dict[Method, Slots]) -> None:
        self.selector, self.case = selector, case
        self.pair = ShaftPair(selector.index.screen, case.driving, case.driven)
        demands = [Demand(case, method) for method in scope]
        plan = Plan(demands[0])
        self.examiners = {demand.method: Examiner(selector.index, demand, plan) for demand in demands}
        self.scope = scope

    def examiner(self, variant: Variant) -> Examiner:
        return self.examiners[self.selector.method_of[variant]]

    def candidate(self, slot: int) -> Candidate:
        fit = self.pair.fit(slot)
        return self.examiner(fit.variant).candidate(fit)

    def passing(self, slots: Slots) -> Slots:
        """Those of the slots, which all take both shafts, that pass every binding rule."""
        passing, pair = 0, self.pair
        # The rules that are not by method screen alike for all that share misalignment limits alike.
        by_share: dict[float, Slots] = {}
        for method, examiner in self.examiners.items():
            if not slots & self.scope[method]:
                continue
            demand = examiner.demand
            is_first = demand.share not in by_share
            common, own = by_share.get(demand.share, slots), self.scope[method]
            is_tried = False
            for rule, asked in examiner.binding:
                if not rule.screens:
                    is_tried = True
                elif rule.by_method:
                    own &= rule.screen(pair, demand, asked)
                elif is_first:
                    common &= rule.screen(pair, demand, asked)
            by_share[demand.share] = common
            passing |= self._tried(common & own, examiner) if is_tried else common & own
        return passing

    def _tried(self, slots: Slots, examiner: Examiner) -> Slots:
        """For the rules whose figure must be worked out for each part."""
        for rule, asked in examiner.binding:
            if not rule.screens:
                slots -= sum(
                    1 << at for at in each_slot(slots) if rule.shortfall(examiner.demand, asked, self.pair.fit(at))
                )
        return slots

    def first_without_risk(self, ranked: Iterable[int]) -> int | None:
        for slot in ranked:
            fit = self.pair.fit(slot)
            examiner = self.examiner(fit.variant)
            if not any(rule.shortfall(examiner.demand, asked, fit) for rule, asked in examiner.risks):
                return slot
        return None
