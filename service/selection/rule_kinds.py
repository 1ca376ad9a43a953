"""The kinds of rule."""

import math
from collections.abc import Callable
from functools import cache, lru_cache
from operator import attrgetter

from catalog.format.fields import bare, type_info
from catalog.model import Variant
from schemas.application import Limits
from schemas.common import Change, Check, CheckNotMade
from service.engineering.checks import at_least, at_most, temperature, temperature_range
from service.engineering.figures import SLACK, rounded
from service.messages.sentences import said, say, term
from service.parts.ends import Fit
from service.parts.resolve import allowed_briefly, allowed_torque
from service.parts.screen import ShaftPair, Slots
from service.selection.changes import widened
from service.selection.demand import Demand
from service.selection.method import Method
from service.selection.rule import EVERY_SLOT, Asked, Mend, Recorder, Rule, change_to, printed

Share = Callable[[Demand], float]
Computed = Callable[[Demand, Variant], float | None]

_LOW_C, _HIGH_C = attrgetter("min_ambient_c"), attrgetter("max_ambient_c")
_RATED = printed("torque_nm")


def _maximum(variant: Variant) -> float:
    return variant.row.max_torque_nm or variant.row.torque_nm


class Rating(Rule):
    """A figure of the case may not pass a printed rating. `mend` is the field to lower, or a function."""

    def __init__(
        self, name: str, unit: str, asked: Asked, rating: str, mend: str | Mend, share: Share = lambda demand: 1
    ) -> None:
        """`share` is how much of the rating holds."""
        super().__init__(name, unit, asked)
        self.figure, self.mend, self.share = printed(rating), mend, share
        self.unprinted = CheckNotMade(name, f"part.{rating}")

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        rating = self.figure(fit.variant)
        return asked, math.inf if rating is None else rating * self.share(demand)

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        return pair.screen.ladder(self.figure).at_least(asked / SLACK / self.share(demand)) if asked else EVERY_SLOT

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        name, unit, figure, share = self.name, self.unit, self.figure, self.share(demand)
        note = None if share == 1 else said("check.shared_limit", share=share)

        def record(fit: Fit) -> Check | CheckNotMade:
            variant = fit.variant
            if (limit := figure(variant)) is None:
                return self.unprinted
            if asked < (limit := limit * share):
                return Check(name, asked, limit, unit, asked and rounded(asked / limit), True, variant.row.source, note)
            return at_most(name, asked, limit, unit, variant.row.source, note)

        return record

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        if isinstance(self.mend, str):
            return [change_to(self.name, self.mend, rounded(self.terms(demand, asked, fit)[1]))]
        return self.mend(demand, fit)


class TorqueRating(Rating):
    """The rating is the least of the variant's and each bore's. A rare torque may use the variant's maximum."""

    by_method = by_hubs = True

    def __init__(
        self, name: str, asked: Asked, mend: Mend, is_rare: Callable[[Demand], bool] = lambda _: False
    ) -> None:
        super().__init__(name, "N·m", asked, "torque_nm", mend)
        self.lever, self.is_rare = "torque", is_rare

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        return asked, (allowed_briefly if self.is_rare(demand) else allowed_torque)(fit.variant, fit.d1, fit.d2)

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        slots = pair.screen.ladder(_maximum if self.is_rare(demand) else _RATED).at_least(asked / SLACK)
        for limit, limited in pair.torque_limits:
            if asked > limit * SLACK:
                slots &= ~limited
        return slots

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        name, shown, is_rare = self.name, rounded(asked), self.is_rare(demand)

        def record(fit: Fit) -> Check:
            variant, d1, d2, _ = fit
            row = variant.row
            limit, source, note = row.torque_nm, row.source, None
            if is_rare and row.max_torque_nm:
                limit, note = row.max_torque_nm, said("check.maximum_torque")
            if d1.torque_limit_nm or d2.torque_limit_nm:
                for hub in (d1, d2):
                    if hub.torque_limit_nm and hub.torque_limit_nm < limit:
                        limit, source, note = hub.torque_limit_nm, hub.source, None
            if asked < limit:
                return Check(name, shown, limit, "N·m", rounded(asked / limit), True, source, note)
            return at_most(name, asked, limit, "N·m", source, note)

        return record


class TableEdge(Rule):
    """A field of the duty may not pass the last band of the method's table."""

    by_method = True

    def __init__(self, name: str, unit: str, field: str, edge: Callable[[Method], float | None]) -> None:
        super().__init__(name, unit, lambda demand: edge(demand.method) and getattr(demand.case.load, field))
        self.field, self.edge = field, edge

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        return asked, self.edge(demand.method) or math.inf

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        return EVERY_SLOT if asked <= (self.edge(demand.method) or math.inf) * SLACK else 0

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        check = at_most(self.name, asked, self.edge(demand.method) or math.inf, self.unit, demand.method.row.source)
        return lambda fit: check

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        return [change_to(self.name, f"/duty/{self.field}", self.terms(demand, asked, fit)[1])]


class Temperature(Rule):
    """The ambient temperature lies within the part's range and the method's tables."""

    by_method = True

    def __init__(self) -> None:
        super().__init__("temperature", "°C", attrgetter("case.load.ambient_c"))

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        if not demand.method.low_c <= asked <= demand.method.high_c:
            return 0
        return pair.screen.ladder(_LOW_C).at_most(asked) & pair.screen.ladder(_HIGH_C).at_least(asked)

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        def record(fit: Fit) -> Check | CheckNotMade:
            low, high, source, note = _ambient_range(demand.method, fit.variant)
            if high == math.inf:
                return CheckNotMade(self.name, "part.max_ambient_c")
            return temperature(asked, low, high, source, note)

        return record

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        low, high, _, _ = _ambient_range(demand.method, fit.variant)
        return [change_to(self.name, "/duty/ambient_c", min(max(asked, low), high))]

    def shortfall(self, demand: Demand, asked: float, fit: Fit) -> float:
        low, high, _, _ = _ambient_range(demand.method, fit.variant)
        return 0 if low <= asked <= high else 1 + max(low - asked, asked - high) / 100


class Limit(Rule):
    """A figure of the part is held to a field of the caller's `limits`, named min_… or max_….

    The figure is a printed key, or a function where it depends on the case.
    """

    def __init__(self, name: str, unit: str, field: str, figure: str | Computed) -> None:
        super().__init__(name, unit, self._asked)
        self.field, self.is_least, self.lever = field, field.startswith("min_"), field
        self.printed = printed(figure) if isinstance(figure, str) else None
        self.computed = None if isinstance(figure, str) else figure
        self.screens = self.computed is None
        self.needed = [figure] if isinstance(figure, str) else ["stiffness_nm_per_rad", "inertia_kgm2"]

    def _asked(self, demand: Demand) -> float | None:
        limit: float | None = getattr(demand.case.limits, self.field, None)
        return None if limit is None or (self.lacks and self.lacks(demand)) else limit

    def value(self, demand: Demand, variant: Variant) -> float | None:
        return self.computed(demand, variant) if self.computed else self.printed(variant) if self.printed else None

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        value = self.value(demand, fit.variant) or asked
        return (asked, value) if self.is_least else (value, asked)

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        if self.printed is None:
            return EVERY_SLOT
        ladder = pair.screen.ladder(self.printed)
        return ladder.at_least(asked / SLACK) if self.is_least else ladder.at_most(asked * SLACK)

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        compare, source = at_least if self.is_least else at_most, said("source.limits")

        def record(fit: Fit) -> Check | CheckNotMade:
            if (value := self.value(demand, fit.variant)) is None:
                key = next(key for key in self.needed if getattr(fit.variant.row, key) is None)
                return CheckNotMade(self.name, f"part.{key}")
            return compare(self.name, value, asked, self.unit, source)

        return record

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        value, pointer = self.value(demand, fit.variant) or asked, f"/limits/{self.field}"
        if self.computed:
            value = widened(rounded(value), down=self.is_least)
        if value > _most_allowed(self.field):
            return [Change(pointer, None, say("change.no_limit", name=term(self.name)))]
        return [change_to(self.name, pointer, value)]


@lru_cache(maxsize=2048)
def _ambient_range(method: Method, variant: Variant) -> tuple[float, float, str, str]:
    """Where both the part and the method's tables hold; the source of that; and the range in words."""
    low = max(method.low_c, -math.inf if variant.min_ambient_c is None else variant.min_ambient_c)
    high = min(method.high_c, math.inf if variant.max_ambient_c is None else variant.max_ambient_c)
    source = variant.series.row.source if variant.row.max_ambient_c is None else variant.row.source
    return low, high, source, temperature_range(low, high)


@cache
def _most_allowed(field: str) -> float:
    """The greatest value that a request may give for one of its limits."""
    bound: float = next(bare(each.type).le for each in type_info(Limits).fields if each.name == field)  # type: ignore[attr-defined]
    return bound
