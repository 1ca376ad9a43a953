"""A feed axis, waiting for its coupling."""

from msgspec import Struct

from schemas.application import FeedScrew
from schemas.common import Assumption, FieldError
from service.engineering import feed_screw
from service.messages.refusals import field_error
from service.messages.sentences import assumed, say


class Axis(Struct, frozen=True, gc=False):
    motor_kgm2: float
    screw_kgm2: float
    table_kgm2: float
    screw_nm_per_rad: float

    def inertias(self, coupling_kgm2: float) -> tuple[float, float]:
        """J1 and J2: half of the coupling turns with each side."""
        half = coupling_kgm2 / 2
        return self.motor_kgm2 + half, self.screw_kgm2 + self.table_kgm2 + half

    def stiffness(self, coupling_nm_per_rad: float) -> float:
        return feed_screw.in_series(coupling_nm_per_rad, self.screw_nm_per_rad)

    def frequency(self, coupling_nm_per_rad: float, coupling_kgm2: float) -> float:
        return feed_screw.natural_frequency(self.stiffness(coupling_nm_per_rad), *self.inertias(coupling_kgm2))


def read_axis(screw: FeedScrew, root: str, errors: list[FieldError], assumptions: list[Assumption]) -> Axis | None:
    """None when the fields contradict each other; `errors` then says how."""
    stiffness, inertia = screw.screw_stiffness_nm_per_rad, screw.screw_inertia_kgm2
    if stiffness is None or inertia is None:
        if screw.diameter_mm is None or screw.length_mm is None:
            detail = say("refused.no_screw")
            lacking = [name for name in ("diameter_mm", "length_mm") if getattr(screw, name) is None]
            errors += [FieldError(f"{root}/feed_screw/{name}", detail) for name in lacking]
            return None
        if (screw.root_diameter_mm or 0) > screw.diameter_mm:
            errors.append(field_error(f"{root}/feed_screw/root_diameter_mm", "refused.thick_root"))
            return None
        if inertia is None:
            inertia = feed_screw.screw_inertia(screw.diameter_mm, screw.length_mm)
            assumptions.append(
                assumed(
                    "feed_screw.screw_inertia_kgm2", "assumed.screw_density", density=feed_screw.STEEL_DENSITY_KG_PER_M3
                )
            )
        if stiffness is None:
            stiffness = feed_screw.screw_stiffness(screw.root_diameter_mm or screw.diameter_mm, screw.length_mm)
            assumptions.append(
                assumed(
                    "feed_screw.screw_stiffness_nm_per_rad",
                    "assumed.screw_modulus",
                    modulus=feed_screw.STEEL_SHEAR_MODULUS_MPA,
                )
            )
            if screw.root_diameter_mm is None:
                assumptions.append(assumed("feed_screw.root_diameter_mm", "assumed.screw_root"))
    table = feed_screw.table_inertia(screw.table_mass_kg, screw.lead_mm)
    return Axis(screw.motor_inertia_kgm2, inertia, table, stiffness)
