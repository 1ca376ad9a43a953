"""What one cell holds: coupling codes, or a quantity."""

import re
import unicodedata

from msgspec import Struct
from msgspec.structs import replace

from schemas.common import MAX_CODE_LENGTH, Span
from service.bom.sheets import Cell
from service.codes.normalize import Typed
from service.codes.reader import CodeReader
from service.codes.validate import Outcome, examine
from service.messages.issues import issue

MAX_QUANTITY = 1_000_000

# Text that hangs on a code with no space between is part of it, and must not be cut off to make it valid.
_ATTACHED = re.compile(r"(?:[-.*]?[A-Z0-9])*")
_SPACE = re.compile(r"\s")
_MOST_CODES_IN_A_CELL = 5
_UNIT = r"(?:\s*(?:x|×|pcs?|pieces?|ea|each|st|stk|stck|stück|stueck|個|台|本|ケ|ヶ|点)\.?)?"
# Three zeros after a mark may be decimals or a thousand, so 1.000 and 1,000 match none of these.
_PLAIN_COUNT = re.compile(rf"([0-9]{{1,9}})(?:[.,](?:00?|0{{4,}}))?{_UNIT}")
_GROUPED_COUNT = re.compile(
    rf"([1-9][0-9]{{0,2}}(?:[ '’][0-9]{{3}})+)(?:[.,]0+)?{_UNIT}"
    rf"|([1-9][0-9]{{0,2}}(?:,[0-9]{{3}})+)\.0+{_UNIT}"
    rf"|([1-9][0-9]{{0,2}}(?:\.[0-9]{{3}})+),0+{_UNIT}"
)


class Found(Struct, frozen=True, gc=False):
    text: str
    outcome: Outcome
    # The cell holds nothing else.
    whole: bool

    @property
    def sound(self) -> bool:
        return self.outcome.order_code is not None

    @property
    def has_bores(self) -> bool:
        return self.sound or bool(self.outcome.reading and self.outcome.reading.hubs)


class CodeFinder(dict[str, tuple[Found, ...]]):
    """The codes in each text. One finder serves one audit, where the same text often stands many times."""

    def __init__(self, reader: CodeReader) -> None:
        self._reader = reader

    def __missing__(self, text: str) -> tuple[Found, ...]:
        self[text] = found = self._find(text)
        return found

    def _find(self, text: str) -> tuple[Found, ...]:
        if len(text) <= MAX_CODE_LENGTH:
            outcome = examine(self._reader, text.strip())
            if outcome.status == "unrecognized":
                return ()
            if outcome.order_code or not any(each.code == "unexpected_text" for each in outcome.issues):
                found = Found(text, _shifted(outcome, len(text) - len(text.lstrip())), True)
                return (found,) if _is_substantial(found) else ()
        return self._inside(text)

    def _inside(self, text: str) -> tuple[Found, ...]:
        typed, codes, done = Typed(text), [], 0
        for opening in self._reader.word_opening.finditer(typed.text):
            start = typed.span(opening.start(), opening.start() + 1).start
            if start < done:
                continue
            window = Typed(text[start : start + MAX_CODE_LENGTH])
            if not (readings := self._reader.read_at(window, 0)):
                continue
            stop = window.span(0, readings[0].stop).end
            attached = _ATTACHED.match(Typed(_SPACE.split(window.sent[stop:], 1)[0]).text)
            code = window.sent[: stop + (attached.end() if attached else 0)]
            outcome = _shifted(examine(self._reader, code), start)
            outcome.issues.append(issue("code_in_text", Span(start, start + len(code)), code=code))
            if _is_substantial(found := Found(code, outcome, False)):
                codes.append(found)
                done = start + len(code)
            if len(codes) == _MOST_CODES_IN_A_CELL:
                break
        # A model named in passing does not rival a whole code.
        codes = [found for found in codes if found.has_bores] or codes
        return tuple({found.outcome.order_code or found.text: found for found in codes}.values())


def _is_substantial(found: Found) -> bool:
    """In a parts list, SFR alone is a heading, and RAM 16 is memory."""
    reading = found.outcome.reading
    if found.sound or reading is None:
        return found.sound
    if reading.series.row.grammar == "gmt":
        return len(reading.hubs) == 2 or "Ø" in Typed(found.text).text or bool(reading.hubs and reading.type)
    return reading.size is not None or reading.model is not None


def _shifted(outcome: Outcome, by: int) -> Outcome:
    if not by:
        return outcome
    issues = [replace(i, span=Span(i.span.start + by, i.span.end + by)) if i.span else i for i in outcome.issues]
    return replace(outcome, issues=issues)


def read_quantity(cell: Cell) -> int | None:
    """A whole count, or None where reading it would be a guess."""
    count = None
    if isinstance(cell, str):
        text = (
            cell
            if cell.isascii()
            else unicodedata.normalize("NFKC", re.sub("[²³¹¼-¾\u2070-\u209f\u2150-\u24ff]", "?", cell))
        )
        text = text.strip().lower()
        if match := _PLAIN_COUNT.fullmatch(text) or (len(text) < 40 and _GROUPED_COUNT.fullmatch(text)):
            count = int(re.sub("[^0-9]", "", next(filter(None, match.groups()))))
    elif isinstance(cell, int | float) and not isinstance(cell, bool) and 0 <= cell <= MAX_QUANTITY and cell % 1 == 0:
        count = int(cell)
    return count if count is not None and count <= MAX_QUANTITY else None
