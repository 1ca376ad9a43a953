"""Hold an existing part against an application."""

from schemas.selection import Suitability, SuitabilityRequest
from service.codes.reader import CodeReader
from service.codes.validate import examine
from service.messages.notes import Notes
from service.parts.ends import Fit
from service.selection.candidates import Examiner
from service.selection.case import Case, read_case
from service.selection.demand import Demand
from service.selection.fit_checks import fit_checks
from service.selection.search import Selector


def check_suitability(selector: Selector, reader: CodeReader, request: SuitabilityRequest) -> Suitability:
    index = selector.index
    notes = Notes("/application")
    case = read_case(index, request.application, request.strict, notes)
    outcome = examine(reader, request.code)
    if outcome.assembly is None:
        return Suitability(
            passed=False,
            status=outcome.status,
            order_code=outcome.order_code,
            driving_hub=None,
            driven_hub=None,
            twist_deg=None,
            natural_frequency_hz=None,
            torque=None,
            part=None,
            checks=[],
            issues=outcome.issues + notes.issues,
            suggestions=outcome.suggestions,
            assumptions=[],
            catalog_version=index.version,
            risks=[],
            not_made=[],
            lowest_mode_hz=None,
            lowest_mode_shares=None,
        )

    variant, d1, d2 = outcome.assembly.variant, outcome.assembly.d1, outcome.assembly.d2
    demand = Demand(case, selector.method_of[variant])
    fit = min((Fit(variant, d1, d2, way) for way in (True, False)), key=lambda each: _misfit(case, each))
    held = Examiner(index, demand).candidate(fit)
    return Suitability(
        passed=bool(case.load.running_nm)
        and all(each.passed for each in held.checks)
        and not (case.strict and held.risks),
        status=outcome.status,
        order_code=outcome.order_code,
        driving_hub=held.driving_hub,
        driven_hub=held.driven_hub,
        twist_deg=held.twist_deg,
        natural_frequency_hz=held.natural_frequency_hz,
        torque=demand.torque.working,
        part=held.part,
        checks=held.checks,
        issues=list(dict.fromkeys(outcome.issues + notes.issues + held.issues)),
        suggestions=[],
        assumptions=notes.assumptions + demand.torque.assumptions,
        catalog_version=index.version,
        risks=held.risks,
        not_made=held.not_made,
        lowest_mode_hz=held.lowest_mode_hz,
        lowest_mode_shares=held.lowest_mode_shares,
    )


def _misfit(case: Case, fit: Fit) -> int:
    """Bores weigh most, so that a wrong tolerance is reported on the hub that the shaft would go into."""
    return sum(4 if check.name.endswith("_bore") else 1 for check in fit_checks(case, fit) if not check.passed)
