"""Hold an existing part against an application."""

from schemas.selection import Suitability, SuitabilityRequest
from service.codes.reader import CodeReader
from service.codes.validate import examine
from service.selection.demand import Demand
from service.selection.offers import Offer
from service.selection.use import read_use


def check_suitability(reader: CodeReader, request: SuitabilityRequest) -> Suitability:
    index = reader.index
    use = read_use(request.application, "/application")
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
            issues=outcome.issues,
            suggestions=outcome.suggestions,
            assumptions=[],
            catalog_version=index.version,
        )

    variant, d1, d2 = outcome.assembly.variant, outcome.assembly.d1, outcome.assembly.d2
    demand = Demand(index.catalog, use, variant.series.method, variant.plastic_spacer)
    either_way = (
        demand.candidate(Offer(index, (variant, d1, d2, driving_is_d1), use.cleanroom, use.driving, use.driven))
        for driving_is_d1 in (True, False)
    )
    # Bores weigh most, so that a wrong tolerance is reported on the hub that the shaft would go into.
    best = min(
        either_way, key=lambda way: sum(4 if c.name.endswith("_bore") else 1 for c in way.checks if not c.passed)
    )
    return Suitability(
        passed=all(check.passed for check in best.checks),
        status=outcome.status,
        order_code=best.order_code,
        driving_hub=best.driving_hub,
        driven_hub=best.driven_hub,
        twist_deg=best.twist_deg,
        natural_frequency_hz=best.natural_frequency_hz,
        torque=demand.torque.working,
        part=best.part,
        checks=best.checks,
        issues=list(dict.fromkeys(outcome.issues + best.issues)),
        suggestions=[],
        assumptions=use.assumptions + demand.torque.assumptions,
        catalog_version=index.version,
    )
