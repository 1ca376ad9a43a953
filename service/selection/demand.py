"""What an application demands of a part, by one maker's method."""

import math

from catalog.model import Catalog, Variant
from catalog.rows import Condition, MethodRow
from schemas.common import Check, Issue
from schemas.selection import Candidate
from service.engineering.checks import at_least, at_most, temperature
from service.engineering.figures import SLACK, rounded
from service.engineering.torque import twist_deg
from service.issues import issue
from service.parts.index import PartIndex
from service.parts.resolve import Assembly
from service.selection.fit import cleanroom_check, fit_checks
from service.selection.service_torque import service_torque, starts_scale
from service.selection.use import Use

_CALLER = "the request's limits"


def _excess(demand: float, capacity: float) -> float:
    """One for the change needed, and more the larger it is."""
    return 1 + min(math.log(demand / capacity), 5) if capacity > 0 else 3


class Demand:
    def __init__(self, catalog: Catalog, use: Use, method: MethodRow, plastic_spacer: bool) -> None:
        self.use = use
        self.method = method
        self.torque = service_torque(catalog, method, use.operation, plastic_spacer)
        misalignments = (use.parallel_mm > 0) + (use.angular_deg > 0) + (use.axial_mm > 0)
        self.combined = misalignments > 1
        self.share = (self.combined and method.combined_misalignment_share) or 1.0

        self.conditions: list[Condition] = ["misaligned"] if misalignments else []
        if use.operation.load == "heavy":
            self.conditions.append("heavy_load")

        self.low_c, self.high_c = -math.inf, math.inf
        for bands in (method.ambient, method.spacer_ambient if plastic_spacer else None):
            if bands:
                self.low_c = max(self.low_c, -273 if bands.lowest is None else bands.lowest)
                self.high_c = min(self.high_c, bands.up_to[-1])

        self.duty_checks: list[Check] = []
        self.duty_shortfall = 0.0
        if method.starts:
            self._hold_duty(
                "start_rate", use.operation.starts_per_hour, method.starts.up_to[-1] * starts_scale(method), "1/h"
            )
        if method.hours and method.hours.up_to[-1] < 24:
            self._hold_duty("daily_hours", use.operation.hours_per_day, method.hours.up_to[-1], "h")

    def _hold_duty(self, name: str, value: float, limit: float, unit: str) -> None:
        check = at_most(name, value, limit, unit, self.method.source)
        self.duty_checks.append(check)
        if not check.passed:
            self.duty_shortfall += _excess(value, limit)

    def ambient_range(self, variant: Variant) -> tuple[float, float]:
        if variant.min_ambient_c is None or variant.max_ambient_c is None:
            return self.low_c, self.high_c
        return max(self.low_c, variant.min_ambient_c), min(self.high_c, variant.max_ambient_c)

    def shortfall(self, variant: Variant, allowed_nm: float) -> float:
        """0 if a part that fits the shafts passes `checks`, else how far it is from passing.

        This screens the whole catalog, where making each check's record would cost ten times as much.
        """
        use, row, share, limits = self.use, variant.row, self.share, self.use.limits
        total = self.duty_shortfall
        if self.torque.design_nm > allowed_nm * SLACK:
            total += _excess(self.torque.design_nm, allowed_nm)
        if use.top_speed_rpm > row.max_speed_rpm * SLACK:
            total += _excess(use.top_speed_rpm, row.max_speed_rpm)
        if use.parallel_mm > row.parallel_mm * share * SLACK:
            total += _excess(use.parallel_mm, row.parallel_mm * share)
        if use.angular_deg > row.angular_deg * share * SLACK:
            total += _excess(use.angular_deg, row.angular_deg * share)
        if use.axial_mm > row.axial_mm * share * SLACK:
            total += _excess(use.axial_mm, row.axial_mm * share)
        low, high = self.ambient_range(variant)
        if not low <= (ambient := use.operation.ambient_c) <= high:
            total += 1 + max(low - ambient, ambient - high) / 100
        if limits:
            for _, _, demand, capacity, _ in self._limit_terms(variant):
                if demand > capacity * SLACK:
                    total += _excess(demand, capacity)
        return total

    def _limit_terms(self, variant: Variant) -> list[tuple[str, str, float, float, bool]]:
        """For each of the caller's limits: name, unit, demand, capacity, and whether the limit is a least value."""
        limits, axis, row = self.use.limits, self.use.axis, variant.row
        terms: list[tuple[str, str, float, float, bool]] = []
        if limits is None:
            return terms
        if limits.max_outer_diameter_mm:
            terms.append(("outer_diameter", "mm", row.outer_diameter_mm, limits.max_outer_diameter_mm, False))
        if limits.max_length_mm:
            terms.append(("length", "mm", row.length_mm, limits.max_length_mm, False))
        if limits.max_inertia_kgm2:
            terms.append(("inertia", "kg·m²", row.inertia_kgm2, limits.max_inertia_kgm2, False))
        if limits.min_stiffness_nm_per_rad:
            terms.append(("stiffness", "N·m/rad", limits.min_stiffness_nm_per_rad, row.stiffness_nm_per_rad, True))
        if limits.min_natural_frequency_hz and axis:
            frequency = axis.frequency(row.stiffness_nm_per_rad, row.inertia_kgm2)
            terms.append(("natural_frequency", "Hz", limits.min_natural_frequency_hz, frequency, True))
        if limits.max_twist_deg:
            terms.append(
                ("twist", "°", twist_deg(self.torque.peak_nm, row.stiffness_nm_per_rad), limits.max_twist_deg, False)
            )
        return terms

    def checks(self, assembly: Assembly, driving_is_d1: bool) -> list[Check]:
        use, torque, variant, share = self.use, self.torque, assembly.variant, self.share
        row, allowed = variant.row, assembly.part.allowed_torque_nm
        driving, driven = (assembly.d1, assembly.d2) if driving_is_d1 else (assembly.d2, assembly.d1)
        checks = fit_checks("driving", use.driving, driving) + fit_checks("driven", use.driven, driven)
        if use.cleanroom:
            checks.append(cleanroom_check(use.cleanroom, variant.cleanroom, row.source))
        rated_by = row.source
        if allowed < row.torque_nm:
            rated_by = (assembly.d1 if assembly.d1.torque_limit_nm == allowed else assembly.d2).source
        if torque.running_factor is not None:
            checks.append(
                at_most("running_torque", use.operation.running_nm * torque.running_factor, allowed, "N·m", rated_by)
            )
        note = None if share == 1 else f"{share:g} of the printed limit, as misalignments combine"
        checks += (
            at_most("peak_torque", torque.peak_nm * torque.peak_factor, allowed, "N·m", rated_by),
            at_most("speed", use.top_speed_rpm, row.max_speed_rpm, "rpm", row.source),
            at_most("parallel_misalignment", use.parallel_mm, row.parallel_mm * share, "mm", row.source, note),
            at_most("angular_misalignment", use.angular_deg, row.angular_deg * share, "°", row.source, note),
            at_most("axial_misalignment", use.axial_mm, row.axial_mm * share, "mm", row.source, note),
        )
        low, high = self.ambient_range(variant)
        if high != math.inf:
            source = row.source if row.max_ambient_c is not None else variant.series.row.source
            checks.append(temperature(use.operation.ambient_c, low, high, source))
        checks += self.duty_checks
        for name, unit, demand, capacity, is_least in self._limit_terms(variant):
            checks.append(
                at_least(name, capacity, demand, unit, _CALLER)
                if is_least
                else at_most(name, demand, capacity, unit, _CALLER)
            )
        return checks

    def issues(self, index: PartIndex, assembly: Assembly) -> list[Issue]:
        use, variant, row = self.use, assembly.variant, assembly.variant.row
        conditions = self.conditions
        if use.angular_deg and row.elements > 1:
            conditions = [*conditions, "angle_on_two_elements"]
        issues = self.torque.issues + index.remarks[variant].on_use(assembly, conditions)
        if self.combined and self.method.combined_misalignment_share is None:
            pairs = (
                (use.parallel_mm, row.parallel_mm),
                (use.angular_deg, row.angular_deg),
                (use.axial_mm, row.axial_mm),
            )
            shares = [value / limit if limit else math.inf for value, limit in pairs if value]
            if max(shares) <= SLACK < sum(shares):
                issues.insert(0, issue("combined_misalignment", percent=100 * sum(shares)))
        if variant.max_ambient_c is None and self.high_c == math.inf:
            issues.insert(0, issue("temperature_not_checked", name=variant.model))
        return issues

    def candidate(self, index: PartIndex, assembly: Assembly, driving_is_d1: bool) -> Candidate:
        part, axis, peak = assembly.part, self.use.axis, self.torque.peak_nm
        stiffness = part.stiffness_nm_per_rad
        return Candidate(
            assembly.order_code,
            part.series,
            part.model,
            part.allowed_torque_nm,
            self.torque.working.design_torque_nm,
            "d1" if driving_is_d1 else "d2",
            "d2" if driving_is_d1 else "d1",
            rounded(twist_deg(peak, stiffness)),
            rounded(axis.frequency(stiffness, part.inertia_kgm2)) if axis else None,
            rounded(twist_deg(peak, axis.stiffness(stiffness))) if axis else None,
            part,
            self.checks(assembly, driving_is_d1),
            self.issues(index, assembly),
        )


class Demands(dict[tuple[str, bool], Demand]):
    """The demand by method and kind of spacer, each worked out when first needed."""

    def __init__(self, catalog: Catalog, use: Use) -> None:
        self._catalog, self._use = catalog, use

    def __missing__(self, key: tuple[str, bool]) -> Demand:
        self[key] = demand = Demand(self._catalog, self._use, self._catalog.methods[key[0]], key[1])
        return demand

    def on(self, variant: Variant) -> Demand:
        return self[variant.series.method.name, variant.plastic_spacer]
