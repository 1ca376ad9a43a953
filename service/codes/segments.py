"""Explain a code piece by piece."""

from schemas.codes import ParsedCode, Segment
from schemas.common import Span
from service.codes.reader import CodeReader
from service.codes.reading import HubReading, Reading
from service.codes.validate import examine_by_grammar
from service.messages.sentences import listed, say, term
from service.parts.listings import describe_family


def parse(reader: CodeReader, code: str) -> ParsedCode:
    outcome = examine_by_grammar(reader, code)
    reading = outcome.reading
    pieces = _pieces(reading) if reading else []
    pieces += [("unknown", i.span, say("segment.unknown")) for i in outcome.issues if i.code == "unexpected_text"]
    by_span = {
        span: Segment(name, code[span.start : span.end], span, meaning) for name, span, meaning in pieces if span
    }
    segments = sorted(by_span.values(), key=lambda segment: segment.span.start)
    series = reading.series.name if reading else None
    return ParsedCode(outcome.status, series, outcome.order_code, segments, outcome.issues, reader.index.version)


def _pieces(reading: Reading) -> list[tuple[str, Span | None, str]]:
    row, spans = reading.series.row, reading.spans
    colors = {color.letter: color.meaning for color in row.spider_colors}
    greases: dict[str | None, str] = {"CC": say("segment.low_dust"), "CF": say("segment.fluorine")}
    keyed = listed([f"d{at + 1}" for at, hub in enumerate(reading.hubs) if hub.letters_span])
    family = describe_family(reading.series, reading.family) if reading.family else say("segment.no_family")
    torque = (reading.suffix or "").removesuffix("N")
    meanings = {
        "model": _model_meaning(reading),
        "family": f"{row.maker}: {family}",
        "outer_diameter": say("segment.outer_diameter", diameter=reading.size or 0),
        "spider_color": colors.get(reading.type) or say("segment.no_color"),
        "cleanroom": greases.get(reading.cleanroom) or say("segment.no_cleanroom"),
        "torque_suffix": say("segment.torque", torque=torque),
        "keyway_side": say("segment.keyway_side", sides=keyed or say("segment.missing_bore")),
    }
    pieces = [(name, spans.get(name), meaning) for name, meaning in meanings.items()]
    for at, hub in enumerate(reading.hubs):
        flange = hub.end and hub.end.form == "flange"
        size = say("segment.flange_diameter", size=hub.bore_mm) if flange else say("segment.bore", size=hub.bore_mm)
        pieces.append((f"d{at + 1}_bore", hub.bore_span, size))
        if hub.letters:
            pieces.append((f"d{at + 1}_letters", hub.letters_span, _letters_meaning(reading, hub)))
    return pieces


def _model_meaning(reading: Reading) -> str:
    series = f"{reading.series.row.maker} {reading.series.row.title}"
    if reading.model is None:
        return say("segment.no_model", series=series)
    variant = reading.model.variants[0].row
    if variant.outer_diameter_mm is None or not reading.series.row.makers_codes:
        return series
    elements = say("segment.two_elements") if variant.elements > 1 else say("segment.one_element")
    return say("segment.model", series=series, diameter=variant.outer_diameter_mm, elements=elements)


def _letters_meaning(reading: Reading, hub: HubReading) -> str:
    end = hub.end
    if end is None:
        return say("segment.no_hub", series=reading.series.name)
    if end.form != "straight":
        return say("segment.taper") if end.form == "taper" else say("segment.flange")
    also = [other for rule in reading.series.row.tolerances if rule.name == end.tolerance for other in rule.accepts]
    meaning = say("segment.hub", fastening=term(end.fastening), tolerances=", ".join([str(end.tolerance), *also]))
    return say("segment.keyed_hub", hub=meaning, keyway=end.keyway) if end.keyway else meaning
