"""An audit as a table for the terminal."""

import unicodedata

from schemas.bom import Audit, AuditLine

_WIDEST_CODE = 44


def terminal_safe(text: str) -> str:
    """Without the control and direction characters by which a cell could rewrite the screen."""
    return "".join(" " if unicodedata.category(char) in ("Cc", "Cf", "Zl", "Zp") else char for char in text)


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def _cells(line: AuditLine, with_sheet: bool) -> list[str]:
    code = (line.order_code or line.text).strip()
    figures = (line.quantity, line.allowed_torque_nm, line.total_price_jpy)
    return [
        terminal_safe(f"{line.sheet}:{line.row}" if with_sheet else str(line.row)),
        line.status,
        terminal_safe(code if len(code) <= _WIDEST_CODE else code[: _WIDEST_CODE - 1] + "…"),
        *("" if figure is None else f"{figure:,.12g}" for figure in figures),
    ]


def format_report(audit: Audit) -> str:
    titles = ["Row", "Status", "Code", "Qty", "N·m", "JPY"]
    table = [titles, *(_cells(line, len(audit.sheets) > 1) for line in audit.lines)]
    widths = [max(_width(row[column]) for row in table) for column in range(len(titles))]
    text = []
    for row, line in zip(table, [None, *audit.lines], strict=True):
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        text.append(
            "  ".join(
                cell + gap if at < 3 else gap + cell for at, (cell, gap) in enumerate(zip(row, gaps, strict=True))
            ).rstrip()
        )
        if line:
            notes = [f"{each.severity}: {each.message}" for each in line.issues if each.severity != "info"]
            notes += [f"try {each.order_code}: {each.reason}" for each in line.suggestions]
            text += [" " * (widths[0] + 2) + terminal_safe(note) for note in notes]
    summary = audit.summary
    text += [
        "",
        *(terminal_safe(f"{each.severity}: {each.message}") for each in audit.issues),
        f"{summary.lines} lines: {summary.valid} valid, {summary.invalid} invalid, {summary.unverified} unverified, "
        f"{summary.unrecognized} other parts.",
        f"List price of the {summary.priced_lines} priced lines: {summary.total_price_jpy:,} JPY.",
    ]
    return "\n".join(text) + "\n"
