"""Figures that load, but that no real part has together. Most are a slip of unit or scale."""

import math
from collections.abc import Iterator

from catalog.format.faults import Fault
from catalog.format.rows import ClampElementRow, ClampSeriesRow, MotorRow, Row, VariantRow
from catalog.loading.tables import Tables
from catalog.text.phrases import Phrase, phrase
from catalog.text.quoting import quoted

_DENSEST_KG_PER_M3, _LIGHTEST_KG_PER_M3 = 9000, 150
# Catalogs round their figures.
_ROUNDING = 1.25
_TWIST_DEG = (1e-4, 45)


def find_warnings(tables: Tables) -> list[Fault]:
    found = [(row, cause) for row in tables.rows(VariantRow).values() for cause in _of_variant(row)]
    rules = {name.upper() for name in tables.rows(ClampSeriesRow)}
    elements = tables.rows(ClampElementRow).values()
    unruled = {row.series: row for row in elements if row.series.upper() not in rules}
    others: list[tuple[Row, Phrase]] = [
        *((row, cause) for row in elements for cause in _of_element(row)),
        *((row, phrase("catalog.no_clamp_rules", name=quoted(name))) for name, row in unruled.items()),
        *((row, cause) for row in tables.rows(MotorRow).values() for cause in _of_motor(row)),
    ]
    return [tables.located(row, cause) for row, cause in (*found, *others)]


def _of_variant(row: VariantRow) -> Iterator[Phrase]:
    if (row.max_torque_nm or math.inf) < row.torque_nm:
        yield phrase("catalog.low_maximum")
    if (
        row.stiffness_nm_per_rad
        and not _TWIST_DEG[0] < (twist := math.degrees(row.torque_nm / row.stiffness_nm_per_rad)) < _TWIST_DEG[1]
    ):
        yield phrase("catalog.odd_twist", twist=twist)
    if not row.outer_diameter_mm:
        return
    radius = row.outer_diameter_mm / 2000
    # Where no length is printed, a coupling is taken to be between a third of its diameter and four times it.
    shortest, longest = (row.length_mm / 1000,) * 2 if row.length_mm else (radius * 2 / 3, radius * 8)
    lightest, heaviest = (
        math.pi * radius**2 * each for each in (shortest * _LIGHTEST_KG_PER_M3, longest * _DENSEST_KG_PER_M3)
    )
    if row.mass_kg and not lightest <= row.mass_kg <= heaviest:
        yield phrase("catalog.odd_mass", least=lightest, most=heaviest)
    least, most = (row.mass_kg or lightest) * radius**2 / 20, (row.mass_kg or heaviest / 2) * radius**2
    if row.inertia_kgm2 and not least <= row.inertia_kgm2 <= most * 1.05:
        yield phrase("catalog.odd_inertia", least=least, most=most)
    if 2 * row.torque_nm / (math.pi * radius**3) > 200e6:
        yield phrase("catalog.odd_torque")


def _of_element(row: ClampElementRow) -> Iterator[Phrase]:
    if (
        row.thrust_n
        and not 1 / _ROUNDING <= row.torque_nm / (from_thrust := row.thrust_n * row.bore_mm / 2000) <= _ROUNDING
    ):
        yield phrase("clamp.torque_against_thrust", torque=row.torque_nm, from_thrust=from_thrust)
    if row.hub_pressure_mpa > row.shaft_pressure_mpa:
        yield phrase("clamp.pressures_crossed")


def _of_motor(row: MotorRow) -> Iterator[Phrase]:
    if row.power_kw and row.speed_rpm:
        from_power = row.power_kw * 30_000 / math.pi / row.speed_rpm
        if not 1 / _ROUNDING <= row.rated_torque_nm / from_power <= _ROUNDING:
            yield phrase("catalog.odd_power", torque=from_power)
    if row.inertia_kgm2 and row.inertia_kgm2 > 0.03 * row.rated_torque_nm * math.sqrt(
        max(row.rated_torque_nm / 100, 1)
    ):
        yield phrase("catalog.odd_rotor")
