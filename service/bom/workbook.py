"""Read XLSX. Calamine builds each sheet's whole range in memory, so the XML is measured first."""

import io
import re
import zipfile
import zlib
from xml.parsers import expat

from python_calamine import CalamineWorkbook, SheetTypeEnum

from catalog.text.phrases import phrase
from schemas.bom import MAX_CELL_LENGTH
from service.bom.sheets import (
    MAX_CELLS,
    MAX_FILLED_ROWS,
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    Cell,
    FileRefused,
    Sheet,
    cell_too_long,
    check_range,
    too_many_rows,
)

_CELL_REFERENCE = re.compile(r"([A-Za-z]{1,7})([0-9]{1,10})")
_MAX_MEMBERS = 2000


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        _measure(content)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        if len(names) > MAX_SHEETS:
            raise FileRefused("too_large", phrase("file.too_many_sheets", most=MAX_SHEETS))
        sheets, cells = [], 0
        for name in names:
            rows: list[list[Cell]] = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            # Measured again, as several sheets may point to one part.
            check_range(len(rows), width := len(rows[0]) if rows else 0, cells)
            cells += len(rows) * width
            sheets.append(Sheet(name[:200], rows))
    except (FileRefused, KeyboardInterrupt, SystemExit):
        raise
    # A damaged file can make calamine panic, and that is raised as a BaseException.
    except BaseException as error:
        known = isinstance(error, zipfile.BadZipFile | zlib.error | expat.ExpatError)
        cause = f" ({error})" if known else ""
        raise FileRefused("unreadable", phrase("file.damaged", cause=cause)) from error
    for sheet in sheets:
        for number, row in enumerate(sheet.rows, 1):
            if any(isinstance(cell, str) and len(cell) > MAX_CELL_LENGTH for cell in row):
                raise cell_too_long(number)
    return sheets


def _too_large_unpacked() -> FileRefused:
    return FileRefused("too_large", phrase("file.unpacked", megabytes=MAX_UNPACKED_BYTES // 2**20))


def _measure(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        if "xl/workbook.xml" not in {member.filename.lower().replace("\\", "/") for member in members}:
            raise FileRefused("unsupported", phrase("file.other_archive"))
        if len(members) > _MAX_MEMBERS or sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            raise _too_large_unpacked()
        gauge = _Gauge()
        # Shared strings come first, as cells are charged for the strings they refer to.
        for member in sorted(members, key=lambda member: "sharedstrings" not in member.filename.lower()):
            # Reading checks the size that the archive declares against its checksum.
            data = archive.read(member)
            if member.filename.lower().endswith(".xml") or b"sheetData" in data:
                gauge.measure(data)


class _Gauge:
    """Counts rows, the range of filled cells, and the text that shared strings expand to."""

    def __init__(self) -> None:
        self._string_lengths: list[int] = []
        self._cells = self._rows = self._expanded = self._elements = 0

    def measure(self, xml: bytes) -> None:
        self._row = self._column = self._last_row = self._last_column = self._filled_row = 0
        self._reference: str | None = None
        self._shared = self._in_cell = False
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        parser.Parse(xml, True)
        self._cells += self._last_row * self._last_column

    def _refuse_doctype(self, *_: object) -> None:
        raise FileRefused("unreadable", phrase("file.doctype"))

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._elements += 1
        if self._elements > 3 * MAX_CELLS:
            raise _too_large_unpacked()
        match tag.rpartition(":")[2]:
            case "c":
                self._column += 1
                self._shared, self._in_cell = attributes.get("t") == "s", True
                if reference := _CELL_REFERENCE.fullmatch(attributes.get("r", "")):
                    self._column, self._row = _column_number(reference[1]), int(reference[2])
                elif "r" in attributes:
                    raise FileRefused("unreadable", phrase("file.no_address"))
            case "v" | "is" if self._in_cell:
                self._filled()
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            case "si":
                self._string_lengths.append(0)
                self._parser.CharacterDataHandler = self._string_text

    def _filled(self) -> None:
        self._parser.CharacterDataHandler = self._string_index if self._shared else None
        if self._row != self._filled_row:
            self._filled_row, self._rows = self._row, self._rows + 1
            if self._rows > MAX_FILLED_ROWS:
                raise too_many_rows()
        if self._row > self._last_row or self._column > self._last_column:
            self._last_row, self._last_column = max(self._row, self._last_row), max(self._column, self._last_column)
            check_range(self._last_row, self._last_column, self._cells)

    def _string_text(self, text: str) -> None:
        self._string_lengths[-1] += len(text)

    def _string_index(self, text: str) -> None:
        if text.strip().isdecimal() and int(text) < len(self._string_lengths):
            self._expanded += self._string_lengths[int(text)]
            if self._expanded > MAX_UNPACKED_BYTES:
                raise _too_large_unpacked()


def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number
