"""An application with its defaults filled in and its contradictions refused."""

from msgspec import Struct

from schemas.application import Application, Limits, Misalignment, Shaft
from schemas.common import Assumption, Cleanroom, FieldError
from service.messages.issues import Contradiction
from service.parts.ends import DEFAULT_TOLERANCE, End, shaft_end
from service.selection.axis import Axis, read_axis
from service.selection.service_torque import Operation, read_operation

_ALIGNED = Misalignment()
_ASSUMED_SPEED = Assumption("drive.max_speed_rpm", "The drive never runs above speed_rpm.")
_ASSUMED_ALIGNED = {name: Assumption(f"misalignment.{name}", "None.") for name in Misalignment.__struct_fields__}
_ASSUMED_OF_SHAFT = {
    role: (
        Assumption(f"{role}.tolerance", f"{DEFAULT_TOLERANCE}."),
        Assumption(f"{role}.keyway", "None."),
        Assumption(f"{role}.form", "Straight."),
    )
    for role in ("driving_shaft", "driven_shaft")
}


class Use(Struct, frozen=True, gc=False):
    operation: Operation
    top_speed_rpm: float
    driving: End
    driven: End
    parallel_mm: float
    angular_deg: float
    axial_mm: float
    axis: Axis | None
    limits: Limits | None
    cleanroom: Cleanroom | None
    assumptions: list[Assumption]


def read_use(application: Application, root: str = "") -> Use:
    """`root` is where the application stands in the request, as a JSON Pointer."""
    errors: list[FieldError] = []
    assumptions: list[Assumption] = []
    drive, limits = application.drive, application.limits
    operation = read_operation(drive, application.duty, root, errors, assumptions)
    if drive.max_speed_rpm is None:
        assumptions.append(_ASSUMED_SPEED)
    driving = _read_shaft(application.driving_shaft, "driving_shaft", assumptions)
    driven = _read_shaft(application.driven_shaft, "driven_shaft", assumptions)
    offset = application.misalignment or _ALIGNED
    assumptions += [assumption for name, assumption in _ASSUMED_ALIGNED.items() if getattr(offset, name) is None]
    axis = read_axis(application.feed_screw, root, errors, assumptions) if application.feed_screw else None
    if limits and limits.min_natural_frequency_hz and not application.feed_screw:
        errors.append(FieldError(f"{root}/limits/min_natural_frequency_hz", "A natural frequency needs a feed_screw."))
    if errors:
        raise Contradiction(errors)
    return Use(
        operation,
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


def _read_shaft(shaft: Shaft, role: str, assumptions: list[Assumption]) -> End:
    end = shaft_end(shaft.diameter_mm, shaft.form, shaft.tolerance, shaft.keyway, shaft.fastening)
    if end.form == "straight":
        tolerance, keyway, form = _ASSUMED_OF_SHAFT[role]
        if shaft.tolerance is None:
            assumptions.append(tolerance)
        if shaft.keyway is None:
            assumptions.append(keyway)
        if shaft.form is None:
            assumptions.append(form)
    else:
        unused = (name for name in ("tolerance", "keyway", "fastening") if getattr(shaft, name))
        assumptions += [Assumption(f"{role}.{name}", f"Not used: a {end.form} hub has its own.") for name in unused]
    return end
