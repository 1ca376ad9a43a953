"""A case: an application with its defaults filled in and its contradictions refused."""

from msgspec import Struct

from schemas.application import Application, Limits, Misalignment, Shaft
from schemas.common import Assumption, Cleanroom, FieldError
from service.messages.refusals import Contradiction, field_error
from service.messages.sentences import assumed, term
from service.parts.ends import DEFAULT_TOLERANCE, ShaftEnd, shaft_end
from service.selection.axis import Axis, read_axis
from service.selection.drive import DriveLoad, read_load

_ALIGNED = Misalignment()


class Case(Struct, frozen=True, gc=False):
    load: DriveLoad
    top_speed_rpm: float
    driving: ShaftEnd
    driven: ShaftEnd
    parallel_mm: float
    angular_deg: float
    axial_mm: float
    axis: Axis | None
    limits: Limits | None
    cleanroom: Cleanroom | None
    assumptions: list[Assumption]


def read_case(application: Application, root: str = "") -> Case:
    """`root` is where the application stands in the request, as a JSON Pointer."""
    errors: list[FieldError] = []
    assumptions: list[Assumption] = []
    drive, limits = application.drive, application.limits
    load = read_load(drive, application.duty, root, errors, assumptions)
    if drive.max_speed_rpm is None:
        assumptions.append(assumed("drive.max_speed_rpm", "assumed.top_speed"))
    driving = _read_shaft(application.driving_shaft, "driving_shaft", assumptions)
    driven = _read_shaft(application.driven_shaft, "driven_shaft", assumptions)
    offset = application.misalignment or _ALIGNED
    for name in Misalignment.__struct_fields__:
        if getattr(offset, name) is None:
            assumptions.append(assumed(f"misalignment.{name}", "assumed.aligned"))
    axis = read_axis(application.feed_screw, root, errors, assumptions) if application.feed_screw else None
    if limits and limits.min_natural_frequency_hz and not application.feed_screw:
        errors.append(field_error(f"{root}/limits/min_natural_frequency_hz", "refused.frequency_needs_screw"))
    if errors:
        raise Contradiction(errors)
    return Case(
        load,
        drive.max_speed_rpm or drive.speed_rpm,
        driving,
        driven,
        offset.parallel_mm or 0.0,
        offset.angular_deg or 0.0,
        offset.axial_mm or 0.0,
        axis,
        limits,
        None if application.cleanroom == "none" else application.cleanroom,
        assumptions,
    )


def _read_shaft(shaft: Shaft, role: str, assumptions: list[Assumption]) -> ShaftEnd:
    end = shaft_end(shaft.diameter_mm, shaft.form, shaft.tolerance, shaft.keyway, shaft.fastening)
    if end.form == "straight":
        if shaft.tolerance is None:
            assumptions.append(assumed(f"{role}.tolerance", "assumed.tolerance", tolerance=DEFAULT_TOLERANCE))
        if shaft.keyway is None:
            assumptions.append(assumed(f"{role}.keyway", "assumed.no_keyway"))
        if shaft.form is None:
            assumptions.append(assumed(f"{role}.form", "assumed.straight"))
    else:
        unused = (name for name in ("tolerance", "keyway", "fastening") if getattr(shaft, name))
        assumptions += [assumed(f"{role}.{name}", "assumed.own_fit", form=term(end.form)) for name in unused]
    return end
