"""The edits of a request that let a part take the shafts and carry the drive."""

from catalog.model import Hub
from schemas.common import Change
from service.engineering.figures import round_down, round_up, within
from service.engineering.torque import torque_from_power
from service.messages.sentences import say, term
from service.parts.ends import DEFAULT_TOLERANCE, Fit, ShaftEnd
from service.parts.resolve import allowed_torque
from service.selection.case import Case
from service.selection.demand import Demand

_DIGITS = 4
# A check's figures are rounded to 6 digits, so one that was computed is widened by that much first.
_ROUNDING = 1e-5


def widened(shown: float, *, down: bool) -> float:
    """A short figure that a computed one is sure to pass."""
    return round_down(shown * (1 - _ROUNDING), _DIGITS) if down else round_up(shown * (1 + _ROUNDING), _DIGITS)


def fit_changes(case: Case, fit: Fit) -> list[Change]:
    driving_hub, driven_hub = (fit.d1, fit.d2) if fit.first_is_d1 else (fit.d2, fit.d1)
    changes = _shaft_changes("driving", case.driving, driving_hub) + _shaft_changes("driven", case.driven, driven_hub)
    if case.cleanroom and case.cleanroom != fit.variant.cleanroom:
        changes.append(Change("/cleanroom", fit.variant.cleanroom, say("change.cleanroom")))
    return changes


def _shaft_changes(role: str, end: ShaftEnd, hub: Hub) -> list[Change]:
    root, side = f"/{role}_shaft", term(role)
    changes = []
    if end.bore_mm != hub.bore_mm:
        changes.append(Change(f"{root}/diameter_mm", hub.bore_mm, say("change.diameter", bore=hub.bore_mm, side=side)))
    if end.form != hub.form:
        changes.append(Change(f"{root}/form", hub.form, say("change.form", form=term(hub.form), side=side)))
    if hub.form != "straight":
        return changes
    # On a taper or flange these fields were ignored, so whatever the caller wrote there must now be replaced.
    was_ignored = end.form != "straight"
    if was_ignored or (end.tolerance or DEFAULT_TOLERANCE) not in hub.accepts:
        changes.append(
            Change(f"{root}/tolerance", hub.tolerance, say("change.tolerance", side=side, tolerance=hub.tolerance))
        )
    if was_ignored or end.keyway != hub.keyway:
        words = say("change.keyway", keyway=hub.keyway, side=side) if hub.keyway else say("change.no_keyway", side=side)
        changes.append(Change(f"{root}/keyway", hub.keyway, words))
    if was_ignored or end.fastening not in (None, hub.fastening):
        changes.append(
            Change(f"{root}/fastening", hub.fastening, say("change.fastening", style=term(hub.style), side=side))
        )
    return changes


def _drive_change(field: str, value: float) -> Change:
    return Change(f"/drive/{field}", value, say(f"change.{field}", value=value))


def drive_changes(demand: Demand, fit: Fit) -> list[Change]:
    """Speed, power and torque depend on each other, so they are changed together."""
    torque, load, top_speed = demand.torque, demand.case.load, fit.variant.row.max_speed_rpm
    allowed, drive, changes = allowed_torque(fit.variant, fit.d1, fit.d2), load.drive, []
    speed = drive.speed_rpm
    if not within(demand.case.top_speed_rpm, top_speed):
        if drive.max_speed_rpm is not None:
            changes.append(_drive_change("max_speed_rpm", top_speed))
        if speed > top_speed:
            speed = top_speed
            changes.append(_drive_change("speed_rpm", speed))

    most_peak = allowed / torque.peak_factor
    most_running = min(load.running_nm, allowed / (torque.running_factor or torque.peak_factor))
    peak_too_high = not within(torque.peak_nm, most_peak)
    if peak_too_high:
        most_peak = round_down(most_peak, _DIGITS)
        most_running = min(most_running, most_peak)
    if drive.rated_torque_nm and not within(drive.rated_torque_nm, most_running):
        changes.append(_drive_change("rated_torque_nm", round_down(most_running, _DIGITS)))
    if drive.power_kw and not within(torque_from_power(drive.power_kw, speed), most_running):
        changes.append(_drive_change("power_kw", round_down(most_running / torque_from_power(1, speed), _DIGITS)))
    follows_running = drive.peak_torque_nm is None and torque.peak_nm == load.running_nm
    if peak_too_high and not follows_running:
        changes.append(_drive_change("peak_torque_nm", most_peak))
    return changes
