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
    either_way = (Offer(index, (variant, d1, d2, way), use.cleanroom, use.driving, use.driven) for way in (True, False))
    offer = min(either_way, key=_misfit)
    checks = demand.checks(offer)
    twist, frequency, _ = demand.dynamics(offer)
    return Suitability(
        passed=all(check.passed for check in checks),
        status=outcome.status,
        order_code=outcome.order_code,
        driving_hub=offer.driving_side,
        driven_hub=offer.driven_side,
        twist_deg=twist,
        natural_frequency_hz=frequency,
        torque=demand.torque.working,
        part=outcome.assembly.part,
        checks=checks,
        issues=list(dict.fromkeys(outcome.issues + demand.issues(offer, offer.issues))),
        suggestions=[],
        assumptions=use.assumptions + demand.torque.assumptions,
        catalog_version=index.version,
    )


def _misfit(offer: Offer) -> int:
    """Bores weigh most, so that a wrong tolerance is reported on the hub that the shaft would go into."""
    return sum(4 if check.name.endswith("_bore") else 1 for check in offer.fit_checks if not check.passed)
