"""Find catalog files and read them as TOML."""

import tomllib
from collections.abc import Iterable
from importlib import resources
from pathlib import Path
from typing import Any

from msgspec import Struct

from catalog.format.faults import Fault
from catalog.format.rows import FORMAT_VERSION
from catalog.text.code_pages import likely_encoding
from catalog.text.encodings import marked_encoding
from catalog.text.phrases import phrase
from catalog.text.quoting import described, printable


class Document(Struct, frozen=True):
    file: str
    built_in: bool
    tables: dict[str, Any]


def read_documents(directories: Iterable[Path], faults: list[Fault]) -> list[Document]:
    """The built-in files, then those of each directory, by name."""
    built_in = sorted((resources.files("catalog") / "data").iterdir(), key=lambda entry: entry.name)
    documents = [_parse(entry.name, entry.read_bytes(), True, faults) for entry in built_in]
    for directory in directories:
        try:
            paths = sorted(path for path in directory.iterdir() if not path.name.startswith("."))
            files = [path for path in paths if path.suffix.lower() == ".toml"]
            misnamed = [path for path in paths if path.name.lower().endswith(".toml.txt")]
            faults += [Fault(path.name, "", phrase("catalog.txt_ending")) for path in misnamed]
            if not files and not misnamed:
                faults.append(Fault(str(directory), "", phrase("catalog.no_files")))
            documents += [_parse(printable(path.name), path.read_bytes(), False, faults) for path in files]
        except OSError as error:
            faults.append(Fault(str(error.filename), "", phrase("catalog.unreadable", cause=error.strerror)))
    return [document for document in documents if document]


def _parse(file: str, content: bytes, built_in: bool, faults: list[Fault]) -> Document | None:
    try:
        tables = tomllib.loads(content.decode(marked_encoding(content) or likely_encoding(content)))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        cause = phrase("catalog.undecodable", line=line)
    except (ValueError, RecursionError) as error:
        cause = phrase("catalog.not_toml", cause=str(error))
    else:
        version = tables.pop("format_version", None)
        if type(version) is int and version == FORMAT_VERSION:
            return Document(file, built_in, tables)
        if type(version) is int and version > FORMAT_VERSION:
            cause = phrase("catalog.later_version", version=version, latest=FORMAT_VERSION)
        else:
            found = "" if version is None else phrase("catalog.other_version", version=described(version))
            cause = phrase("catalog.no_version", latest=FORMAT_VERSION, found=found)
    faults.append(Fault(file, "", cause))
    return None
