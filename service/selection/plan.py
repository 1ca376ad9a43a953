"""The rules that apply to a case. Most ask the same by every method, so they are asked once."""

from schemas.common import CheckNotMade
from service.selection.demand import Demand
from service.selection.rule import Rule
from service.selection.rules import RULES

# A rule, and the figure that it asks.
Asking = tuple[Rule, float]


class Plan:
    def __init__(self, demand: Demand) -> None:
        # With no figure where each method has its own.
        self._rules: list[tuple[Rule, float | None]] = []
        self._not_made: list[CheckNotMade] = []
        for rule in RULES:
            if rule.by_method:
                self._rules.append((rule, None))
            elif (asked := rule.asked(demand)) is not None:
                self._rules.append((rule, asked))
            elif rule.lacks and (field := rule.lacks(demand)):
                self._not_made.append(CheckNotMade(rule.name, field))

    def asked_of(self, demand: Demand) -> tuple[list[Asking], list[Asking], list[CheckNotMade]]:
        """The makers' rules, ours, and those that lack their input."""
        makers: list[Asking] = []
        risks: list[Asking] = []
        not_made = []
        for rule, asked in self._rules:
            if asked is not None or (asked := rule.asked(demand)) is not None:
                (risks if rule.advice else makers).append((rule, asked))
            elif rule.lacks and (field := rule.lacks(demand)):
                not_made.append(CheckNotMade(rule.name, field))
        return makers, risks, not_made + self._not_made
