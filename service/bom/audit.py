"""Validate every coupling in a parts list."""

from collections import Counter

from msgspec import Struct

from catalog.model import Catalog
from catalog.text.phrases import phrase
from catalog.text.quoting import quoted
from schemas.bom import Audit, AuditLine, AuditQuery, AuditSummary, SheetLayout
from schemas.common import Issue
from service.bom.cells import CodeFinder, Found, read_quantity
from service.bom.delimited import read_delimited
from service.bom.encoding import decode_text
from service.bom.layout import Layout, find_layouts, sheet_label
from service.bom.sheets import (
    MAX_FILE_BYTES,
    MAX_LINES,
    Cell,
    FileRefused,
    Sheet,
    cell_text,
    column_letter,
    is_blank,
    too_many_rows,
)
from service.bom.workbook import read_workbook
from service.codes.reader import CodeReader
from service.messages.issues import issue

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": phrase("file.ole"),
    b"%PDF-": phrase("file.pdf"),
    b"\x1f\x8b": phrase("file.gzip"),
    b"<?xml": "XML",
    b"<html": "HTML",
    b"<!DOCTYPE": "HTML",
}


class AuditedSheet(Struct, frozen=True):
    sheet: Sheet
    layout: Layout
    lines: list[AuditLine]


def audit_file(
    catalog: Catalog, reader: CodeReader, content: bytes, query: AuditQuery, charset: str | None = None
) -> tuple[Audit, list[AuditedSheet]]:
    finder = CodeFinder(reader)
    sheets, issues = _read(content, query.encoding or charset, finder)
    layouts = find_layouts(sheets, finder, query)
    audited = []
    any_codes = any(layout.code_columns for layout in layouts)
    for sheet, layout in zip(sheets, layouts, strict=True):
        is_notes = any_codes and layout.header is None and not layout.code_columns
        if is_notes and layout.body:
            issues.append(issue("sheet_skipped", sheet=sheet_label(sheet), rows=len(layout.body)))
        issues += layout.issues
        audited.append(
            AuditedSheet(sheet, layout, [] if is_notes else [_line(sheet, layout, at, finder) for at in layout.body])
        )
    lines = [line for each in audited for line in each.lines]
    if len(lines) > MAX_LINES:
        raise too_many_rows()
    return Audit(_summary(lines), [_shown(each) for each in audited], issues, lines, catalog.version), audited


def _read(content: bytes, encoding: str | None, finder: CodeFinder) -> tuple[list[Sheet], list[Issue]]:
    if len(content) > MAX_FILE_BYTES:
        raise FileRefused("too_large", phrase("file.too_large", megabytes=MAX_FILE_BYTES // 2**20))
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return read_workbook(content), []
    for signature, name in _OTHER_FORMATS.items():
        if content.startswith(signature):
            raise FileRefused("unsupported", phrase("file.other_format", name=name))
    text, issues = decode_text(content, encoding)
    return [read_delimited(text, finder)], issues


def _cell(row: list[Cell], column: int) -> Cell:
    return row[column] if column < len(row) else ""


def _codes_in_row(row: list[Cell], layout: Layout, finder: CodeFinder) -> tuple[str, tuple[Found, ...]]:
    for column in layout.code_columns:
        if isinstance(cell := _cell(row, column), str) and (codes := finder[cell]):
            return cell, codes
    shown = _cell(row, layout.code_columns[0]) if layout.code_columns else next(c for c in row if not is_blank(c))
    return cell_text(shown), ()


def _line(sheet: Sheet, layout: Layout, at: int, finder: CodeFinder) -> AuditLine:
    row = sheet.rows[at]
    text, codes = _codes_in_row(row, layout, finder)
    counted = None if layout.quantity_column is None else _cell(row, layout.quantity_column)
    quantity = None if counted is None else read_quantity(counted)
    if not codes:
        return AuditLine(sheet.name, at + 1, text, "unrecognized", None, quantity, None, None, None, [], [])
    issues = (
        [issue("unreadable_quantity", text=quoted(cell_text(counted)))]
        if counted is not None and quantity is None
        else []
    )
    if len(codes) > 1:
        issues.insert(0, issue("several_codes", codes=", ".join(found.text for found in codes)))
        return AuditLine(sheet.name, at + 1, text, "invalid", None, quantity, None, None, None, issues, [])
    outcome = codes[0].outcome
    part = outcome.assembly.part if outcome.assembly else None
    price = part.price_jpy if part else None
    return AuditLine(
        sheet=sheet.name,
        row=at + 1,
        text=text,
        status=outcome.status,
        order_code=outcome.order_code,
        quantity=quantity,
        allowed_torque_nm=part.allowed_torque_nm if part else None,
        price_jpy=price,
        total_price_jpy=None if price is None or quantity is None else price * quantity,
        issues=outcome.issues + issues,
        suggestions=outcome.suggestions,
    )


def _summary(lines: list[AuditLine]) -> AuditSummary:
    counts = Counter(line.status for line in lines)
    totals = [line.total_price_jpy for line in lines if line.total_price_jpy is not None]
    return AuditSummary(
        len(lines),
        counts["valid"],
        counts["invalid"],
        counts["unverified"],
        counts["unrecognized"],
        len(totals),
        sum(totals),
    )


def _shown(audited: AuditedSheet) -> SheetLayout:
    layout = audited.layout
    return SheetLayout(
        sheet=audited.sheet.name,
        header_row=None if layout.header is None else layout.header + 1,
        code_column=column_letter(layout.code_columns[0]) if layout.code_columns else None,
        quantity_column=None if layout.quantity_column is None else column_letter(layout.quantity_column),
    )
