"""Auditing a parts list."""

from typing import Annotated, Literal

from msgspec import Meta

from schemas.codes import Status, Suggestions
from schemas.common import CatalogVersion, Input, Issues, Output, doc, sized

MAX_CELL_LENGTH = 32_767

AuditFormat = Literal["json", "csv", "xlsx"]
Encoding = Literal["utf-8", "utf-16", "cp932", "cp1252"]
CellText = Annotated[str, Meta(max_length=MAX_CELL_LENGTH)]


class AuditQuery(Input, frozen=True):
    column: (
        Annotated[str, sized("The code column: its header, letter or number. Default: by content.", 1, 200)] | None
    ) = None
    quantity_column: Annotated[str, sized("The quantity column, likewise. Default: by header.", 1, 200)] | None = None
    encoding: Annotated[Encoding, doc("Of a text file with no byte-order mark. Default: detected.")] | None = None
    format: (
        Annotated[
            AuditFormat, doc("csv and xlsx return your own rows with columns added. Default: by Accept, else json.")
        ]
        | None
    ) = None


class AuditLine(Output, frozen=True):
    """One row of the list."""

    sheet: Annotated[CellText | None, doc("The worksheet; null for a text file.")]
    row: Annotated[int, doc("The row, as a spreadsheet numbers it.")]
    text: Annotated[CellText, doc("The cell that was read. Spans point into it.")]
    status: Status
    order_code: Annotated[str | None, doc("The canonical form, if valid or unverified.")]
    quantity: Annotated[int | None, doc("How many; null if not given or not readable.")]
    allowed_torque_nm: Annotated[float | None, doc("What the part carries with its bores.")]
    price_jpy: Annotated[int | None, doc("The list price of one.")]
    total_price_jpy: Annotated[int | None, doc("The list price times the quantity.")]
    issues: Issues
    suggestions: Suggestions


class AuditSummary(Output, frozen=True):
    """The list in figures."""

    lines: Annotated[int, doc("How many lines there are.")]
    valid: Annotated[int, doc("How many are valid.")]
    invalid: Annotated[int, doc("How many are invalid.")]
    unverified: Annotated[int, doc("How many are unverified.")]
    unrecognized: Annotated[int, doc("How many are other parts.")]
    priced_lines: Annotated[int, doc("How many have both a list price and a quantity.")]
    total_price_jpy: Annotated[int, doc("The sum over those lines.")]


class SheetLayout(Output, frozen=True):
    """How one sheet was read."""

    sheet: Annotated[CellText | None, doc("The worksheet; null for a text file.")]
    header_row: Annotated[int | None, doc("The header's row. Rows above it are titles, not lines.")]
    code_column: Annotated[str | None, doc("The letter of the code column.")]
    quantity_column: Annotated[str | None, doc("The letter of the quantity column.")]


class Audit(Output, frozen=True):
    """A verdict on every row of a parts list."""

    summary: Annotated[AuditSummary, doc("Counts and the total price.")]
    sheets: Annotated[list[SheetLayout], doc("How each sheet was read.")]
    issues: Issues
    lines: Annotated[list[AuditLine], doc("Every row below the header that is not empty.")]
    catalog_version: CatalogVersion
