"""A drive and its duty, with the defaults filled in."""

from msgspec import Struct

from schemas.application import Drive, Duty
from schemas.common import Assumption, FieldError, Load
from service.engineering.figures import within
from service.engineering.torque import torque_from_power
from service.messages.refusals import field_error
from service.messages.sentences import assumed

DEFAULT_HOURS, DEFAULT_STARTS, DEFAULT_AMBIENT_C = 8.0, 10.0, 20.0

_NO_DUTY = Duty()
# Data sheets round their figures, so a stepper's peak may stand a little below 9550·P/n.
_DATA_SHEET_ROUNDING = 0.99


class DriveLoad(Struct, frozen=True, gc=False):
    drive: Drive
    running_nm: float
    fluctuation: Load
    hours_per_day: float
    starts_per_hour: float
    ambient_c: float
    peak_factor: float | None


def read_load(
    drive: Drive, duty: Duty | None, root: str, errors: list[FieldError], assumptions: list[Assumption]
) -> DriveLoad:
    from_power = torque_from_power(drive.power_kw, drive.speed_rpm) if drive.power_kw else 0.0
    running = max(from_power, drive.rated_torque_nm or 0.0)
    if drive.power_kw is None and drive.rated_torque_nm is None:
        errors += [field_error(f"{root}/drive/{name}", "refused.no_torque") for name in ("power_kw", "rated_torque_nm")]
    elif drive.peak_torque_nm is not None and drive.peak_torque_nm < running * _DATA_SHEET_ROUNDING:
        errors.append(field_error(f"{root}/drive/peak_torque_nm", "refused.low_peak", running=running))
    if drive.max_speed_rpm is not None and not within(drive.speed_rpm, drive.max_speed_rpm):
        errors.append(field_error(f"{root}/drive/max_speed_rpm", "refused.low_top_speed"))
    if drive.power_kw and drive.rated_torque_nm:
        assumptions.append(assumed("drive.rated_torque_nm", "assumed.larger_rating", torque=from_power))

    duty = duty or _NO_DUTY
    fluctuation, hours, starts, ambient = duty.load, duty.hours_per_day, duty.starts_per_hour, duty.ambient_c
    if fluctuation is None:
        fluctuation = "constant"
        assumptions.append(assumed("duty.load", "assumed.constant_load"))
    if hours is None:
        hours = DEFAULT_HOURS
        assumptions.append(assumed("duty.hours_per_day", "assumed.hours", hours=hours))
    if starts is None:
        starts = DEFAULT_STARTS
        assumptions.append(assumed("duty.starts_per_hour", "assumed.starts", starts=starts))
    if ambient is None:
        ambient = DEFAULT_AMBIENT_C
        assumptions.append(assumed("duty.ambient_c", "assumed.ambient", ambient=ambient))
    return DriveLoad(drive, running, fluctuation, hours, starts, ambient, duty.peak_factor)
