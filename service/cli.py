"""The `shaftfit` command. It exits with 0 for success, 1 for faults found, and 2 when it could not run."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import get_args

from catalog.loading.faults import CatalogError
from catalog.loading.loader import load_catalog
from catalog.sheets.limits import MAX_FILE_BYTES, Budget, FileRefused
from schemas.bom import AuditQuery, LevelReading
from service.api.runtime.settings import OPTIONS, Settings, read_settings, variable
from service.bom.audit import audit_file
from service.bom.export import write_audit
from service.bom.report import format_report, terminal_safe
from service.messages.refusals import Contradiction, describe_fault
from service.messages.sentences import render
from service.services import Services


def _add_setting(parser: argparse.ArgumentParser, name: str) -> None:
    convert, meaning = OPTIONS[name]
    default = getattr(Settings(), name)
    is_list = isinstance(default, tuple)
    parser.add_argument(
        f"--{name.replace('_', '-')}",
        type=convert,
        action="append" if is_list else "store",
        help=f"{meaning} ({variable(name)}; default: {'none' if is_list else default})",
    )


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("shaftfit", description="Select shaft couplings and validate their order codes.")
    parser.add_argument("--version", action="version", version=f"shaftfit {version('shaftfit')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serve = commands.add_parser("serve", help="serve the API and the configurator")
    serve.set_defaults(run=_serve)
    for name in OPTIONS:
        _add_setting(serve, name)

    audit = commands.add_parser("audit", help="validate the couplings in a parts list; exits 1 if a line is invalid")
    audit.set_defaults(run=_audit)
    audit.add_argument("file", type=Path, help="a spreadsheet or a text table")
    audit.add_argument("--column", help="the code column: its header, letter or number")
    audit.add_argument("--quantity-column", help="the quantity column, likewise")
    audit.add_argument("--encoding", help="of a text file with no byte-order mark, by any usual name")
    audit.add_argument("--level-column", help="the column of levels, or of numbers like 1.2")
    audit.add_argument("--levels", choices=get_args(LevelReading), help="whether to multiply through the parents")
    audit.add_argument("--format", choices=("table", "json", "csv", "xlsx"), default="table", help="default: table")
    audit.add_argument("--output", type=Path, help="write to this file, not to standard output")
    _add_setting(audit, "catalog")

    catalog = commands.add_parser("catalog", help="work with catalog files")
    check = catalog.add_subparsers(required=True, metavar="COMMAND").add_parser(
        "check", help="report every fault; exits 1 if any"
    )
    check.set_defaults(run=_check_catalog)
    check.add_argument("directories", type=Path, nargs="+", metavar="DIR")

    openapi = commands.add_parser("openapi", help="write the OpenAPI 3.1, 3.0 and 2.0 documents")
    openapi.set_defaults(run=_write_contract)
    openapi.add_argument("directory", type=Path, nargs="?", default=Path("openapi"), help="default: openapi")
    return parser


def _serve(arguments: argparse.Namespace) -> int:
    # Imported here, so that the other commands start without the web stack.
    from service.api.runtime.server import serve

    settings = read_settings(vars(arguments), os.environ)
    # Bad data stops the start here, with one clear report and not one from each worker.
    load_catalog(settings.catalog)
    serve(settings)
    return 0


def _audit(arguments: argparse.Namespace) -> int:
    if arguments.format == "xlsx" and arguments.output is None and sys.stdout.isatty():
        raise argparse.ArgumentTypeError("--format xlsx needs --output FILE")
    with arguments.file.open("rb") as file:
        content = file.read(MAX_FILE_BYTES + 1)
    services = Services(load_catalog(read_settings(vars(arguments), os.environ).catalog))
    query = AuditQuery(**{name: getattr(arguments, name) for name in AuditQuery.__struct_fields__ if name != "format"})
    audit, sheets = audit_file(services.reader, content, query)
    result = io.BytesIO()
    if arguments.format == "table":
        result.write(format_report(audit).encode("utf-8" if arguments.output else sys.stdout.encoding, "replace"))
    else:
        write_audit(arguments.format, audit, sheets, result, Budget())
        result.write(b"\n" * (arguments.format == "json"))
    if arguments.output:
        arguments.output.write_bytes(result.getbuffer())
    else:
        sys.stdout.buffer.write(result.getbuffer())
    return 1 if audit.summary.invalid else 0


def _check_catalog(arguments: argparse.Namespace) -> int:
    try:
        catalog = load_catalog(arguments.directories)
    except CatalogError as error:
        print(
            *(terminal_safe(describe_fault(fault)) for fault in error.faults), f"Faults: {len(error.faults)}.", sep="\n"
        )
        return 1
    print(
        f"No faults. With the built-in files: {len(catalog.series)} series, {len(catalog.models)} models, "
        f"{len(catalog.clamp_elements)} clamp elements; catalog_version {catalog.version}."
    )
    return 0


def _write_contract(arguments: argparse.Namespace) -> int:
    from service.api.contract.document import CONTRACT_FILES

    arguments.directory.mkdir(parents=True, exist_ok=True)
    for name, document in CONTRACT_FILES.items():
        (arguments.directory / name).write_bytes(document(""))
        print(arguments.directory / name)
    return 0


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        return int(arguments.run(arguments))
    except CatalogError as error:
        causes = [describe_fault(fault) for fault in error.faults]
    except Contradiction as error:
        causes = [str(error).replace("?column=", "--column ")]
    except FileRefused as error:
        causes = [render(error.cause)]
    except argparse.ArgumentTypeError as error:
        causes = [str(error)]
    except OSError as error:
        causes = [f"{error.filename}: {error.strerror}" if error.filename else str(error)]
    for cause in causes:
        print(f"shaftfit: {terminal_safe(cause)}", file=sys.stderr)
    return 2
