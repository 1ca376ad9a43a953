"""Read XLSX."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from sys import getsizeof

from catalog.sheets.builder import SheetBuilder
from catalog.sheets.limits import Budget, FileRefused
from catalog.sheets.numbers import CellStyle, iso_moment, number_cell, shown_as, stored_number
from catalog.sheets.sheet import NO_RESULT, Cell, Sheet
from catalog.sheets.xml_stream import Archive, Attributes, Elements, XmlReader, related_parts
from catalog.text.phrases import phrase
from catalog.text.quoting import printable

_TRUE = ("1", "true")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_PLAIN = CellStyle()
_SHARED_CELL = re.compile(rb't="s"[^<>]{0,40}><v>([0-9]{1,9})<')
_SLOW_TO_PARSE_BYTES = 25 * 2**20


def read_xlsx(archive: Archive, budget: Budget) -> list[Sheet]:
    parts = related_parts(archive, budget, "workbook.xml")
    book = Elements(budget, archive.chunks("xl/workbook.xml"), "sheet", "workbookPr", "calcPr").found
    styles, cells = _Styles(budget), _Cells(budget)
    if "styles" in parts:
        styles.parse(archive.chunks(parts["styles"]))
    cells.styles = styles.styles
    cells.from_1904 = any(each.get("date1904") in _TRUE for each in book["workbookPr"])
    cells.never_calculated = any(each.get("fullCalcOnLoad") in _TRUE for each in book["calcPr"])
    if (strings := parts.get("sharedStrings", "xl/sharedstrings.xml")).lower() in archive.members:
        cells.parse(archive.chunks(strings))
    sheets = []
    for entry in book["sheet"]:
        if entry["id"] in parts:
            cells.begin(SheetBuilder(budget, entry["name"], entry.get("state", "visible") != "visible"))
            if archive.members[parts[entry["id"]].lower()].file_size > _SLOW_TO_PARSE_BYTES:
                cells.weigh_shared_text(archive.chunks(parts[entry["id"]], again=True))
            cells.parse(archive.chunks(parts[entry["id"]]))
            sheets.append(cells.builder.finish())
    return sheets


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) < 8):
        raise FileRefused("unreadable", phrase("file.no_address"))
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number - 1


def _position(address: str) -> tuple[int, int]:
    letters = address.rstrip("0123456789")
    if letters == address:
        raise FileRefused("unreadable", phrase("file.no_address"))
    return int(address[len(letters) :]) - 1, _column(letters)


def _joined(texts: list[str]) -> str:
    text = "".join(texts)
    return printable(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)) if "_x" in text else text


class _Styles(XmlReader):
    def __init__(self, budget: Budget) -> None:
        super().__init__(budget)
        self.styles: dict[str, CellStyle] = {}
        self._formats: dict[int, str] = {}
        self._struck_fonts: set[int] = set()
        self._section, self._fonts, self._count = "", -1, 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("numFmts", "fonts", "cellXfs", "cellStyleXfs", "dxfs"):
            self._section = tag
        match self._section, tag:
            case "numFmts", "numFmt":
                self.budget.hold(1200)
                self._formats[int(attributes["numFmtId"])] = attributes.get("formatCode", "")[:255]
            case "fonts", "font":
                self._fonts += 1
            case "fonts", "strike" if attributes.get("val", "1") in _TRUE:
                self.budget.hold(100)
                self._struck_fonts.add(self._fonts)
            case "cellXfs", "xf":
                self.budget.hold(500)
                struck = int(attributes.get("fontId", 0)) in self._struck_fonts
                self.styles[str(self._count)] = CellStyle(
                    struck, shown_as(int(attributes.get("numFmtId", 0)), self._formats)
                )
                self._count += 1


class _Cells(XmlReader):
    """Reads the shared strings, and then each sheet."""

    builder: SheetBuilder
    styles: dict[str, CellStyle]
    from_1904 = False
    # A program that writes formulas without working them out stores 0, and asks Excel to calculate on opening.
    never_calculated = False

    def __init__(self, budget: Budget) -> None:
        super().__init__(budget)
        self._strings: list[str] = []
        self._revised: dict[int, str] = {}
        self._cell: Attributes = {}
        self._value: list[str] = []
        # Each run of a rich text: where its pieces start in `_value`, and whether its own font is struck.
        self._runs: list[tuple[int, bool]] = []
        self._row = self._column = -1
        self._is_formula = self._in_reading = False

    def begin(self, builder: SheetBuilder) -> None:
        self.builder, self._row = builder, -1

    def weigh_shared_text(self, chunks: Iterable[bytes]) -> None:
        """A quick look, which refuses too much text in a tenth of the time that parsing would take to find it."""
        before, strings = self.budget.characters, self._strings
        for chunk in chunks:
            uses = Counter(_SHARED_CELL.findall(chunk)).items()
            self.budget.characters += sum(count * len(strings[int(at)]) for at, count in uses if int(at) < len(strings))
            self.budget.hold()
        self.budget.characters = before

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c" or tag == "si":
            self._cell, self._value, self._runs, self._is_formula = attributes, [], [], False
            self._column += 1
        elif tag == "v" or tag == "t":
            self.texts = None if self._in_reading else self._value
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in _TRUE:
                self.builder.hide(self._row)
        elif tag == "f":
            self._is_formula = True
        elif tag == "r":
            self.budget.hold(150)
            self._runs.append((len(self._value), False))
        elif tag == "strike" and self._runs:
            self._runs[-1] = self._runs[-1][0], attributes.get("val", "1") in _TRUE
        elif tag == "rPh":
            self._in_reading = True
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.builder.merge(*_position(first), *_position(last or first))

    def end(self, tag: str) -> None:
        if tag == "v" or tag == "t":
            self.texts = None
            if len(self._value) > 1:
                # A cell of many pieces is charged as it grows.
                self.budget.hold(getsizeof(self._value[-1]))
        elif tag == "c":
            if "r" in self._cell:
                self._row, self._column = _position(self._cell["r"])
            if self._value or self._is_formula:
                self._put()
        elif tag == "si":
            if (left := self._left()) is not None:
                self._revised[len(self._strings)] = left
            self._strings.append(_joined(self._value))
            self.budget.held_bytes += getsizeof(self._strings[-1]) * (1 if left is None else 3) + 9
        elif tag == "rPh":
            self._in_reading = False

    def _left(self) -> str | None:
        """What is not struck through, if some runs are."""
        if not self._runs or not any(font for _, font in self._runs):
            return None
        stops = [start for start, _ in self._runs[1:]] + [len(self._value)]
        kept = (self._value[start:stop] for (start, font), stop in zip(self._runs, stops, strict=True) if not font)
        return _joined([piece for pieces in kept for piece in pieces])

    def _put(self) -> None:
        builder, kind, text = self.builder, self._cell.get("t", "n"), "".join(self._value)
        struck, shown = self.styles.get(self._cell.get("s", "0"), _PLAIN)
        value: Cell
        left = None
        if kind == "s" and text:
            value, left = self._strings[int(text)], self._revised.get(int(text))
        elif self._is_formula and kind == "n" and (not text or (text == "0" and self.never_calculated)):
            value = NO_RESULT
        elif kind == "n" and text.strip():
            value = number_cell(stored_number(text), shown, self.from_1904)
            value = builder.text(value) if isinstance(value, str) else value
        elif kind == "b" or kind == "d":
            value = text in _TRUE if kind == "b" else iso_moment(builder.text(text))
        else:
            value, left = builder.text(_joined(self._value)), self._left()
        if left is not None:
            struck = not left.strip()
            if not struck:
                builder.revise(self._row, self._column, builder.text(left))
        builder.put(self._row, self._column, value, struck)
