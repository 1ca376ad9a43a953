"""GMT's grammar: family, outer diameter, spider color, two bores, keyway side."""

import difflib
import re

from msgspec.structs import replace

from catalog.format.rows import FamilyRow
from catalog.model import Catalog, Series, compact, format_size
from schemas.common import Issue
from service.codes.normalize import NUMBER, Typed, to_number
from service.codes.reading import (
    LACKS_DIAMETER,
    LACKS_LENGTH,
    HubReading,
    Reading,
    digit_splits,
    lacks_bore,
    unlettered_end,
)
from service.messages.issues import issue, unconfirmed
from service.messages.sentences import say

_FAMILY = re.compile(r"([A-Z]{2,6})(?:-+([A-Z]{1,2})(?![A-Z]))?")
_O_FOR_ZERO = re.compile(r"(?<=[0-9])O+(?![A-Z]{2})")
_MOST_DIAMETER_DIGITS = 3
# What a wrong code page leaves of Ø. Shift_JIS has no Ø, so Excel saves it as a question mark.
_LOST_SIGN = "[?\ufffd\u0080-\u02ff\uff61-\uff9f]{1,2}(?=[0-9])"


class GmtGrammar:
    def __init__(self, series: Series, catalog: Catalog) -> None:
        self.series, self._catalog = series, catalog
        self._families = {compact(name): family for name, family in series.families.items()}
        self._spellings = {f.index_spelling: f for f in series.families.values() if f.index_spelling}
        self._colors = [color.letter for color in series.row.spider_colors]
        self._tabled: dict[str, list[str]] = {}
        for model in catalog.models.values():
            if model.series is series:
                self._tabled.setdefault(model.name.partition(" ")[0], []).append(model.name)

        letters = {
            position: "".join(entry.letter for entry in series.row.family_letters if entry.position == position)
            for position in ("kind", "material", "fastening")
        }
        self.opening = (
            "[{kind}][{material}]".format_map(letters)
            + f"(?=[A-Z]{{0,4}}(?:-+[A-Z]{{1,2}})?-*(?:[Ø0-9]|{_LOST_SIGN}|$))"
        )
        self._well_lettered = re.compile("[{kind}][{material}][{fastening}][A-Z]{{0,2}}".format_map(letters))
        sides = series.row.keyway_sides
        self._sides = {sides.d1: (True, False), sides.d2: (False, True), sides.both: (True, True)} if sides else {}
        self._least_keyed_mm = sides.from_mm if sides else 0
        self._rest = re.compile(
            rf"(?:-*(?:(?P<sign>Ø)|{_LOST_SIGN})?-*(?P<diameter>{NUMBER}))?"
            r"(?:-*(?P<color>[A-WYZ])(?![A-Z]))?"
            rf"(?:(?P<gap1>[-*X]*)(?:Ø-*)?(?P<d1>{NUMBER}))?"
            rf"(?:(?P<gap2>[-*X]*)(?:Ø-*)?(?P<d2>{NUMBER}))?"
            rf"(?:-*(?P<side>{'|'.join(map(re.escape, self._sides))})(?![A-Z]))?"
        )

    def read(self, typed: Typed, start: int) -> list[Reading]:
        head = _FAMILY.match(typed.text, start)
        if head is None:
            return []
        text = _O_FOR_ZERO.sub(lambda run: "0" * len(run[0]), typed.text)
        name, stop = head[1] + (head[2] or ""), head.end()
        if name not in self._families and head[2] not in (None, "L", "S"):
            name, stop = head[1], head.end(1)
        rest = self._rest.match(text, stop)
        if rest is None or not self._is_a_code(name, rest, text):
            return []

        numbers = [(rest[key], rest.start(key)) for key in ("diameter", "d1", "d2") if rest[key]]
        ways = [(numbers, False), *self._other_ways(rest, numbers)]
        readings = []
        for way, guessed in ways:
            for family, family_guessed in self._family_readings(name):
                reading = Reading(self.series, start, max(rest.end(), stop), family=family, model_name=name)
                reading.guessed = guessed or family_guessed
                reading.spans["family"] = typed.span(start, stop)
                self._name_family(reading, name)
                self._sizes(reading, typed, rest, way)
                reading.issues += [
                    issue("letter_for_digit", typed.span(at, at + 1), ["0"], letter="O", digit="0")
                    for at in range(start, reading.stop)
                    if text[at] != typed.text[at]
                ]
                readings.append(reading)
        return readings

    def _is_a_code(self, name: str, rest: re.Match[str], text: str) -> bool:
        """FACE and RAM are also words, so what follows must look like a coupling's sizes."""
        sized = bool(rest["sign"] or rest["d2"])
        if name in self._families or name in self._spellings or self._with_lengths(name):
            return sized or not text[rest.end() :].strip("-")
        return bool(self._well_lettered.fullmatch(name) and rest["d2"])

    def _with_lengths(self, name: str) -> list[FamilyRow]:
        return [
            family for key, family in self.series.families.items() if key.partition("-")[0] == name and not family.spare
        ]

    def _family_readings(self, name: str) -> list[tuple[FamilyRow | None, bool]]:
        if family := self._families.get(name) or self._spellings.get(name):
            return [(family, False)]
        near = self._with_lengths(name) or [
            self._families[key] for key in difflib.get_close_matches(name, self._families, n=3, cutoff=0.7)
        ]
        return [(None, False), *((family, True) for family in near)]

    def _name_family(self, reading: Reading, name: str) -> None:
        if reading.family is None:
            if self._with_lengths(name):
                reading.missing.append(LACKS_LENGTH)
            else:
                span = reading.spans["family"]
                reading.issues.append(
                    issue("unknown_family", span, self.series.families, name=self.series.name, family=name)
                )
        elif name == reading.family.index_spelling:
            reading.issues += unconfirmed(self._catalog, (mark.datum for mark in reading.family.inferred))

    def _other_ways(
        self, rest: re.Match[str], numbers: list[tuple[str, int]]
    ) -> list[tuple[list[tuple[str, int]], bool]]:
        """Ways to find three sizes where only two numbers stand."""
        if len(numbers) != 2 or not rest["diameter"]:
            return []
        (first, first_at), (second, second_at) = numbers
        if rest["gap1"].strip("-") and not rest["color"]:
            # FACHS326*8: the cross shows that the diameter ran into d1.
            splits = [pair for pair in digit_splits(first) if len(pair[0]) <= _MOST_DIAMETER_DIGITS]
            return [([(a, first_at), (b, first_at + len(a)), numbers[1]], False) for a, b in splits]
        if "," in second:
            a, _, b = second.partition(",")
            return [([numbers[0], (a, second_at), (b, second_at + len(a) + 1)], True)]
        return [([numbers[0], (a, second_at), (b, second_at + len(a))], True) for a, b in digit_splits(second)]

    def _sizes(self, reading: Reading, typed: Typed, rest: re.Match[str], numbers: list[tuple[str, int]]) -> None:
        family, color = reading.family, rest["color"] or ""
        sizes = [(to_number(digits), typed.span(at, at + len(digits))) for digits, at in numbers]
        if rest["diameter"]:
            reading.size, reading.spans["outer_diameter"] = sizes.pop(0)
        if color:
            reading.spans["spider_color"] = typed.span(*rest.span("color"))
        if rest["side"]:
            reading.spans["keyway_side"] = typed.span(*rest.span("side"))
        reading.type = color
        name = family.name if family else reading.model_name
        reading.model_name = f"{name} Ø{format_size(reading.size)}{color}" if reading.size is not None else name

        if family and family.spare:
            extra = [span for _, span in sizes] + [
                reading.spans[k] for k in ("spider_color", "keyway_side") if k in reading.spans
            ]
            reading.issues += [
                issue("unexpected_text", span, text=f'"{typed.sent[span.start : span.end]}"') for span in extra
            ]
            return
        if reading.size is None:
            reading.missing.append(LACKS_DIAMETER)
        elif family:
            self._check_color(reading, family, color)
            self._find_model(reading, family)
        keyed = self._sides.get(rest["side"], (False, False))
        for (bore, span), is_keyed in zip(sizes, keyed, strict=False):
            end = unlettered_end(reading.model, bore, is_keyed)
            reading.hubs.append(
                HubReading(bore, "", end, span, span, reading.spans.get("keyway_side") if is_keyed else None)
            )
        reading.missing += [lacks_bore(f"d{side}") for side in range(len(sizes) + 1, 3)]

    def _check_color(self, reading: Reading, family: FamilyRow, color: str) -> None:
        span = reading.spans.get("spider_color") or reading.spans["outer_diameter"]
        if family.spider and color not in self._colors:
            rule = say("code.needs_color")
            reading.issues.append(issue("spider_color", span, self._colors, family=family.name, rule=rule))
        elif color and not family.spider:
            rule = say("code.has_no_color")
            reading.issues.append(issue("spider_color", span, family=family.name, rule=rule))

    def _find_model(self, reading: Reading, family: FamilyRow) -> None:
        reading.model = self._catalog.models.get(compact(reading.model_name))
        if (
            reading.model is None
            and family.name in self._tabled
            and not any(i.severity == "error" for i in reading.issues)
        ):
            size = reading.model_name.partition(" ")[2]
            span = reading.spans["outer_diameter"]
            reading.issues.append(issue("unknown_size", span, self._tabled[family.name], name=family.name, size=size))

    def has_table(self, reading: Reading) -> bool:
        return reading.family is not None and reading.family.name in self._tabled

    def untabled_faults(self, reading: Reading) -> list[Issue]:
        """What can be told of the bores with no product table."""
        faults = []
        for hub in reading.hubs:
            bore = format_size(hub.bore_mm)
            if reading.size is not None and not 0 < hub.bore_mm < reading.size:
                faults.append(issue("bore_too_large", hub.bore_span, bore=bore, diameter=format_size(reading.size)))
            if self._too_small_for_key(hub):
                span = hub.letters_span or hub.bore_span
                choices = [say("code.bores_from", bore=self._least_keyed_mm)]
                keyway = say("code.a_keyway")
                faults.append(
                    issue("keyway_not_offered", span, choices, name=self.series.name, bore=bore, keyway=keyway)
                )
        return faults

    def _too_small_for_key(self, hub: HubReading) -> bool:
        return bool(hub.end and hub.end.keyway) and hub.bore_mm < self._least_keyed_mm

    def write(self, reading: Reading) -> str:
        """The canonical code of a reading that no product table covers."""
        if not reading.hubs:
            return reading.model_name
        keyed = tuple(bool(hub.end and hub.end.keyway) for hub in reading.hubs)
        side = next((f"-{letters}" for letters, sides in self._sides.items() if sides == keyed), "")
        return f"{reading.model_name} {'*'.join(format_size(hub.bore_mm) for hub in reading.hubs)}{side}"

    def untabled_repairs(self, reading: Reading) -> list[tuple[str, str]]:
        """Well-formed codes near a faulty one, each with its reason."""
        family = reading.family
        if family is None or reading.missing or any(not 0 < hub.bore_mm < (reading.size or 0) for hub in reading.hubs):
            return []
        reasons = []
        hubs = [replace(hub, end=None) if self._too_small_for_key(hub) else hub for hub in reading.hubs]
        if hubs != reading.hubs:
            reasons.append(say("repair.drops_small_keyway", bore=self._least_keyed_mm))
        colors = [reading.type] if reading.type in self._colors else self._colors
        repairs = []
        for color in colors if family.spider else [""]:
            name = reading.model_name.removesuffix(reading.type) + color
            change = say("repair.names_spider", color=color) if color else say("repair.drops_color")
            recolored = [] if color == reading.type else [change]
            code = self.write(replace(reading, model_name=name, hubs=[] if family.spare else hubs))
            repairs.append((code, " ".join(reasons + recolored) or say("repair.same_part")))
        return repairs
