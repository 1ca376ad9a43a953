"""Turn the tables of catalog files into typed rows: join, correct, inherit, check."""

from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any, TypeVar, cast

import msgspec

from catalog.format.faults import Fault
from catalog.format.fields import FieldFault, check_fields
from catalog.format.rows import ROW_TYPES, Entry, Name, Row, Text
from catalog.loading.files import Document
from catalog.loading.wording import CORRECTED_BY, Wording
from catalog.text.phrases import Phrase, phrase
from catalog.text.quoting import nearest_hint, quoted

R = TypeVar("R", bound=Row)

_KINDS = {row_type: kind for kind, row_type in ROW_TYPES.items()}
_NOT_INHERITED = ("name", "source", "like", "mean_with")
_AVERAGED = ("inertia_kgm2", "mass_kg", "length_mm")


class _Correction(Entry, frozen=True):
    name: Name
    table: Name
    source: Text


@dataclass
class _Draft:
    file: str
    values: dict[str, Any]
    built_in: bool
    # Which file corrected which key, so that answers and faults can name it.
    corrected: dict[str, str] = field(default_factory=dict)


class Tables:
    """Every sound row by kind and name. Faults go to the list given."""

    def __init__(self, documents: list[Document], wording: Wording, faults: list[Fault]) -> None:
        self.faults, self._wording = faults, wording
        self._drafts: dict[str, dict[str, _Draft]] = {kind: {} for kind in ROW_TYPES}
        corrections = []
        for document in documents:
            for kind, label, values in self._flatten(document):
                if kind == "corrections":
                    corrections.append((document.file, label, values))
                else:
                    self._add(document, kind, label, values)
        for correction in corrections:
            self._correct(*correction)
        variants = self._drafts["variants"]
        self._drafts["variants"] = {name: self._inherit(name, draft, variants) for name, draft in variants.items()}
        self._rows = {kind: self._convert(kind) for kind in ROW_TYPES}

    def rows(self, row_type: type[R]) -> dict[str, R]:
        return cast(dict[str, R], self._rows[_KINDS[row_type]])

    def fault(self, row: Row, cause: Phrase) -> None:
        self.faults.append(self.located(row, cause))

    def located(self, row: Row, cause: Phrase) -> Fault:
        return Fault(self.files_of(row), f"{_KINDS[type(row)]} {quoted(row.name)}", cause)

    def is_built_in(self, row: Row) -> bool:
        return self._drafts[_KINDS[type(row)]][row.name].built_in

    def files_of(self, row: Row) -> Phrase | str:
        draft = self._drafts[_KINDS[type(row)]][row.name]
        first, *others = dict.fromkeys([draft.file, *draft.corrected.values()])
        return phrase("catalog.corrected_file", file=first, others=", ".join(others)) if others else first

    def refer(self, row: Row, key: str, name: str, row_type: type[R]) -> R | None:
        """The row that `key` names. One that exists but is faulty has been reported already."""
        kind = _KINDS[row_type]
        if name not in self._drafts[kind]:
            hint = nearest_hint(name, self._drafts[kind])
            self.fault(row, phrase("catalog.no_row", key=key, table=kind, name=quoted(name), hint=hint))
        return self.rows(row_type).get(name)

    def hub_groups(self) -> set[str]:
        """Every group named, by sound rows or faulty ones."""
        return {str(draft.values.get("group", name)) for name, draft in self._drafts["hubs"].items()}

    def _flatten(self, document: Document) -> list[tuple[str, str, dict[str, Any]]]:
        found = []
        kinds = [*ROW_TYPES, "corrections"]
        for kind, tables in document.tables.items():
            if kind not in kinds:
                self.faults.append(
                    Fault(
                        document.file,
                        "",
                        phrase("catalog.unknown_table", name=quoted(kind), hint=nearest_hint(kind, kinds)),
                    )
                )
                continue
            if not _is_table_list(tables):
                self.faults.append(Fault(document.file, kind, phrase("catalog.brackets", table=kind)))
                continue
            position = 0
            for table in tables:
                shared = {key: value for key, value in table.items() if key != "rows"}
                rows = table.get("rows", [{}])
                if not _is_table_list(rows):
                    self.faults.append(Fault(document.file, kind, phrase("catalog.rows_list")))
                    continue
                for row in rows:
                    position += 1
                    values = self._wording.applied(shared | row)
                    name = quoted(values["name"]) if "name" in values else f"#{position}"
                    found.append((kind, f"{kind} {name}", values))
        return found

    def _add(self, document: Document, kind: str, label: str, values: dict[str, Any]) -> None:
        name = values.get("name")
        if not isinstance(name, str):
            self.faults.append(Fault(document.file, label, phrase("catalog.no_name")))
            return
        if not document.built_in and isinstance(values.get("source"), str):
            values["source"] = f"{document.file}: {values['source']}"
        earlier = self._drafts[kind].get(name)
        if earlier is None:
            self._drafts[kind][name] = _Draft(document.file, values, document.built_in)
        elif earlier.file != document.file:
            self.faults.append(Fault(document.file, label, phrase("catalog.in_other_file", file=earlier.file)))
        elif twice := sorted(earlier.values.keys() & values.keys() - {"name", "source"}):
            self.faults.append(Fault(document.file, label, phrase("catalog.given_twice", keys=", ".join(twice))))
        else:
            earlier.values = values | earlier.values

    def _correct(self, file: str, label: str, values: dict[str, Any]) -> None:
        changes = values.pop("set", None)
        causes = [_at_key(error) for error in check_fields(values, _Correction)[1]]
        if not isinstance(changes, dict) or not changes or changes.keys() & {"name", "source"}:
            causes.append(phrase("catalog.empty_set"))
        elif not causes and values["table"] not in ROW_TYPES:
            causes.append(phrase("catalog.corrected_table", hint=nearest_hint(values["table"], ROW_TYPES)))
        elif not causes:
            drafts = self._drafts[values["table"]]
            targets = [draft for name, draft in drafts.items() if fnmatchcase(name, values["name"])]
            if not targets:
                hint = nearest_hint(values["name"], drafts)
                causes.append(phrase("catalog.corrected_name", table=values["table"], hint=hint))
            errors = check_fields(changes, ROW_TYPES[values["table"]])[1]
            causes += [_at_key(e, "/set") for e in errors if e.pointer.split("/")[1] in changes]
            for draft in [] if causes else targets:
                draft.values = draft.values | changes
                draft.corrected |= dict.fromkeys(changes, file)
        self.faults += [Fault(file, label, cause) for cause in causes]

    def _inherit(self, name: str, draft: _Draft, variants: dict[str, _Draft]) -> _Draft:
        bases = {}
        for key in ("like", "mean_with"):
            if isinstance(other := draft.values.get(key), str):
                if other in variants and "like" not in variants[other].values:
                    bases[key] = variants[other]
                else:
                    cause = phrase("catalog.like", key=key, name=quoted(other))
                    self.faults.append(Fault(draft.file, f"variants {quoted(name)}", cause))
        if "like" not in bases:
            return draft
        inherited = {key: value for key, value in bases["like"].values.items() if key not in _NOT_INHERITED}
        corrected = dict(bases["like"].corrected)
        if second := bases.get("mean_with"):
            inherited.pop("price_jpy", None)
            corrected |= {key: file for key, file in second.corrected.items() if key in _AVERAGED}
            for key in _AVERAGED:
                pair = (inherited.pop(key, None), second.values.get(key))
                if isinstance(pair[0], int | float) and isinstance(pair[1], int | float):
                    inherited[key] = float(f"{(pair[0] + pair[1]) / 2:.6g}")
        corrected = {key: file for key, file in corrected.items() if key in inherited and key not in draft.values}
        return _Draft(draft.file, inherited | draft.values, draft.built_in, corrected | draft.corrected)

    def _convert(self, kind: str) -> dict[str, Row]:
        rows = {}
        for name, draft in self._drafts[kind].items():
            values, errors = check_fields(draft.values, ROW_TYPES[kind])
            self.faults += [Fault(draft.file, f"{kind} {quoted(name)}", _at_key(e)) for e in errors]
            if not errors:
                row = msgspec.convert(values, ROW_TYPES[kind])
                words = self._wording.translated(CORRECTED_BY)
                notes = "".join(f"; {words.format(file=file)}" for file in dict.fromkeys(draft.corrected.values()))
                rows[name] = msgspec.structs.replace(row, source=row.source + notes)
        return rows


def _at_key(fault: FieldFault, root: str = "") -> Phrase:
    return phrase("catalog.at_key", key=(root + fault.pointer)[1:], cause=fault.cause)


def _is_table_list(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)
