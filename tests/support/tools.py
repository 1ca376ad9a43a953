"""Programs that some tests need and `make test` does not install."""

import os
import shutil

import pytest

from tests.support.server import ROOT


def _lacking(reason):
    # `.ci/run` installs them all, so there a skip would hide a fault.
    if os.environ.get("SHAFTFIT_TESTS_NEED_TOOLS"):
        pytest.fail(reason)
    pytest.skip(reason)


def program(*names):
    search = os.pathsep.join([os.environ["PATH"], "/usr/sbin"])
    found = next(filter(None, (shutil.which(name, path=search) for name in names)), None)
    return found or _lacking(f"{names[0]} is not installed; .ci/run shows how to install it")


def node_module(path):
    found = ROOT / "node_modules" / path
    return found if found.exists() else _lacking(f"node_modules/{path} is missing; run `npm ci`")


def package_index():
    if not os.environ.get("SHAFTFIT_TESTS_NEED_TOOLS"):
        pytest.skip("this downloads and installs packages; set SHAFTFIT_TESTS_NEED_TOOLS=1 to run it")
