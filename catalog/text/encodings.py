"""Which encoding bytes declare, by a byte-order mark or a charset label."""

import codecs

# The 32-bit marks come first, as UTF-32-LE's begins with UTF-16-LE's.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows writes its own supersets under these labels, and browsers read them so.
_SUPERSETS = {
    "shift_jis": "cp932",
    "iso8859-1": "cp1252",
    "ascii": "utf-8",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "big5": "cp950",
    "euc_kr": "cp949",
    "euc_jp": "euc_jis_2004",
}
_ALIASES = {
    "windows-31j": "cp932",
    "x-sjis": "cp932",
    "x-gbk": "gbk",
    "x-euc-jp": "euc_jp",
    "windows-949": "cp949",
    "windows-936": "gbk",
    "windows-950": "cp950",
    "windows-874": "cp874",
    "windows-932": "cp932",
    "unicode": "utf-16",
    "utf8bom": "utf-8",
    "utf-8-bom": "utf-8",
}
# Python also has codecs that are no charset, such as unicode_escape and zlib.
_CHARSET_FAMILIES = (
    "utf-8",
    "utf-16",
    "utf-32",
    "cp",
    "iso8859",
    "iso2022_jp",
    "euc_",
    "gb",
    "big5",
    "koi8",
    "mac-",
    "shift_jis",
    "tis-620",
)


def marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Text never holds NUL, so NULs on one side of the byte pairs mean UTF-16 with no mark.
    head = content[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 16 and min(even, odd) * 4 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def charset_codec(label: str) -> str | None:
    try:
        name = codecs.lookup(_ALIASES.get(label.lower(), label)).name
    except (LookupError, ValueError):
        return None
    name = _SUPERSETS.get(name, name)
    return name if name.startswith(_CHARSET_FAMILIES) else None
