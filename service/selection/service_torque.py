"""A drive and its duty, and the torque that a maker's method makes of them."""

from msgspec import Struct
from msgspec.structs import asdict

from catalog.format.fields import nearest_hint, quoted
from catalog.format.rows import Bands, MethodRow
from catalog.model import Catalog
from schemas.application import Drive, Duty
from schemas.common import Assumption, FieldError, Issue, Load
from schemas.selection import DesignTorque, DesignTorqueRequest, Factor, TorqueWorking
from service.engineering.figures import rounded, within
from service.engineering.torque import band_factor, torque_from_power
from service.messages.issues import Contradiction, issue, unconfirmed

DEFAULT_HOURS, DEFAULT_STARTS, DEFAULT_AMBIENT_C = 8.0, 10.0, 20.0
_NO_DUTY = Duty()
_ASSUMED_LOAD = Assumption("duty.load", "A constant load.")
_ASSUMED_HOURS = Assumption("duty.hours_per_day", f"{DEFAULT_HOURS:g} hours a day.")
_ASSUMED_STARTS = Assumption("duty.starts_per_hour", f"{DEFAULT_STARTS:g} starts an hour.")
_ASSUMED_AMBIENT = Assumption("duty.ambient_c", f"{DEFAULT_AMBIENT_C:g} °C.")
# Data sheets round their figures, so a stepper's peak may stand a little below 9550·P/n.
_DATA_SHEET_ROUNDING = 0.99


class Operation(Struct, frozen=True, gc=False):
    """A drive and its duty, with the defaults filled in."""

    drive: Drive
    running_nm: float
    load: Load
    hours_per_day: float
    starts_per_hour: float
    ambient_c: float
    peak_factor: float | None


class ServiceTorque(Struct, frozen=True, gc=False):
    """Outside a factor table, the figures here use its nearest band, and the working shows no design torque."""

    peak_nm: float
    # What the running and the peak torque are multiplied by. GMT's method has no term for the running torque.
    running_factor: float | None
    peak_factor: float
    design_nm: float
    working: TorqueWorking
    issues: list[Issue]
    assumptions: list[Assumption]


def read_operation(
    drive: Drive, duty: Duty | None, root: str, errors: list[FieldError], assumptions: list[Assumption]
) -> Operation:
    from_power = torque_from_power(drive.power_kw, drive.speed_rpm) if drive.power_kw else 0.0
    running = max(from_power, drive.rated_torque_nm or 0.0)
    if drive.power_kw is None and drive.rated_torque_nm is None:
        detail = "Give power_kw or rated_torque_nm."
        errors += [FieldError(f"{root}/drive/{name}", detail) for name in ("power_kw", "rated_torque_nm")]
    elif drive.peak_torque_nm is not None and drive.peak_torque_nm < running * _DATA_SHEET_ROUNDING:
        detail = f"The peak torque is below the running torque of {running:.6g} N·m."
        errors.append(FieldError(f"{root}/drive/peak_torque_nm", detail))
    if drive.max_speed_rpm is not None and not within(drive.speed_rpm, drive.max_speed_rpm):
        errors.append(FieldError(f"{root}/drive/max_speed_rpm", "The top speed is below speed_rpm."))
    if drive.power_kw and drive.rated_torque_nm:
        message = f"Power gives {from_power:.6g} N·m; the larger of that and the rated torque governs."
        assumptions.append(Assumption("drive.rated_torque_nm", message))

    duty = duty or _NO_DUTY
    load, hours, starts, ambient = duty.load, duty.hours_per_day, duty.starts_per_hour, duty.ambient_c
    if load is None:
        load = "constant"
        assumptions.append(_ASSUMED_LOAD)
    if hours is None:
        hours = DEFAULT_HOURS
        assumptions.append(_ASSUMED_HOURS)
    if starts is None:
        starts = DEFAULT_STARTS
        assumptions.append(_ASSUMED_STARTS)
    if ambient is None:
        ambient = DEFAULT_AMBIENT_C
        assumptions.append(_ASSUMED_AMBIENT)
    return Operation(drive, running, load, hours, starts, ambient, duty.peak_factor)


def starts_scale(method: MethodRow) -> int:
    """Starts an hour, for each start that the method's table counts."""
    return 60 if method.starts_per == "minute" else 1


def service_torque(catalog: Catalog, method: MethodRow, operation: Operation, plastic_spacer: bool) -> ServiceTorque:
    issues: list[Issue] = []
    assumptions: list[Assumption] = []
    product: float = getattr(method.load, operation.load)
    factors = [Factor(method.load.symbol, "load", product, False, method.source)]
    symbols = "·" + method.load.symbol
    if datum := method.load.inferred.get(operation.load):
        issues += unconfirmed(catalog, [datum])

    tables: tuple[tuple[Bands | None, str, float, int, bool], ...] = (
        (method.hours, "hours_per_day", operation.hours_per_day, 1, False),
        (method.starts, "starts_per_hour", operation.starts_per_hour, starts_scale(method), False),
        (method.ambient, "ambient_c", operation.ambient_c, 1, False),
        (method.spacer_ambient if plastic_spacer else None, "ambient_c", operation.ambient_c, 1, True),
    )
    in_tables = True
    for bands, field, value, scale, divides in tables:
        if bands is None:
            continue
        too_low = bands.lowest is not None and value < bands.lowest
        factor = None if too_low else band_factor(value / scale, bands.up_to, bands.factors)
        factors.append(Factor(bands.symbol, field, factor, divides, method.source))
        if factor is None:
            in_tables, factor = False, bands.factors[0 if too_low else -1]
            issues.append(issue("outside_factor_table", method=method.name, field=field, value=value))
        product = product / factor if divides else product * factor
        symbols += ("/" if divides else "·") + bands.symbol

    running, peak = operation.running_nm, _peak(method, operation, assumptions)
    if method.factors_apply_to == "peak":
        running_factor, peak_factor, design, formula = None, product, peak * product, "peak" + symbols
        if operation.peak_factor is not None:
            assumptions.append(
                Assumption("duty.peak_factor", f"{method.name}: not used; its own factors act on the peak.")
            )
    else:
        running_factor, peak_factor = product, _peak_factor(method, operation, assumptions)
        design, formula = max(running * product, peak * peak_factor), f"max(running{symbols}, peak·{peak_factor:g})"
    shown = rounded(design) if in_tables else None
    working = TorqueWorking(method.name, rounded(running), rounded(peak), factors, formula, shown)
    return ServiceTorque(peak, running_factor, peak_factor, design, working, issues, assumptions)


def _peak(method: MethodRow, operation: Operation, assumptions: list[Assumption]) -> float:
    if operation.drive.peak_torque_nm is not None:
        return max(operation.drive.peak_torque_nm, operation.running_nm)
    multiple = method.peak_multiples.get(operation.drive.type, 1)
    taken = f"{multiple:g} × the running torque." if multiple > 1 else "no peak above the running torque."
    assumptions.append(Assumption("drive.peak_torque_nm", f"{method.name}: {taken}"))
    return operation.running_nm * multiple


def _peak_factor(method: MethodRow, operation: Operation, assumptions: list[Assumption]) -> float:
    if operation.peak_factor is not None:
        return operation.peak_factor
    factor = method.servo_peak_factor if operation.drive.type == "servo" else 1.0
    assumptions.append(Assumption("duty.peak_factor", f"{method.name}: {factor:g}."))
    return factor


def design_torque(catalog: Catalog, request: DesignTorqueRequest) -> DesignTorque:
    errors: list[FieldError] = []
    assumptions: list[Assumption] = []
    operation = read_operation(request.drive, request.duty, "", errors, assumptions)
    method = next((each for name, each in catalog.methods.items() if name.upper() == request.method.upper()), None)
    if method is None:
        hint = nearest_hint(request.method, catalog.methods)
        errors.append(FieldError("/method", f"No method is named {quoted(request.method)}.{hint}"))
    if errors or method is None:
        raise Contradiction(errors)

    torque = service_torque(catalog, method, operation, bool(request.plastic_spacer))
    used = {f"duty.{factor.name}" for factor in torque.working.factors}
    assumptions = [each for each in assumptions if each.field in used or not each.field.startswith("duty.")]
    if method.spacer_ambient and request.plastic_spacer is None:
        assumptions.append(Assumption("plastic_spacer", "No plastic spacer."))
    elif request.plastic_spacer and not method.spacer_ambient:
        assumptions.append(Assumption("plastic_spacer", f"{method.name}: not used; it has no factor for a spacer."))
    advice = [
        issue("coupling_type_advice", text=each.text) for each in method.advice if each.drive == request.drive.type
    ]
    return DesignTorque(
        **asdict(torque.working),
        issues=torque.issues + advice,
        assumptions=assumptions + torque.assumptions,
        catalog_version=catalog.version,
    )
