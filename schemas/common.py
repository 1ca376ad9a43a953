"""The vocabulary that every route shares."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

MAX_CODE_LENGTH = 200

Tolerance = Literal["h7", "h6", "g6", "j6", "k6", "m6", "+0.010/0"]
KeywayClass = Literal["H9", "JS9"]
KeywayChoice = Literal["none", "H9", "JS9"]
Form = Literal["straight", "taper", "flange"]
Fastening = Literal["clamp", "wedge", "set_screw", "split"]
Cleanroom = Literal["CC", "CF"]
CleanroomChoice = Literal["none", "CC", "CF"]
DriveType = Literal["servo", "stepper", "induction", "other"]
Load = Literal["constant", "light", "medium", "heavy"]
Severity = Literal["error", "warning", "info"]
Side = Literal["d1", "d2"]


def doc(description: str) -> Meta:
    return Meta(description=description)


def number(description: str, least: float, most: float) -> Meta:
    return Meta(description=description, ge=least, le=most)


def positive(description: str, most: float) -> Meta:
    return Meta(description=description, gt=0, le=most)


def sized(description: str, least: int, most: int) -> Meta:
    return Meta(description=description, min_length=least, max_length=most)


class Input(Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    """The base of everything a caller sends."""


class Output(Struct, frozen=True, gc=False):
    """The base of everything a caller gets. Answers hold no cycles, so the collector need not track them."""


CatalogVersion = Annotated[str, doc("A hash of the catalog data behind this answer.")]


class Span(Output, frozen=True):
    """A stretch of the text as sent, counted in Unicode code points."""

    start: Annotated[int, doc("The first character, from 0.")]
    end: Annotated[int, doc("One past the last character.")]


class Issue(Output, frozen=True):
    """Something the caller should know or mend."""

    code: Annotated[str, doc("A stable identifier.")]
    severity: Annotated[Severity, doc("An error blocks, a warning needs judgment, an info explains.")]
    message: Annotated[str, doc("What is the matter, in English. The wording may change.")]
    span: Annotated[Span | None, doc("Where in the order code, if it is about one.")] = None
    allowed: Annotated[tuple[str, ...], doc("What would be allowed in that place.")] = ()


class Check(Output, frozen=True):
    """One comparison of a demand with a limit."""

    name: Annotated[str, doc("A stable identifier.")]
    value: Annotated[float | None, doc("The figure checked, in `unit`; null for a match of kinds.")]
    limit: Annotated[float | None, doc("What it is held to, in `unit`; null where no figure exists.")]
    unit: Annotated[str, doc("The unit of value and limit; empty for a pure number.")]
    utilization: Annotated[float | None, doc("Demand over capacity, so above 1 fails; null where it has no meaning.")]
    passed: Annotated[bool, doc("Whether the check holds.")]
    source: Annotated[str, doc("The maker's table or formula.")]
    note: Annotated[str | None, doc("What was matched, or why no limit exists.")] = None


class Assumption(Output, frozen=True):
    """A default that shaped the answer."""

    field: Annotated[str, doc("The input concerned, as a dotted path.")]
    message: Annotated[str, doc("What was taken in its place.")]


class Change(Output, frozen=True):
    """One edit to the request."""

    pointer: Annotated[str, doc("The field to set, as a JSON Pointer.")]
    value: Annotated[float | str | None, doc("Its new value, in the field's unit; null means leave the field out.")]
    message: Annotated[str, doc("The change in words.")]


Checks = Annotated[list[Check], doc("Every comparison made.")]
Issues = Annotated[list[Issue], doc("Faults, warnings and the maker's cautions.")]
Assumptions = Annotated[list[Assumption], doc("Every default that shaped the answer.")]


class FieldError(Output, frozen=True):
    """One bad field."""

    pointer: Annotated[str, doc("A JSON Pointer into the body, or `/name` for a query parameter.")]
    detail: Annotated[str, doc("What is wrong with it.")]


class Problem(Output, frozen=True):
    """A refused request, after RFC 9457."""

    type: Annotated[str, doc("A stable URI for the kind of fault.")]
    title: Annotated[str, doc("The kind of fault in words.")]
    status: Annotated[int, doc("The HTTP status.")]
    detail: Annotated[str, doc("The cause.")]
    errors: Annotated[list[FieldError], doc("Every bad field.")]
    request_id: Annotated[str, doc("The same as the X-Request-ID header and the log line.")]


class Health(Output, frozen=True):
    """The process is alive."""

    status: Annotated[Literal["ok"], doc("Always `ok`.")]


class Readiness(Output, frozen=True):
    """The catalog is loaded."""

    status: Annotated[Literal["ready"], doc("Always `ready`.")]
    catalog_version: CatalogVersion
