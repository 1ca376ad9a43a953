"""Search the catalog for one case: which slots pass, and under which demand each stands."""

from catalog.model import Series, Variant
from schemas.selection import Candidate
from service.parts.index import PartIndex
from service.parts.screen import ShaftPair, Slots, each_slot
from service.selection.candidates import Examiner
from service.selection.case import Case
from service.selection.demand import Demand
from service.selection.method import Method
from service.selection.rule_kinds import Rule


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
        self.demands = {method: (Demand(case, method), slots) for method, slots in scope.items()}
        self._examiners: dict[Method, Examiner] = {}

    def candidate(self, slot: int) -> Candidate:
        fit = self.pair.fit(slot)
        method = self.selector.method_of[fit.variant]
        if method not in self._examiners:
            self._examiners[method] = Examiner(self.selector.index, self.demands[method][0])
        return self._examiners[method].candidate(fit)

    def passing(self, slots: Slots, rules: list[Rule]) -> Slots:
        """Those of the slots, which all take both shafts, that pass the rules."""
        by_method = [rule for rule in rules if rule.by_method]
        common = [rule for rule in rules if not rule.by_method]
        by_share: dict[float, Slots] = {}
        passing = 0
        for demand, governed in self.demands.values():
            if slots & governed:
                if demand.share not in by_share:
                    by_share[demand.share] = self._screened(slots, demand, common)
                passing |= self._screened(by_share[demand.share] & governed, demand, by_method)
        return passing

    def _screened(self, slots: Slots, demand: Demand, rules: list[Rule]) -> Slots:
        pair = self.pair
        for rule in rules:
            if slots and (asked := rule.asked(demand)) is not None:
                slots &= rule.screen(pair, demand, asked)
                if not rule.screens:
                    slots -= sum(1 << at for at in each_slot(slots) if rule.shortfall(demand, asked, pair.fit(at)))
        return slots
