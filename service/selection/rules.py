"""Every rule that a part which fits the shafts is held to, in the order of an answer's checks."""

from operator import attrgetter

from catalog.model import Variant
from service.engineering.torque import twist_deg
from service.selection.changes import drive_changes
from service.selection.demand import Demand
from service.selection.rule_kinds import Limit, Rating, Rule, TableEdge, Temperature, TorqueRating


def _running_torque(demand: Demand) -> float | None:
    return demand.torque.running_factor and demand.case.load.running_nm * demand.torque.running_factor


def _peak_torque(demand: Demand) -> float:
    return demand.torque.peak_nm * demand.torque.peak_factor


def _misalignment(kind: str, unit: str, field: str) -> Rating:
    return Rating(
        f"{kind}_misalignment", unit, attrgetter(f"case.{field}"), field, f"/misalignment/{field}", attrgetter("share")
    )


def natural_frequency_of(demand: Demand, variant: Variant) -> float:
    assert demand.case.axis
    return demand.case.axis.frequency(variant.row.stiffness_nm_per_rad, variant.row.inertia_kgm2)


def twist_of(demand: Demand, variant: Variant) -> float:
    return twist_deg(demand.torque.peak_nm, variant.row.stiffness_nm_per_rad)


RULES: list[Rule] = [
    TorqueRating("running_torque", _running_torque, drive_changes),
    TorqueRating("peak_torque", _peak_torque, drive_changes),
    Rating("speed", "rpm", attrgetter("case.top_speed_rpm"), "max_speed_rpm", drive_changes),
    _misalignment("parallel", "mm", "parallel_mm"),
    _misalignment("angular", "°", "angular_deg"),
    _misalignment("axial", "mm", "axial_mm"),
    Temperature(),
    TableEdge("start_rate", "1/h", "starts_per_hour", attrgetter("most_starts")),
    TableEdge("daily_hours", "h", "hours_per_day", attrgetter("most_hours")),
    Limit("outer_diameter", "mm", "max_outer_diameter_mm", "outer_diameter_mm"),
    Limit("length", "mm", "max_length_mm", "length_mm"),
    Limit("inertia", "kg·m²", "max_inertia_kgm2", "inertia_kgm2"),
    Limit("stiffness", "N·m/rad", "min_stiffness_nm_per_rad", "stiffness_nm_per_rad"),
    Limit("natural_frequency", "Hz", "min_natural_frequency_hz", natural_frequency_of),
    Limit("twist", "°", "max_twist_deg", twist_of),
]
