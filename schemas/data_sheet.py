"""A coupling that no catalog holds, by the figures of its data sheet."""

from typing import Annotated

from schemas.common import Input, doc, number, sized

MethodName = Annotated[str, sized("SFR, SFF, GMT or your own. Default: the code's, else ours.", 1, 60)]


class DataSheet(Input, frozen=True):
    """Under the names that a part uses. Only a torque is needed; a check that lacks its figure is not made."""

    rated_torque_nm: Annotated[float, number("The rating.", 1e-3, 1e7)] | None = None
    allowed_torque_nm: Annotated[float, number("What it carries with these bores, if less.", 1e-3, 1e7)] | None = None
    max_torque_nm: Annotated[float, number("The maximum for a rare peak, such as a start.", 1e-3, 1e7)] | None = None
    max_speed_rpm: Annotated[float, number("The top speed.", 1, 1e6)] | None = None
    parallel_mm: Annotated[float, number("The allowed parallel misalignment.", 0, 90)] | None = None
    angular_deg: Annotated[float, number("The allowed angular misalignment.", 0, 90)] | None = None
    axial_mm: Annotated[float, number("The allowed axial displacement, either way.", 0, 90)] | None = None
    stiffness_nm_per_rad: Annotated[float, number("Torsional stiffness.", 1e-3, 1e12)] | None = None
    axial_stiffness_n_per_mm: Annotated[float, number("Axial stiffness.", 1e-3, 1e9)] | None = None
    inertia_kgm2: Annotated[float, number("Moment of inertia.", 1e-12, 1e4)] | None = None
    mass_kg: Annotated[float, number("Mass.", 1e-6, 1e5)] | None = None
    price_jpy: Annotated[int, number("The list price.", 1, 1_000_000_000)] | None = None
    outer_diameter_mm: Annotated[float, number("The largest diameter.", 0.1, 1e4)] | None = None
    length_mm: Annotated[float, number("The overall length.", 0.1, 1e4)] | None = None
    min_bore_mm: Annotated[float, number("The least bore.", 0.1, 2000)] | None = None
    max_bore_mm: Annotated[float, number("The largest bore.", 0.1, 2000)] | None = None
    min_ambient_c: Annotated[float, number("The lowest ambient temperature.", -273, 1000)] | None = None
    max_ambient_c: Annotated[float, number("The highest ambient temperature.", -273, 1000)] | None = None
    plastic_spacer: Annotated[bool, doc("Whether it has a plastic spacer. Default: the code's, else no.")] | None = None
    series: Annotated[str, sized("Its series, returned as sent.", 1, 60)] | None = None
    model: Annotated[str, sized("Its model, returned as sent.", 1, 60)] | None = None
    method: MethodName | None = None
