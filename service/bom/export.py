"""Write the user's own rows back with the audit's columns added. No cell can become a formula."""

import csv
import datetime
import io
import re
from collections.abc import Iterator

import xlsxwriter

from schemas.bom import AuditLine
from service.bom.audit import AuditedSheet
from service.bom.headers import ADDED_PREFIX, is_added
from service.bom.sheets import Cell, cell_text

_ADDED = (
    "status",
    "order_code",
    "quantity",
    "allowed_torque_nm",
    "price_jpy",
    "total_price_jpy",
    "issues",
    "suggestions",
)
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
_DATE_FORMATS = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


def _added_cells(line: AuditLine) -> list[Cell]:
    figures = [getattr(line, name) for name in _ADDED[:-2]]
    return [
        *("" if figure is None else figure for figure in figures),
        " ".join(each.message for each in line.issues),
        " or ".join(each.order_code for each in line.suggestions),
    ]


def _annotated_rows(audited: AuditedSheet) -> Iterator[list[Cell]]:
    rows, header = audited.sheet.rows, audited.layout.header
    # The columns of an earlier audit are replaced, not repeated.
    stale = {at for at, title in enumerate(rows[header]) if is_added(title)} if header is not None else set()
    kept = [at for at in range(max(map(len, rows), default=0)) if at not in stale]
    titles: list[Cell] = [ADDED_PREFIX + name for name in _ADDED]
    lines = {line.row - 1: line for line in audited.lines}
    if header is None and lines:
        yield ["" for _ in kept] + titles
    for at, row in enumerate(rows):
        own = [row[column] if column < len(row) else "" for column in kept]
        yield own + (titles if at == header else _added_cells(lines[at]) if at in lines else [])


def write_csv(sheets: list[AuditedSheet]) -> bytes:
    """UTF-8 with a mark, which Excel needs. Several sheets follow each other, each under its name."""
    text = io.StringIO()
    # Quoting every cell keeps "a;=1" in one piece, whichever delimiter the reader's locale expects.
    writer = csv.writer(text, delimiter=";" if sheets[0].sheet.delimiter == ";" else ",", quoting=csv.QUOTE_ALL)
    filled = [audited for audited in sheets if audited.sheet.rows]
    for audited in filled:
        if len(filled) > 1:
            writer.writerow([_inert(audited.sheet.name or "")])
        writer.writerows([_inert(cell) for cell in row] for row in _annotated_rows(audited))
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: Cell) -> str:
    return "'" + cell if isinstance(cell, str) and _FORMULA_START.match(cell) else cell_text(cell)


def write_xlsx(sheets: list[AuditedSheet]) -> bytes:
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"constant_memory": True, "nan_inf_to_errors": True}) as workbook:
        # A fixed date keeps the bytes the same on every replica.
        workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})
        formats = {kind: workbook.add_format({"num_format": pattern}) for kind, pattern in _DATE_FORMATS.items()}
        # Stays text even when the user edits the cell.
        as_text = workbook.add_format({"quote_prefix": True})
        for audited in sheets:
            sheet = workbook.add_worksheet(
                _sheet_name(audited.sheet.name, {name.lower() for name in workbook.sheetnames})
            )
            for at, row in enumerate(_annotated_rows(audited)):
                for column, cell in enumerate(row):
                    if not isinstance(cell, str):
                        sheet.write(at, column, cell, formats.get(type(cell)))
                    elif cell.startswith("<r>") and cell.endswith("</r>"):
                        # XlsxWriter would take this for its own markup and write it unescaped.
                        sheet.write_rich_string(at, column, cell[0], cell[1], cell[2:])
                    elif cell:
                        sheet.write_string(at, column, cell, as_text if _FORMULA_START.match(cell) else None)
    return output.getvalue()


def _sheet_name(name: str | None, taken: set[str]) -> str:
    stem = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", name or "")[:31].strip("'") or "Parts list"
    candidates = (stem, *(f"{stem[:26]} {number}" for number in range(2, len(taken) + 3)))
    return next(each for each in candidates if each.lower() not in taken)
