"""Every issue code with its message. The makers' cautions are catalog data, and stand in their series' file."""

from collections.abc import Iterable

from catalog.model import Catalog
from schemas.common import FieldError, Issue, Severity, Span

MESSAGES: dict[str, tuple[Severity, str]] = {
    # Reading an order code
    "empty_code": ("error", "There is no code here."),
    "code_too_long": ("error", "The text has {length} characters; a code may have {limit}."),
    "unrecognized_series": ("error", "This is not a code of a series held here."),
    "normalized": ("info", "Read as {order_code}."),
    "letter_for_digit": ("error", "The letter {letter} stands where the digit {digit} belongs."),
    "ambiguous_code": ("error", "This text has more than one reading: {readings}."),
    "incomplete_code": ("error", "The code is incomplete: it lacks {missing}."),
    "unexpected_text": ("error", "{text} does not belong in this code."),
    # What an order code asks for
    "unknown_size": ("error", "{name} has no size {size}."),
    "unknown_type": ("error", "{name} has no type {type}."),
    "unknown_model": ("error", "{name} has no model {model}."),
    "unknown_family": ("error", "{name}'s index has no family {family}."),
    "unknown_hub_letters": ("error", "{letters} names no hub of {name}."),
    "missing_hub_letters": ("error", "The {bore} mm bore lacks its letters."),
    "cleanroom_not_offered": ("error", "{name} is not offered as clean-room part {cleanroom} with these hubs."),
    "hub_not_offered": ("error", "{name} is not offered with {hubs}."),
    "adapter_on_d1": ("error", "A {style} hub is always d2, whatever the diameters."),
    "mixed_hub_order": ("error", "The {first} hub comes before the {second} hub, whatever the diameters."),
    "bore_order": ("error", "The smaller bore comes first."),
    "letter_order": ("error", "At equal bores, {first} comes before {second}."),
    "bore_not_offered": ("error", "{name} offers no {bore} mm {style} hub as {side}."),
    "bore_pair_not_offered": ("error", "{name} does not offer {first} mm together with {second} mm."),
    "tolerance_not_offered": ("error", "{name} offers no {bore} mm bore for a {tolerance} shaft."),
    "keyway_not_offered": ("error", "{name} does not offer the {bore} mm bore with {keyway}."),
    "missing_torque_suffix": ("error", "The code is incomplete: it lacks its torque suffix."),
    "torque_suffix_mismatch": ("error", "{name} is not rated {suffix} with these hubs."),
    "spider_color": ("error", "{family} {rule}."),
    "bore_too_large": ("error", "A bore of {bore} mm cannot be made in a coupling of {diameter} mm."),
    "rating_chosen": ("warning", "These bores come in more than one rating. The highest, {suffix}, was taken."),
    "no_product_table": ("warning", "No product table of {name} is held, so its sizes and ratings are not known."),
    # Parts and their use
    "torque_limited_by_bore": ("warning", "The {bore:g} mm bore holds {allowed:g} N·m of the rated {rated:g} N·m."),
    "unconfirmed_catalog_data": ("warning", "This rests on an inferred datum ({datum}): {text}. Ask the maker."),
    "catalog_note": ("info", "{text}"),
    "combined_misalignment": (
        "warning",
        "Each misalignment is within its own limit, but together they use {percent:.0f} % and the maker prints no "
        "rule for that. Align better, or ask the maker.",
    ),
    "temperature_not_checked": ("warning", "No temperature range is held for {name}, so none was checked."),
    "outside_factor_table": ("error", "{method} has no factor for {field} = {value:g}. Ask the maker."),
    "coupling_type_advice": ("info", "{text}"),
    # Clamp elements
    "inconsistent_ratings": ("warning", "{text} Check the units: kgf typed for N is 9.8 times too small."),
    "unlike_materials": (
        "warning",
        "Shaft and hub are of unlike materials. If they run warmer or colder than when mounted, torque and thrust "
        "fall by an amount that the guide does not give.",
    ),
    "temperature_difference": (
        "info",
        "The ratings hold while shaft, element and hub stay near one temperature, and near that of mounting.",
    ),
    "rust_protection": ("info", "The element has no rust protection; protect its outer faces. It may run in oil."),
    "reduced_tightening": ("warning", "The screws are tightened below the catalog's figure. See that they stay tight."),
    "raised_tightening": ("info", "Tightening above the catalog's figure needs {need}."),
    "no_element_for_shaft": ("warning", "No loaded clamp element has a bore of {bore:g} mm."),
    # Parts lists
    "code_in_text": ("info", "The code was found inside longer text: {code}."),
    "several_codes": ("error", "This row holds more than one coupling code: {codes}."),
    "unreadable_quantity": ("warning", "The quantity {text} cannot be read as a count, so the line is not priced."),
    "no_quantity_column": ("warning", "{sheet} has no quantity header, so its lines are not priced."),
    "several_quantity_columns": (
        "warning",
        "{sheet} has more than one quantity header ({headers}), so its lines are not priced. Give `quantity_column`.",
    ),
    "sheet_skipped": ("info", "{sheet} has no header and no coupling code, so its {rows} rows are not listed."),
    "encoding_assumed": ("info", "The file is not UTF-8 and was read as {encoding}. Give `encoding` if it is not."),
}


def issue(code: str, span: Span | None = None, choices: Iterable[str] = (), /, **values: object) -> Issue:
    severity, message = MESSAGES[code]
    return Issue(code, severity, message.format_map(values), span, tuple(choices))


def unconfirmed(catalog: Catalog, data: Iterable[str]) -> list[Issue]:
    """A warning for each inferred datum that no catalog file has confirmed."""
    rows = (catalog.inferences[datum] for datum in dict.fromkeys(data))
    return [issue("unconfirmed_catalog_data", datum=row.name, text=row.text) for row in rows if not row.confirmed]


class Contradiction(Exception):
    """Each field is well formed, but they contradict each other or name nothing in the catalog."""

    def __init__(self, errors: list[FieldError]) -> None:
        super().__init__(" ".join(dict.fromkeys(error.detail for error in errors)))
        self.errors = errors

    @classmethod
    def at(cls, pointer: str, detail: str) -> "Contradiction":
        return cls([FieldError(pointer, detail)])
