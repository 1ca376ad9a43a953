"""What an application demands of a part, by one maker's method."""

import math

from catalog.format.rows import Condition, MethodRow
from catalog.model import Catalog, Series, Variant
from schemas.common import Check, Issue
from schemas.selection import Candidate
from service.engineering.checks import Gauge, at_least, at_most, temperature
from service.engineering.figures import SLACK, rounded
from service.engineering.torque import twist_deg
from service.messages.issues import issue
from service.parts.index import PartIndex
from service.selection.offers import Offer
from service.selection.service_torque import service_torque, starts_scale
from service.selection.use import Use

_TINY = 1e-12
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

        running_factor, peak = self.torque.running_factor, self.torque.peak_nm * self.torque.peak_factor
        running = use.operation.running_nm * (running_factor or 0)
        self._running = Gauge("running_torque", "N·m", running, rounded(running)) if running_factor else None
        self._peak = Gauge("peak_torque", "N·m", peak, rounded(peak))
        note = None if self.share == 1 else f"{self.share:g} of the printed limit, as misalignments combine"
        self._speed = Gauge("speed", "rpm", use.top_speed_rpm, use.top_speed_rpm)
        self._parallel = Gauge("parallel_misalignment", "mm", use.parallel_mm, use.parallel_mm, note)
        self._angular = Gauge("angular_misalignment", "°", use.angular_deg, use.angular_deg, note)
        self._axial = Gauge("axial_misalignment", "mm", use.axial_mm, use.axial_mm, note)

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
        low, high = variant.min_ambient_c, variant.max_ambient_c
        return low if low > self.low_c else self.low_c, high if high < self.high_c else self.high_c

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
        ambient, low, high = use.operation.ambient_c, variant.min_ambient_c, variant.max_ambient_c
        if not self.low_c <= ambient <= self.high_c or (
            low is not None and high is not None and not low <= ambient <= high
        ):
            low, high = self.ambient_range(variant)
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

    def checks(self, offer: Offer) -> list[Check]:
        return self._add_checks(offer, offer.fit_checks.copy())

    def _add_checks(self, offer: Offer, checks: list[Check]) -> list[Check]:
        use, variant, row, share = self.use, offer.variant, offer.row, self.share
        allowed, rated_by = offer.allowed_nm, offer.torque_source
        if self._running:
            checks.append(self._running.against(allowed, rated_by))
        checks += (
            self._peak.against(allowed, rated_by),
            self._speed.against(row.max_speed_rpm, row.source),
            self._parallel.against(row.parallel_mm * share, row.source),
            self._angular.against(row.angular_deg * share, row.source),
            self._axial.against(row.axial_mm * share, row.source),
        )
        low, high = self.ambient_range(variant)
        if high != math.inf:
            source = row.source if row.max_ambient_c is not None else variant.series.row.source
            checks.append(temperature(use.operation.ambient_c, low, high, source))
        checks += self.duty_checks
        for name, unit, demand, capacity, is_least in self._limit_terms(variant) if use.limits else ():
            checks.append(
                at_least(name, capacity, demand, unit, _CALLER)
                if is_least
                else at_most(name, demand, capacity, unit, _CALLER)
            )
        return checks

    def issues(self, offer: Offer, of_part: list[Issue]) -> list[Issue]:
        use, variant, row = self.use, offer.variant, offer.row
        issues = self.torque.issues + of_part
        if self.conditions:
            angled: list[Condition] = ["angle_on_two_elements"] if use.angular_deg and row.elements > 1 else []
            issues += offer.remarks.on_use(self.conditions + angled)
        if self.combined and self.method.combined_misalignment_share is None:
            shares = (
                use.parallel_mm / (row.parallel_mm or _TINY),
                use.angular_deg / (row.angular_deg or _TINY),
                use.axial_mm / (row.axial_mm or _TINY),
            )
            if sum(shares) > SLACK >= max(shares):
                issues.insert(0, issue("combined_misalignment", percent=100 * sum(shares)))
        if variant.max_ambient_c is None and self.high_c == math.inf:
            issues.insert(0, issue("temperature_not_checked", name=variant.model))
        return issues

    def dynamics(self, offer: Offer) -> tuple[float, float | None, float | None]:
        """The coupling's twist at peak torque, and a feed axis' natural frequency and twist."""
        axis, peak, stiffness = self.use.axis, self.torque.peak_nm, offer.row.stiffness_nm_per_rad
        twist = rounded(twist_deg(peak, stiffness))
        if axis is None:
            return twist, None, None
        frequency = axis.frequency(stiffness, offer.row.inertia_kgm2)
        return twist, rounded(frequency), rounded(twist_deg(peak, axis.stiffness(stiffness)))

    def candidate(self, offer: Offer) -> Candidate:
        """For encoding only: what does not depend on the load is in it already encoded."""
        part, fit_checks, issues = offer.encoded
        twist, frequency, axis_twist = self.dynamics(offer)
        return Candidate(
            offer.assembly.order_code,
            offer.row.series,
            offer.row.model,
            offer.allowed_nm,
            self.torque.working.design_torque_nm,
            offer.driving_side,
            offer.driven_side,
            twist,
            frequency,
            axis_twist,
            part,
            self._add_checks(offer, fit_checks.copy()),
            self.issues(offer, issues),
        )


Demands = dict[tuple[Series, bool], Demand]


def demands_on(index: PartIndex, use: Use, series: list[Series]) -> Demands:
    """The demand on each series, with and without a plastic spacer where it has both."""
    return {
        (each, plastic): Demand(index.catalog, use, each.method, plastic)
        for each in series
        for plastic in index.spacer_kinds[each]
    }
