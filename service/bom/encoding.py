"""Decode a text file that may not say how it is encoded."""

import re

from catalog.text.code_pages import likely_encoding
from catalog.text.encodings import marked_encoding
from schemas.common import Issue
from service.bom.sheets import FileRefused
from service.messages.issues import issue

_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_NAMES = {"cp932": "Shift_JIS (cp932)", "cp1252": "Windows-1252 (cp1252)"}


def decode_text(content: bytes, declared: str | None) -> tuple[str, list[Issue]]:
    encoding, issues = marked_encoding(content) or declared, []
    if encoding is None:
        encoding = likely_encoding(content)
        if encoding in _NAMES:
            issues.append(issue("encoding_assumed", encoding=_NAMES[encoding]))
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        detail = f"Line {line} is not {encoding}, or the file is not text. Save it as UTF-8 CSV or as XLSX."
        raise FileRefused("unreadable", detail) from None
    if _CONTROL.search(text):
        raise FileRefused("unsupported", "The file holds binary data. Send CSV, TSV or XLSX.")
    # DOS-era exports end in Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a"), issues
