"""The grammar of a series that has a code template: SFR, SFF, and the series that users add."""

import re

from msgspec.structs import replace

from catalog.format.rows import HubLetters
from catalog.model import Model, Series, compact
from catalog.text.phrases import phrase
from service.codes.normalize import NUMBER, Typed, to_number
from service.codes.reading import LACKS_SIZE, LACKS_TYPE, HubReading, Reading, digit_splits, lacks_bore, unlettered_end
from service.messages.issues import issue
from service.parts.ends import ShaftEnd

_MODEL_PIECES = re.compile(r"([A-Z]+)([0-9]*)(.*)")
_GAP = r"[-*/,;]*"
_CLEANROOM = re.compile(r"-*([A-Z]{2})(?![A-Z])")
_HUB = re.compile(rf"{_GAP}(?:Ø-*)?({NUMBER})(?:-*([A-Z]+))?")
_SUFFIX = re.compile(rf"{_GAP}(({NUMBER})(?:-*([A-Z]+))?)")
_WORD_WITH_DIGIT = re.compile(r"(?<![A-Z0-9])[A-Z]*[0-9][A-Z0-9]*")
_LOOKALIKES = {"O": "0", "I": "1", "L": "1"}


def model_pieces(name: str) -> tuple[str, str, str]:
    """Its leading letters, its size and its type."""
    match = _MODEL_PIECES.match(compact(name))
    return (match[1], match[2], match[3]) if match else (name, "", "")


def lettered_end(entry: HubLetters, bore_mm: float) -> ShaftEnd:
    if entry.style == "taper" or entry.style == "flange":
        return ShaftEnd(bore_mm, entry.style, None, None, None)
    return ShaftEnd(
        bore_mm, "straight", entry.tolerance, entry.keyway, None if entry.style == "unspecified" else entry.style
    )


def _either(words: set[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=lambda word: (-len(word), word)))) or "(?!)"


class TemplateGrammar:
    def __init__(self, series: Series, models: list[Model]) -> None:
        self.series = series
        self._models = {compact(model.name): model for model in models}
        self._longest = max(map(len, self._models), default=0)
        self._names = [model.name for model in models]
        self._pieces = {model: model_pieces(model.name) for model in models}
        self._letters = {entry.letters: entry for entry in series.row.letters}
        self._fields = [(compact(literal), name) for literal, name in series.fields[1:]]
        self._ending = compact(series.ending)
        self._suffix_units = {v.suffix.lstrip("0123456789") for m in models for v in m.variants if v.suffix}
        self._bores = {bore for m in models for v in m.variants for bore in v.d1.bores_mm + v.d2.bores_mm}

        self._sizes = {size for _, size, _ in self._pieces.values()}
        self._types = {kind for _, _, kind in self._pieces.values()}
        self.opening = _either({re.split("[-0-9]", model.name)[0] for model in models})
        prefixes = _either({prefix for prefix, _, _ in self._pieces.values()})
        other_type = "|[A-Z]+" + ("[0-9]?" if any(kind[-1:].isdigit() for kind in self._types) else "")
        kind = _either(self._types - {""}) + (other_type if self._types != {""} else "")
        self._loose_model = re.compile(rf"({prefixes})(?:-*([0-9]+))?(?:-*({kind}))?")

        alphabet = "".join([*self._models, *self._letters, *self._suffix_units, *(text for text, _ in self._fields)])
        lookalikes = {letter: digit for letter, digit in _LOOKALIKES.items() if letter not in alphabet + self._ending}
        self._lookalike = re.compile(_either(set(lookalikes)))
        self._as_digits = str.maketrans(lookalikes)

    def read(self, typed: Typed, start: int) -> list[Reading]:
        text = typed.text
        if self._lookalike.search(text, start):
            text = text[:start] + _WORD_WITH_DIGIT.sub(lambda word: word[0].translate(self._as_digits), text[start:])
        known = self._known_models(typed, text, start)
        readings = known or self._unknown_model(typed, text, start)
        for reading in readings:
            self._rest(reading, typed, text)
            if text is not typed.text:
                reading.issues += [
                    issue("letter_for_digit", typed.span(at, at + 1), [text[at]], letter=typed.text[at], digit=text[at])
                    for at in range(start, reading.stop)
                    if text[at] != typed.text[at]
                ]
        if readings and not known and not self._plausible(readings[0], text):
            return []
        return readings + [other for reading in readings for other in self._parted_bores(reading, text)]

    def _known_models(self, typed: Typed, text: str, start: int) -> list[Reading]:
        """Longest first. Stripped of its hyphens, a code can begin with more than one."""
        readings, key = [], ""
        for at in range(start, len(text)):
            if text[at] == "-":
                continue
            key += text[at]
            if model := self._models.get(key):
                # In SFR-030SA-15B the 1 belongs to the bore, not to the model.
                cuts_a_number = text[at].isdigit() and text[at + 1 : at + 2].isdigit()
                if not (cuts_a_number and text[start:at].rstrip("0123456789").endswith("-")):
                    reading = Reading(self.series, start, at + 1, model, model.name)
                    _, size, reading.type = self._pieces[model]
                    reading.size = float(size) if size else None
                    reading.spans["model"] = typed.span(start, at + 1)
                    readings.append(reading)
            if len(key) >= self._longest:
                break
        return readings[::-1]

    def _unknown_model(self, typed: Typed, text: str, start: int) -> list[Reading]:
        match = self._loose_model.match(text, start)
        if match is None:
            return []
        name, size, kind = self.series.name, match[2] or "", match[3] or ""
        reading = Reading(self.series, start, match.end(), None, match[0], float(size) if size else None, kind)
        reading.spans["model"] = typed.span(*match.span())
        if size and size not in self._sizes:
            reading.issues.append(
                issue("unknown_size", typed.span(*match.span(2)), sorted(self._sizes), name=name, size=size)
            )
        if kind and kind not in self._types:
            reading.issues.append(
                issue("unknown_type", typed.span(*match.span(3)), sorted(self._types), name=name, type=kind)
            )
        reading.missing += [
            part
            for part, given, known in ((LACKS_SIZE, size, self._sizes), (LACKS_TYPE, kind, self._types))
            if not given and "" not in known
        ]
        if not reading.issues and not reading.missing:
            reading.issues.append(
                issue("unknown_model", reading.spans["model"], self._names, name=name, model=match[0])
            )
        return [reading]

    def _plausible(self, reading: Reading, text: str) -> bool:
        """Whether a text with no known model is a faulty code, and not a bearing SFR6ZZ or a cable SFF-8087."""
        size = model_pieces(reading.model_name)[1]
        if not size and not reading.type and not reading.hubs:
            return not text[reading.stop :].strip("-")
        looks_like_size = size[:1] == "0" and any(len(size) == len(known) for known in self._sizes)
        return (
            bool(reading.type and reading.type in self._types)
            or bool(size and (size in self._sizes or looks_like_size))
            or (len(reading.hubs) == 2 and all(hub.end for hub in reading.hubs))
        )

    def _rest(self, reading: Reading, typed: Typed, text: str) -> None:
        for at, (literal, name) in enumerate(self._fields):
            if name == "cleanroom":
                self._cleanroom(reading, typed, text)
            elif name == "suffix":
                self._suffix(reading, typed, text)
            else:
                literal_found = self._literal(reading, text, literal)
                following = self._fields[at + 1][0] if at + 1 < len(self._fields) else self._ending
                if not self._hub(reading, typed, text, following):
                    reading.missing.append(lacks_bore(name))
                elif not literal_found:
                    reading.missing.append(phrase("lacking.literal", literal=literal, side=name))
        if not self._literal(reading, text, self._ending):
            reading.missing.append(phrase("lacking.ending", ending=self._ending))

    def _literal(self, reading: Reading, text: str, literal: str) -> bool:
        if not literal:
            return True
        match = re.compile("-*" + ("[X*]" if literal == "X" else "-*".join(literal))).match(text, reading.stop)
        reading.stop = match.end() if match else reading.stop
        return match is not None

    def _cleanroom(self, reading: Reading, typed: Typed, text: str) -> None:
        if match := _CLEANROOM.match(text, reading.stop):
            reading.cleanroom, reading.stop = match[1], match.end()
            reading.spans["cleanroom"] = typed.span(*match.span(1))

    def _hub(self, reading: Reading, typed: Typed, text: str, following: str) -> bool:
        match = _HUB.match(text, reading.stop)
        if match is None:
            return False
        letters = match[2] or ""
        if letters in self._suffix_units and letters not in self._letters:
            return False
        letters = letters.removesuffix(following) if self._letters else ""
        bore = to_number(match[1])
        reading.stop = match.start(2) + len(letters) if letters else match.end(1)
        end = self._end(reading, bore, letters)
        hub = HubReading(bore, letters, end, typed.span(match.start(1), reading.stop), typed.span(*match.span(1)))
        hub.letters_span = typed.span(match.start(2), reading.stop) if letters else None
        reading.hubs.append(hub)
        return True

    def _end(self, reading: Reading, bore_mm: float, letters: str) -> ShaftEnd | None:
        if not self._letters:
            return unlettered_end(reading.model, bore_mm, False)
        entry = self._letters.get(letters)
        return lettered_end(entry, bore_mm) if entry else None

    def _suffix(self, reading: Reading, typed: Typed, text: str) -> None:
        if match := _SUFFIX.match(text, reading.stop):
            reading.suffix, reading.stop = f"{to_number(match[2]):.15g}{match[3] or ''}", match.end()
            reading.spans["torque_suffix"] = typed.span(*match.span(1))

    def _parted_bores(self, reading: Reading, text: str) -> list[Reading]:
        """Two bores with no letters between them run together when the hyphens are stripped."""
        if len(reading.hubs) != 1 or lacks_bore("d2") not in reading.missing:
            return []
        hub, readings = reading.hubs[0], []
        for first, second in digit_splits(f"{hub.bore_mm:.15g}"):
            if float(first) in self._bores and float(second) in self._bores:
                hubs = [
                    replace(hub, bore_mm=bore, letters=letters, end=self._end(reading, bore, letters))
                    for bore, letters in ((float(first), ""), (float(second), hub.letters))
                ]
                missing = [part for part in reading.missing if part != lacks_bore("d2")]
                guessed = "-" in text[reading.start : reading.stop]
                readings.append(replace(reading, hubs=hubs, missing=missing, guessed=guessed))
        return readings
