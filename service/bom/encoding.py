"""Decode a text file that may not say how it is encoded."""

import re

from catalog.text.code_pages import likely_encoding
from catalog.text.encodings import marked_encoding
from catalog.text.phrases import phrase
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
        detail = phrase("file.undecodable", line=line, encoding=encoding)
        raise FileRefused("unreadable", detail) from None
    if _CONTROL.search(text):
        raise FileRefused("unsupported", phrase("file.binary"))
    # DOS-era exports end in Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a"), issues
