"""Hold parts against one demand, and show the working."""

import math
from functools import lru_cache

from catalog.format.rows import Condition
from catalog.model import Hub, Variant
from schemas.common import Issue
from schemas.selection import Candidate
from service.engineering.figures import SLACK, rounded
from service.engineering.torque import twist_deg
from service.messages.issues import issue
from service.parts.ends import Fit
from service.parts.index import PartIndex
from service.parts.resolve import Assembly, resolve
from service.selection.demand import Demand
from service.selection.fit_checks import fit_checks
from service.selection.rules import RULES, natural_frequency_of, twist_of

_TINY = 1e-12


@lru_cache(maxsize=4096)
def _mounted(index: PartIndex, variant: Variant, d1: Hub, d2: Hub) -> tuple[Assembly, list[Issue]]:
    assembly = resolve(variant, d1, d2)
    return assembly, index.remarks[variant].on_mounting(assembly)


class Examiner:
    def __init__(self, index: PartIndex, demand: Demand) -> None:
        self.demand, self._index = demand, index
        self._recorders = [rule.recorder(demand, asked) for rule in RULES if (asked := rule.asked(demand)) is not None]
        case = demand.case
        self._conditions: list[Condition] = (
            ["misaligned"] if case.parallel_mm or case.angular_deg or case.axial_mm else []
        )
        if case.load.fluctuation == "heavy":
            self._conditions.append("heavy_load")

    def candidate(self, fit: Fit) -> Candidate:
        variant, d1, d2, driving_is_d1 = fit
        demand, row = self.demand, variant.row
        assembly, remarks = _mounted(self._index, variant, d1, d2)
        frequency = axis_twist = None
        if axis := demand.case.axis:
            frequency = rounded(natural_frequency_of(demand, variant))
            axis_twist = rounded(twist_deg(demand.torque.peak_nm, axis.stiffness(row.stiffness_nm_per_rad)))
        return Candidate(
            order_code=assembly.order_code,
            series=row.series,
            model=row.model,
            allowed_torque_nm=assembly.part.allowed_torque_nm,
            design_torque_nm=demand.torque.working.design_torque_nm,
            driving_hub="d1" if driving_is_d1 else "d2",
            driven_hub="d2" if driving_is_d1 else "d1",
            twist_deg=rounded(twist_of(demand, variant)),
            natural_frequency_hz=frequency,
            axis_twist_deg=axis_twist,
            part=assembly.part,
            checks=fit_checks(demand.case, fit) + [check for record in self._recorders if (check := record(fit))],
            issues=self._issues(variant, remarks),
        )

    def _issues(self, variant: Variant, remarks: list[Issue]) -> list[Issue]:
        demand = self.demand
        case, row = demand.case, variant.row
        issues = demand.torque.issues + remarks
        if self._conditions:
            angled: list[Condition] = ["angle_on_two_elements"] if case.angular_deg and row.elements > 1 else []
            issues += self._index.remarks[variant].on_use(self._conditions + angled)
        if demand.combined and demand.method.row.combined_misalignment_share is None:
            shares = (
                case.parallel_mm / (row.parallel_mm or _TINY),
                case.angular_deg / (row.angular_deg or _TINY),
                case.axial_mm / (row.axial_mm or _TINY),
            )
            if sum(shares) > SLACK >= max(shares):
                issues.insert(0, issue("combined_misalignment", percent=100 * sum(shares)))
        if variant.max_ambient_c is None and demand.method.high_c == math.inf:
            issues.insert(0, issue("temperature_not_checked", name=variant.model))
        return issues
