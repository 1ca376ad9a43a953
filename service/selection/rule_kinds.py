"""The kinds of rule. Each derives screening, the check record and the near miss from a rule's one statement."""

import math
from collections.abc import Callable
from functools import cache, lru_cache
from operator import attrgetter

from catalog.format.fields import bare, type_info
from catalog.model import Variant
from schemas.application import Limits
from schemas.common import Change, Check
from service.engineering.checks import at_least, at_most, temperature, temperature_range
from service.engineering.figures import SLACK, rounded
from service.messages.sentences import said, say
from service.parts.ends import Fit
from service.parts.resolve import allowed_torque
from service.parts.screen import Figure, ShaftPair, Slots
from service.selection.changes import widened
from service.selection.demand import Demand
from service.selection.method import Method

Asked = Callable[[Demand], float | None]
Mend = Callable[[Demand, Fit], list[Change]]
Share = Callable[[Demand], float]
Recorder = Callable[[Fit], Check | None]

EVERY_SLOT: Slots = -1
_LOW_C, _HIGH_C = attrgetter("min_ambient_c"), attrgetter("max_ambient_c")


def printed(key: str) -> Figure:
    return attrgetter(f"row.{key}")


class Rule:
    # Whether two methods can ask different figures of the same case.
    by_method = False
    # Whether `screen` is the whole verdict. If not, each part that it lets through is tried.
    screens = True
    # Whether other hubs on the same variant can change the verdict.
    by_hubs = False

    def __init__(self, name: str, unit: str, asked: Asked) -> None:
        """`asked` gives None where the rule does not apply."""
        self.name, self.unit, self.asked = name, unit, asked
        # Rules with one lever are mended by one change, so a near miss counts only the worst of them.
        self.lever = name

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        """What is demanded, and the capacity that it is held to."""
        raise NotImplementedError

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        return EVERY_SLOT

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        """What makes each part's check record, with all that they share worked out once."""
        raise NotImplementedError

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        """The edits of the request that let a failing part pass."""
        raise NotImplementedError

    def shortfall(self, demand: Demand, asked: float, fit: Fit) -> float:
        """0 for a pass. Else 1 for the change needed, and more the larger that is."""
        demanded, capacity = self.terms(demand, asked, fit)
        if demanded <= capacity * SLACK:
            return 0
        return 1 + min(math.log(demanded / capacity), 5) if capacity > 0 else 3


class Rating(Rule):
    """A figure of the case may not pass a printed rating. `mend` is the field to lower, or a function."""

    def __init__(
        self, name: str, unit: str, asked: Asked, rating: str, mend: str | Mend, share: Share = lambda demand: 1
    ) -> None:
        """`share` is how much of the rating holds."""
        super().__init__(name, unit, asked)
        self.figure, self.mend, self.share = printed(rating), mend, share

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        return asked, (self.figure(fit.variant) or 0.0) * self.share(demand)

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        return pair.screen.ladder(self.figure).at_least(asked / SLACK / self.share(demand))

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        name, unit, figure, share = self.name, self.unit, self.figure, self.share(demand)
        note = None if share == 1 else said("check.shared_limit", share=share)

        def record(fit: Fit) -> Check:
            variant = fit.variant
            limit = (figure(variant) or 0.0) * share
            if asked < limit:
                return Check(name, asked, limit, unit, asked and rounded(asked / limit), True, variant.row.source, note)
            return at_most(name, asked, limit, unit, variant.row.source, note)

        return record

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        if isinstance(self.mend, str):
            return [_change(self.name, self.mend, rounded(self.terms(demand, asked, fit)[1]))]
        return self.mend(demand, fit)


class TorqueRating(Rating):
    """The rating is the least of the variant's and each bore's."""

    by_method = by_hubs = True

    def __init__(self, name: str, asked: Asked, mend: Mend) -> None:
        super().__init__(name, "N·m", asked, "torque_nm", mend)
        self.lever = "torque"

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        return asked, allowed_torque(fit.variant, fit.d1, fit.d2)

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        slots = pair.screen.ladder(self.figure).at_least(asked / SLACK)
        for limit, limited in pair.torque_limits:
            if asked > limit * SLACK:
                slots &= ~limited
        return slots

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        name, shown = self.name, rounded(asked)

        def record(fit: Fit) -> Check:
            variant, d1, d2, _ = fit
            limit, source = allowed_torque(variant, d1, d2), variant.row.source
            if limit < variant.row.torque_nm:
                source = (d1 if d1.torque_limit_nm == limit else d2).source
            if asked < limit:
                return Check(name, shown, limit, "N·m", rounded(asked / limit), True, source)
            return at_most(name, asked, limit, "N·m", source)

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
        return [_change(self.name, f"/duty/{self.field}", self.terms(demand, asked, fit)[1])]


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
        def record(fit: Fit) -> Check | None:
            low, high, source, note = _ambient_range(demand.method, fit.variant)
            return None if high == math.inf else temperature(asked, low, high, source, note)

        return record

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        low, high, _, _ = _ambient_range(demand.method, fit.variant)
        return [_change(self.name, "/duty/ambient_c", min(max(asked, low), high))]

    def shortfall(self, demand: Demand, asked: float, fit: Fit) -> float:
        low, high, _, _ = _ambient_range(demand.method, fit.variant)
        return 0 if low <= asked <= high else 1 + max(low - asked, asked - high) / 100


class Limit(Rule):
    """A figure of the part is held to a field of the caller's `limits`, named min_… or max_….

    The figure is a printed key, or a function where it depends on the case.
    """

    def __init__(self, name: str, unit: str, field: str, figure: str | Callable[[Demand, Variant], float]) -> None:
        super().__init__(name, unit, lambda demand: getattr(demand.case.limits, field, None))
        self.field, self.is_least = field, field.startswith("min_")
        self.printed = printed(figure) if isinstance(figure, str) else None
        self.computed = None if isinstance(figure, str) else figure
        self.screens, self.by_method = self.computed is None, self.computed is not None

    def value(self, demand: Demand, variant: Variant) -> float:
        return self.computed(demand, variant) if self.computed else (self.printed and self.printed(variant)) or 0.0

    def terms(self, demand: Demand, asked: float, fit: Fit) -> tuple[float, float]:
        value = self.value(demand, fit.variant)
        return (asked, value) if self.is_least else (value, asked)

    def screen(self, pair: ShaftPair, demand: Demand, asked: float) -> Slots:
        if self.printed is None:
            return EVERY_SLOT
        ladder = pair.screen.ladder(self.printed)
        return ladder.at_least(asked / SLACK) if self.is_least else ladder.at_most(asked * SLACK)

    def recorder(self, demand: Demand, asked: float) -> Recorder:
        record, source = at_least if self.is_least else at_most, said("source.limits")
        return lambda fit: record(self.name, self.value(demand, fit.variant), asked, self.unit, source)

    def changes(self, demand: Demand, asked: float, fit: Fit) -> list[Change]:
        value, pointer = self.value(demand, fit.variant), f"/limits/{self.field}"
        if self.computed:
            value = widened(rounded(value), down=self.is_least)
        if value > _most_allowed(self.field):
            return [Change(pointer, None, say("change.no_limit", name=self.name))]
        return [_change(self.name, pointer, value)]


@lru_cache(maxsize=2048)
def _ambient_range(method: Method, variant: Variant) -> tuple[float, float, str, str]:
    """Where both the part and the method's tables hold; the source of that; and the range in words."""
    low = max(method.low_c, -math.inf if variant.min_ambient_c is None else variant.min_ambient_c)
    high = min(method.high_c, math.inf if variant.max_ambient_c is None else variant.max_ambient_c)
    source = variant.series.row.source if variant.row.max_ambient_c is None else variant.row.source
    return low, high, source, temperature_range(low, high)


def _change(name: str, pointer: str, value: float) -> Change:
    return Change(pointer, value, say(f"change.{name}", value=value))


@cache
def _most_allowed(field: str) -> float:
    """The greatest value that a request may give for one of its limits."""
    bound: float = next(bare(each.type).le for each in type_info(Limits).fields if each.name == field)  # type: ignore[attr-defined]
    return bound
