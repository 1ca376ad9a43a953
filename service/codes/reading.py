"""What a grammar makes of a text, before it is held against the catalog."""

from typing import Protocol

from msgspec import Struct, field

from catalog.format.rows import FamilyRow
from catalog.model import Model, Series
from catalog.text.phrases import Phrase, phrase
from schemas.common import Issue, KeywayClass, Span
from service.codes.normalize import Typed
from service.parts.ends import ShaftEnd, denoised

LACKS_SIZE = phrase("lacking.size")
LACKS_TYPE = phrase("lacking.type")
LACKS_LENGTH = phrase("lacking.length")
LACKS_DIAMETER = phrase("lacking.diameter")
LACKS_OF_MODEL = (LACKS_SIZE, LACKS_TYPE, LACKS_LENGTH, LACKS_DIAMETER)


def lacks_bore(side: str) -> Phrase:
    return phrase("lacking.bore", side=side)


class HubReading(Struct, gc=False):
    bore_mm: float
    letters: str
    # None when the letters are missing or unknown.
    end: ShaftEnd | None
    span: Span | None = None
    bore_span: Span | None = None
    letters_span: Span | None = None


class Reading(Struct, gc=False):
    series: Series
    # Where the code starts and stops in the folded text.
    start: int
    stop: int
    model: Model | None = None
    # The model as written, and its pieces, which guide a repair when no model has that name.
    model_name: str = ""
    size: float | None = None
    type: str = ""
    family: FamilyRow | None = None
    cleanroom: str | None = None
    hubs: list[HubReading] = field(default_factory=list)
    suffix: str | None = None
    # The span of each segment other than the hubs', by its name.
    spans: dict[str, Span] = field(default_factory=dict)
    missing: list[Phrase] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)
    # Digits were parted where the text gives no sign of it, so this reading may be suggested but never taken.
    guessed: bool = False


class Grammar(Protocol):
    series: Series
    # What its codes begin with, as a regular expression.
    opening: str

    def read(self, typed: Typed, start: int) -> list[Reading]:
        """The plain reading first, then any other. Empty if the text is not of this series."""


def unlettered_end(model: Model | None, bore_mm: float, keyed: bool) -> ShaftEnd:
    """The shaft end of a code that writes no hub letters: the model's rows say which keyway it means."""
    sides = (side for variant in model.variants for side in (variant.d1, variant.d2)) if model else ()
    hubs = (hub for side in sides for hub in side.by_bore.get(bore_mm, ()))
    default: KeywayClass | None = "H9" if keyed else None
    keyway = next((hub.keyway for hub in hubs if hub.always_keyed or (keyed and hub.keyway)), default)
    return ShaftEnd(denoised(bore_mm), "straight", None, keyway, None)


def digit_splits(digits: str) -> list[tuple[str, str]]:
    """Every way to read one run of digits as two sizes."""
    if len(digits) > 9 or not digits.isdigit() or digits[0] == "0":
        return []
    return [(digits[:at], digits[at:]) for at in range(1, len(digits)) if digits[at] != "0"]
