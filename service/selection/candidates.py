"""Hold parts against one demand, and show the working."""

import math
from functools import lru_cache

from msgspec.structs import replace

from catalog.model import Hub, Variant
from schemas.common import Check, CheckNotMade, Issue
from schemas.selection import Candidate
from service.engineering.figures import SLACK, rounded
from service.engineering.torque import twist_deg
from service.messages.issues import issue
from service.messages.sentences import said, term
from service.parts.ends import Fit
from service.parts.index import PartIndex
from service.parts.resolve import Assembly, resolve
from service.selection.demand import Demand
from service.selection.figures import mode_of, natural_frequency_of, twist_of
from service.selection.fit_checks import fit_checks
from service.selection.plan import Plan
from service.selection.rule import Recorder, Rule

_TINY = 1e-12


@lru_cache(maxsize=4096)
def _mounted(index: PartIndex, variant: Variant, d1: Hub, d2: Hub) -> tuple[Assembly, list[Issue]]:
    assembly = resolve(variant, d1, d2)
    return assembly, index.remarks[variant].on_mounting(assembly)


def _share(stated: float, limit: float | None) -> float:
    return 0 if limit is None else stated / (limit or _TINY)


class Examiner:
    """One demand, with the rules that apply to it."""

    def __init__(self, index: PartIndex, demand: Demand, plan: Plan) -> None:
        self.demand, self._index = demand, index
        self.makers, self.risks, self.not_made = plan.asked_of(demand)
        self.binding = self.makers + self.risks if demand.case.strict else self.makers
        self._recorders: list[Recorder] = []

    def candidate(self, fit: Fit) -> Candidate:
        variant, d1, d2, driving_is_d1 = fit
        demand, row = self.demand, variant.row
        assembly, remarks = _mounted(self._index, variant, d1, d2)
        if not self._recorders:
            self._recorders = [rule.recorder(demand, asked) for rule, asked in self.makers]
        checks, issues = fit_checks(demand.case, fit), self._issues(variant, remarks)
        not_made, risks = self.not_made, []
        for record in self._recorders:
            if isinstance(check := record(fit), Check):
                checks.append(check)
            else:
                not_made = [*not_made, check]
        if not_made is not self.not_made:
            issues = self._unprinted(variant, not_made) + issues
        for rule, asked in self.risks:
            if rule.shortfall(demand, asked, fit):
                assert rule.advice
                risks.append(self.failure(rule, asked, fit))
                issues = [rule.advice(demand, fit, risks[-1]), *issues]
            elif not rule.screens and isinstance(unmade := rule.recorder(demand, asked)(fit), CheckNotMade):
                not_made = [*not_made, unmade]
        working, twist = demand.torque.working, twist_of(demand, variant)
        frequency = axis_twist = mode = None
        if axis := demand.case.axis:
            frequency, mode = natural_frequency_of(demand, variant), mode_of(demand, variant)
            if row.stiffness_nm_per_rad and demand.torque.peak_nm:
                axis_twist = rounded(twist_deg(demand.torque.peak_nm, axis.stiffness(row.stiffness_nm_per_rad)))
        return Candidate(
            order_code=assembly.order_code,
            series=row.series,
            model=row.model,
            allowed_torque_nm=assembly.part.allowed_torque_nm,
            design_torque_nm=working.design_torque_nm if working else None,
            driving_hub="d1" if driving_is_d1 else "d2",
            driven_hub="d2" if driving_is_d1 else "d1",
            twist_deg=twist and rounded(twist),
            natural_frequency_hz=frequency and rounded(frequency),
            axis_twist_deg=axis_twist,
            part=assembly.part,
            checks=checks,
            issues=issues,
            risks=risks,
            method=demand.method.name,
            not_made=not_made,
            lowest_mode_hz=rounded(mode[0]) if mode else None,
            lowest_mode_shares=mode[1] if mode else None,
        )

    def failure(self, rule: Rule, asked: float, fit: Fit) -> Check:
        check = rule.recorder(self.demand, asked)(fit)
        assert isinstance(check, Check)
        return replace(check, source=said("source.ours")) if rule.advice else check

    def _unprinted(self, variant: Variant, not_made: list[CheckNotMade]) -> list[Issue]:
        """A warning for each figure that the caller asked about, and that the part's data lack."""
        asked = {rule.name for rule, figure in self.makers if figure}
        names = [each.name for each in not_made if each.name in asked - {"temperature"}]
        return [issue("rating_not_known", name=variant.model, check=term(name)) for name in names]

    def _issues(self, variant: Variant, remarks: list[Issue]) -> list[Issue]:
        demand = self.demand
        case, row = demand.case, variant.row
        issues = demand.torque.issues + remarks
        if case.conditions:
            issues += self._index.remarks[variant].on_use(case.conditions)
        if demand.combined and demand.method.row.combined_misalignment_share is None:
            shares = (
                _share(case.parallel_mm, row.parallel_mm),
                _share(case.angular_deg, row.angular_deg),
                _share(case.axial_mm, row.axial_mm),
            )
            if sum(shares) > SLACK >= max(shares):
                issues.insert(0, issue("combined_misalignment", percent=100 * sum(shares)))
        if variant.max_ambient_c is None and demand.method.high_c == math.inf:
            issues.insert(0, issue("temperature_not_checked", name=variant.model))
        return issues
