"""Find a sheet's header, its code column and its quantity column."""

from collections import Counter
from collections.abc import Iterable

from msgspec import Struct

from catalog.text.phrases import phrase
from catalog.text.quoting import quoted
from schemas.bom import AuditQuery
from schemas.common import Issue
from service.bom.cells import CodeFinder
from service.bom.headers import header_key, header_score, is_added, quantity_columns
from service.bom.sheets import Cell, FileRefused, Sheet, cell_text, column_letter, is_blank
from service.messages.issues import issue
from service.messages.refusals import Contradiction, field_error
from service.messages.sentences import say

_HEADER_WITHIN_ROWS = 100
# A column with fewer codes than this share of the best one's is a remark, not a rival.
_RIVAL_SHARE = 0.25


class Layout(Struct, frozen=True):
    """Rows and columns count from 0."""

    header: int | None
    # The rows below the header that are not empty.
    body: list[int]
    # The code column, then any others to try in a row where it holds no code.
    code_columns: list[int]
    quantity_column: int | None
    issues: list[Issue]


def sheet_label(sheet: Sheet) -> str:
    return say("list.the_list") if sheet.name is None else say("list.sheet", name=quoted(sheet.name))


class _Heading(Struct, frozen=True):
    header: int | None
    titles: list[Cell]
    body: list[int]
    # The column that each query parameter names, where this sheet has it.
    named: dict[str, int | None]


def find_layouts(sheets: list[Sheet], finder: CodeFinder, query: AuditQuery) -> list[Layout]:
    names = {"column": query.column, "quantity_column": query.quantity_column}
    headings = [_heading(sheet, finder, names) for sheet in sheets]
    if not any(heading.body or heading.header is not None for heading in headings):
        raise FileRefused("unreadable", phrase("file.empty"))
    lacking = [
        field_error(f"/{key}", "list.no_column", name=quoted(name))
        for key, name in names.items()
        if name and all(heading.named[key] is None for heading in headings)
    ]
    if lacking:
        raise Contradiction(lacking)
    return [_layout(sheet, heading, finder) for sheet, heading in zip(sheets, headings, strict=True)]


def _heading(sheet: Sheet, finder: CodeFinder, names: dict[str, str | None]) -> _Heading:
    filled = [at for at, row in enumerate(sheet.rows) if not all(map(is_blank, row))]
    header = _header_row(sheet, filled, finder, names.values())
    titles = sheet.rows[header] if header is not None else []
    body = [at for at in filled if header is None or at > header]
    width = max(map(len, sheet.rows), default=0)
    return _Heading(header, titles, body, {key: _named_column(name, titles, width) for key, name in names.items()})


def _layout(sheet: Sheet, heading: _Heading, finder: CodeFinder) -> Layout:
    titles, code, quantity = heading.titles, heading.named["column"], heading.named["quantity_column"]
    code_columns = _code_columns(sheet, heading.body, titles, finder) if code is None else [code]
    issues = []
    if quantity is None:
        found = quantity_columns(titles)
        if len(found) == 1:
            quantity = found[0]
        elif found:
            headers = ", ".join(quoted(titles[at]) for at in found[:5])
            issues.append(issue("several_quantity_columns", sheet=sheet_label(sheet), headers=headers))
        elif code_columns:
            issues.append(issue("no_quantity_column", sheet=sheet_label(sheet)))
    return Layout(heading.header, heading.body, code_columns, quantity, issues)


def _header_row(sheet: Sheet, filled: list[int], finder: CodeFinder, names: Iterable[str | None]) -> int | None:
    """The likeliest row above the first code. A title may name a code, but then it stands alone in its row."""
    asked = {header_key(name) for name in names if name and not name.isdecimal()} - {""}
    best, best_score = None, 0
    for at in filled[:_HEADER_WITHIN_ROWS]:
        cells = [cell for cell in sheet.rows[at] if not is_blank(cell)]
        codes = [found for cell in cells if isinstance(cell, str) for found in finder[cell] if found.has_bores]
        if codes and (len(cells) > 1 or codes[0].whole or best is not None):
            break
        score = header_score(cells) + sum(len(key) > 1 and key in asked for key in map(header_key, cells))
        if score > best_score:
            best, best_score = at, score
    return best


def _named_column(name: str | None, titles: list[Cell], width: int) -> int | None:
    if name is None:
        return None
    name = name.strip()
    for matches in (
        [at for at, title in enumerate(titles) if cell_text(title).strip() == name],
        [at for at, title in enumerate(titles) if header_key(name) and header_key(title) == header_key(name)],
        [at for at in range(width) if name.upper() in (column_letter(at), str(at + 1))],
    ):
        if len(matches) == 1:
            return matches[0]
    return None


def _code_columns(sheet: Sheet, body: list[int], titles: list[Cell], finder: CodeFinder) -> list[int]:
    added = {at for at, title in enumerate(titles) if is_added(title)}
    whole: Counter[int] = Counter()
    inside: Counter[int] = Counter()
    models: Counter[int] = Counter()
    for at in body:
        for column, cell in enumerate(sheet.rows[at]):
            if isinstance(cell, str) and cell and column not in added and (codes := finder[cell]):
                (models if not codes[0].has_bores else whole if codes[0].whole else inside)[column] += 1
    counts = whole or inside or models
    rivals = [column for column, count in counts.items() if count >= _RIVAL_SHARE * max(counts.values())]
    if len(rivals) > 1:
        names = " and ".join(
            column_letter(at) + (f" ({quoted(titles[at])})" if at < len(titles) and not is_blank(titles[at]) else "")
            for at in sorted(rivals)[:8]
        )
        raise Contradiction.at(
            "/column", "list.rival_columns", sheet=sheet_label(sheet), columns=names, first=column_letter(min(rivals))
        )
    return list(dict.fromkeys(column for each in (whole, inside, models) for column, _ in each.most_common()))
