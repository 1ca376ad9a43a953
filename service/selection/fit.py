"""Whether a hub fits a shaft, as checks."""

from catalog.model import Hub
from schemas.common import Check
from service.parts.ends import End


def _match(name: str, passed: bool, source: str, note: str) -> Check:
    return Check(name, None, None, "", None, passed, source, note)


def fit_checks(role: str, end: End, hub: Hub) -> list[Check]:
    """`role` is "driving" or "driven". Form, keyway and fastening are listed only where they are in question."""
    source = hub.source
    checks = [Check(f"{role}_bore", end.bore_mm, hub.bore_mm, "mm", None, end.bore_mm == hub.bore_mm, source)]
    if end.form != "straight" or hub.form != "straight":
        checks.append(_match(f"{role}_form", end.form == hub.form, source, f"{end.form} shaft, {hub.form} hub"))
    if end.tolerance and hub.tolerance:
        note = f"{end.tolerance} shaft, hub for {hub.tolerance}"
        checks.append(_match(f"{role}_tolerance", end.tolerance in hub.accepts, source, note))
    if end.keyway or hub.keyway:
        note = f"wanted {end.keyway or 'none'}, hub has {hub.keyway or 'none'}"
        checks.append(_match(f"{role}_keyway", end.keyway == hub.keyway, source, note))
    if end.fastening:
        note = f"wanted {end.fastening}, hub is {hub.style}"
        checks.append(_match(f"{role}_fastening", end.fastening == hub.fastening, source, note))
    return checks


def cleanroom_check(wanted: str, offered: str | None, source: str) -> Check:
    return _match("cleanroom", wanted == offered, source, f"wanted {wanted}, part is {offered or 'standard'}")
