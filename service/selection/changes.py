"""Turn a part's failed checks into edits of the request that let it pass."""

from catalog.model import Hub
from schemas.application import MAX_TWIST_DEG
from schemas.common import Change, Check
from service.engineering.figures import round_down, round_up, within
from service.engineering.torque import torque_from_power
from service.parts.ends import DEFAULT_TOLERANCE, End
from service.parts.resolve import Assembly
from service.selection.demand import Demand
from service.selection.offers import Offer

_DIGITS = 4
# A check's figures are rounded to 6 digits, so one that was computed is widened by that much first.
_ROUNDING = 1e-5

# The application comes down to the check's limit.
_HELD_TO_LIMIT = {
    "parallel_misalignment": ("/misalignment/parallel_mm", "a parallel misalignment of at most {:g} mm"),
    "angular_misalignment": ("/misalignment/angular_deg", "an angular misalignment of at most {:g}°"),
    "axial_misalignment": ("/misalignment/axial_mm", "an axial displacement of at most {:g} mm"),
    "temperature": ("/duty/ambient_c", "an ambient temperature of {:g} °C"),
    "start_rate": ("/duty/starts_per_hour", "at most {:g} starts an hour"),
    "daily_hours": ("/duty/hours_per_day", "at most {:g} hours a day"),
}
# The caller's limit gives way to the part's figure.
_LIMIT_RELAXED = {
    "outer_diameter": ("max_outer_diameter_mm", "room for an outer diameter of {:g} mm"),
    "length": ("max_length_mm", "room for a length of {:g} mm"),
    "inertia": ("max_inertia_kgm2", "accepting an inertia of {:g} kg·m²"),
    "stiffness": ("min_stiffness_nm_per_rad", "accepting a stiffness of {:g} N·m/rad"),
    "natural_frequency": ("min_natural_frequency_hz", "accepting a natural frequency of {:g} Hz"),
    "twist": ("max_twist_deg", "accepting a twist of {:g}°"),
}


def changes_for(demand: Demand, offer: Offer, failed: list[Check]) -> list[Change]:
    assembly = offer.assembly
    changes = _shaft_changes("driving", demand.use.driving, offer.driving_hub)
    changes += _shaft_changes("driven", demand.use.driven, offer.driven_hub)
    changes += _drive_changes(demand, assembly)
    for check in failed:
        if check.name == "cleanroom":
            changes.append(Change("/cleanroom", assembly.variant.cleanroom, "a part for another environment"))
        elif check.name in _HELD_TO_LIMIT and check.limit is not None:
            pointer, message = _HELD_TO_LIMIT[check.name]
            changes.append(Change(pointer, check.limit, message.format(check.limit)))
        elif check.name in _LIMIT_RELAXED and check.value is not None:
            changes.append(_relaxed_limit(check.name, check.value, assembly))
    return changes


def _relaxed_limit(name: str, shown: float, assembly: Assembly) -> Change:
    field, message = _LIMIT_RELAXED[name]
    if name == "natural_frequency":
        value = round_down(shown * (1 - _ROUNDING), _DIGITS)
    elif name == "twist":
        value = round_up(shown * (1 + _ROUNDING), _DIGITS)
        if value > MAX_TWIST_DEG:
            return Change(f"/limits/{field}", None, "no limit on twist")
    else:
        value = getattr(assembly.part, field.partition("_")[2])
    return Change(f"/limits/{field}", value, message.format(value))


def _shaft_changes(role: str, end: End, hub: Hub) -> list[Change]:
    root = f"/{role}_shaft"
    changes = []
    if end.bore_mm != hub.bore_mm:
        changes.append(Change(f"{root}/diameter_mm", hub.bore_mm, f"a {hub.bore_mm:g} mm {role} shaft"))
    if end.form != hub.form:
        changes.append(Change(f"{root}/form", hub.form, f"a {hub.form} {role} shaft"))
    if hub.form != "straight":
        return changes
    # On a taper or flange these fields were ignored, so whatever the caller wrote there must now be replaced.
    was_ignored = end.form != "straight"
    if was_ignored or (end.tolerance or DEFAULT_TOLERANCE) not in hub.accepts:
        changes.append(Change(f"{root}/tolerance", hub.tolerance, f"a {role} shaft to {hub.tolerance}"))
    if was_ignored or end.keyway != hub.keyway:
        changes.append(Change(f"{root}/keyway", hub.keyway, f"{hub.keyway or 'no'} keyway on the {role} side"))
    if was_ignored or end.fastening not in (None, hub.fastening):
        changes.append(Change(f"{root}/fastening", hub.fastening, f"a {hub.style} hub on the {role} shaft"))
    return changes


def _drive_changes(demand: Demand, assembly: Assembly) -> list[Change]:
    """Speed, power and torque depend on each other, so they are changed together."""
    torque, operation, part = demand.torque, demand.use.operation, assembly.part
    drive, changes = operation.drive, []

    speed = drive.speed_rpm
    if not within(demand.use.top_speed_rpm, part.max_speed_rpm):
        if drive.max_speed_rpm is not None:
            changes.append(
                Change("/drive/max_speed_rpm", part.max_speed_rpm, f"a top speed of {part.max_speed_rpm:g} rpm")
            )
        if speed > part.max_speed_rpm:
            speed = part.max_speed_rpm
            changes.append(Change("/drive/speed_rpm", speed, f"a speed of at most {speed:g} rpm"))

    most_peak = part.allowed_torque_nm / torque.peak_factor
    most_running = min(operation.running_nm, part.allowed_torque_nm / (torque.running_factor or torque.peak_factor))
    peak_too_high = not within(torque.peak_nm, most_peak)
    if peak_too_high:
        most_peak = round_down(most_peak, _DIGITS)
        most_running = min(most_running, most_peak)
    if drive.rated_torque_nm and not within(drive.rated_torque_nm, most_running):
        rated = round_down(most_running, _DIGITS)
        changes.append(Change("/drive/rated_torque_nm", rated, f"a rated torque of at most {rated:g} N·m"))
    if drive.power_kw and not within(torque_from_power(drive.power_kw, speed), most_running):
        power = round_down(most_running / torque_from_power(1, speed), _DIGITS)
        changes.append(Change("/drive/power_kw", power, f"a power of at most {power:g} kW"))
    follows_running = drive.peak_torque_nm is None and torque.peak_nm == operation.running_nm
    if peak_too_high and not follows_running:
        changes.append(Change("/drive/peak_torque_nm", most_peak, f"a peak of at most {most_peak:g} N·m"))
    return changes
