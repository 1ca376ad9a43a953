"""Read CSV and TSV."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from catalog.text.phrases import phrase
from schemas.bom import MAX_CELL_LENGTH
from service.bom.cells import CodeFinder
from service.bom.headers import header_score
from service.bom.sheets import MAX_FILLED_ROWS, Cell, FileRefused, Sheet, cell_too_long, check_range, too_many_rows

# The last never occurs, and stands for a list of one column.
_DELIMITERS = ("\t", ";", ",", "|", "\x00")
_DECLARED = re.compile(r'"?sep=([,;\t|])"?(?:\r\n|\r|\n)', re.IGNORECASE)
_SAMPLE_ROWS, _SAMPLE_CHARACTERS = 200, 100_000


def read_delimited(text: str, finder: CodeFinder) -> Sheet:
    # Excel hides this line, so it has no row number.
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        sample = text[:_SAMPLE_CHARACTERS]
        delimiter = max(_DELIMITERS, key=lambda each: _fitness(sample, each, finder))
    rows: list[list[Cell]] = []
    filled = width = 0
    try:
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True):
            rows.append([*row])
            filled += any(row)
            width = max(width, len(row), 1)
            if filled > MAX_FILLED_ROWS:
                raise too_many_rows()
            check_range(len(rows), width)
            if row and max(map(len, row)) > MAX_CELL_LENGTH:
                raise cell_too_long(len(rows))
    except csv.Error:
        detail = phrase("file.open_quote", row=len(rows) + 1)
        raise FileRefused("unreadable", detail) from None
    return Sheet(None, rows, delimiter)


def _fitness(sample: str, delimiter: str, finder: CodeFinder) -> tuple[int, int, int]:
    """The right delimiter cuts no code in two, shows the header, and gives rows of one width."""
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=True)
    rows = [row[:100] for row in islice(filter(any, reader), _SAMPLE_ROWS)]
    sound = sum(any(found.sound for cell in row for found in finder[cell]) for row in rows)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return sound, max((header_score([*row]) for row in rows), default=0), max(widths.values(), default=0)
