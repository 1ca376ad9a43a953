"""A parts list as rows of cells, and the limits on its size."""

import datetime
from typing import Literal

from msgspec import Struct

from catalog.text.phrases import Phrase, phrase
from schemas.bom import MAX_CELL_LENGTH

MAX_FILE_BYTES = 10 * 2**20
MAX_LINES = 50_000
# Room for titles and headers, so that a list of exactly MAX_LINES is taken.
MAX_FILLED_ROWS = MAX_LINES + 500
MAX_COLUMNS = 1000
MAX_CELLS = 3_000_000
MAX_UNPACKED_BYTES = 100 * 2**20
MAX_SHEETS = 100

Cell = str | float | int | bool | datetime.datetime | datetime.date | datetime.time | datetime.timedelta


class Sheet(Struct, frozen=True):
    name: str | None
    # From row 1 and column A, so that positions are the spreadsheet's own.
    rows: list[list[Cell]]
    delimiter: str | None = None


class FileRefused(Exception):
    def __init__(self, kind: Literal["unreadable", "too_large", "unsupported"], cause: Phrase) -> None:
        super().__init__(cause)
        self.kind, self.cause = kind, cause


def too_many_rows() -> FileRefused:
    return FileRefused("too_large", phrase("file.too_many_rows", most=MAX_LINES))


def check_range(rows: int, columns: int, earlier_cells: int = 0) -> None:
    if columns > MAX_COLUMNS or earlier_cells + rows * columns > MAX_CELLS:
        raise FileRefused(
            "too_large",
            phrase("file.wide_range", rows=rows, columns=columns, most_columns=MAX_COLUMNS, most_cells=MAX_CELLS),
        )


def cell_too_long(row: int) -> FileRefused:
    return FileRefused("too_large", phrase("file.long_cell", row=row, most=MAX_CELL_LENGTH))


def cell_text(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and (not cell or cell.isspace())


def column_letter(column: int) -> str:
    earlier, last = divmod(column, 26)
    return (column_letter(earlier - 1) if earlier else "") + chr(ord("A") + last)
