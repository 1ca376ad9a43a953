"""A rule: the one statement from which screening, the check record and the near miss all derive."""

import math
from collections.abc import Callable
from functools import cache
from operator import attrgetter
from typing import Self

from schemas.common import Change, Check, CheckNotMade, Issue
from service.engineering.figures import SLACK
from service.messages.sentences import say
from service.parts.ends import Fit
from service.parts.screen import Figure, ShaftPair, Slots
from service.selection.demand import Demand

Asked = Callable[[Demand], float | None]
Mend = Callable[[Demand, Fit], list[Change]]
# A check that the part's data do not allow names the figure that they lack.
Recorder = Callable[[Fit], Check | CheckNotMade]
Lacks = Callable[[Demand], str | None]

EVERY_SLOT: Slots = -1


@cache
def printed(key: str) -> Figure:
    return attrgetter(f"row.{key}")


def change_to(name: str, pointer: str, value: float) -> Change:
    return Change(pointer, value, say(f"change.{name}", value=value))


class Rule:
    # Whether two methods can ask different figures of one case, or screen it differently.
    by_method = False
    # Whether `screen` is the whole verdict. If not, each part that it lets through is tried.
    screens = True
    # Whether other hubs on the same variant can change the verdict.
    by_hubs = False

    def __init__(self, name: str, unit: str, asked: Asked) -> None:
        """`asked` gives None where the rule does not apply, or lacks its input."""
        self.name, self.unit, self.asked = name, unit, asked
        # Rules with one lever are mended by one change, so a near miss counts only the worst of them.
        self.lever = name
        self.lacks: Lacks | None = None
        self.advice: Callable[[Demand, Fit, Check], Issue] | None = None

    def needing(self, lacks: Lacks) -> Self:
        """`lacks` names the field of the request without which the check cannot be made."""
        self.lacks = lacks
        return self

    def as_risk(self, advice: Callable[[Demand, Fit, Check], Issue]) -> Self:
        """Our own rule, which fails a part only in a strict case. `advice` says what to do about it."""
        self.advice = advice
        return self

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
