"""Explain a code piece by piece."""

from schemas.codes import ParsedCode, Segment
from schemas.common import Span
from service.codes.reader import CodeReader
from service.codes.reading import HubReading, Reading
from service.codes.validate import examine_by_grammar
from service.parts.listings import describe_family

_GREASES = {"CC": "clean-room part with low-dust grease", "CF": "clean-room part with fluorine grease"}


def parse(reader: CodeReader, code: str) -> ParsedCode:
    outcome = examine_by_grammar(reader, code)
    reading = outcome.reading
    pieces = _pieces(reading) if reading else []
    pieces += [("unknown", i.span, "not part of the code") for i in outcome.issues if i.code == "unexpected_text"]
    by_span = {
        span: Segment(name, code[span.start : span.end], span, meaning) for name, span, meaning in pieces if span
    }
    segments = sorted(by_span.values(), key=lambda segment: segment.span.start)
    series = reading.series.name if reading else None
    return ParsedCode(outcome.status, series, outcome.order_code, segments, outcome.issues, reader.index.version)


def _pieces(reading: Reading) -> list[tuple[str, Span | None, str]]:
    row, spans = reading.series.row, reading.spans
    colors = {color.letter: color.meaning for color in row.spider_colors}
    keyed = [f"d{at + 1}" for at, hub in enumerate(reading.hubs) if hub.letters_span]
    family = describe_family(reading.series, reading.family) if reading.family else "no family of the index"
    pieces = [
        ("model", spans.get("model"), _model_meaning(reading)),
        ("family", spans.get("family"), f"{row.maker}: {family}"),
        ("outer_diameter", spans.get("outer_diameter"), f"outer diameter {reading.size or 0:g} mm"),
        ("spider_color", spans.get("spider_color"), colors.get(reading.type, "no spider color")),
        ("cleanroom", spans.get("cleanroom"), _GREASES.get(reading.cleanroom or "", "no clean-room option")),
        ("torque_suffix", spans.get("torque_suffix"), f"rated torque {(reading.suffix or '').removesuffix('N')} N·m"),
        ("keyway_side", spans.get("keyway_side"), f"keyway in {' and '.join(keyed) or 'a missing bore'}"),
    ]
    for at, hub in enumerate(reading.hubs):
        what = "flange diameter" if hub.end and hub.end.form == "flange" else "bore"
        pieces.append((f"d{at + 1}_bore", hub.bore_span, f"{what} {hub.bore_mm:g} mm"))
        if hub.letters:
            pieces.append((f"d{at + 1}_letters", hub.letters_span, _letters_meaning(reading, hub)))
    return pieces


def _model_meaning(reading: Reading) -> str:
    row = reading.series.row
    if reading.model is None:
        return f"{row.maker} {row.title}; no such model"
    variant = reading.model.variants[0].row
    elements = "two elements" if variant.elements > 1 else "one element"
    return f"{row.maker} {row.title}; outer diameter {variant.outer_diameter_mm:g} mm, {elements}"


def _letters_meaning(reading: Reading, hub: HubReading) -> str:
    end = hub.end
    if end is None:
        return f"no hub of {reading.series.name}"
    if end.form != "straight":
        return "hub for a taper shaft" if end.form == "taper" else "flange mount"
    also = [other for rule in reading.series.row.tolerances if rule.name == end.tolerance for other in rule.accepts]
    meaning = f"{end.fastening} hub for a shaft to {', '.join([str(end.tolerance), *also])}"
    return meaning + (f", with keyway {end.keyway}" if end.keyway else "")
