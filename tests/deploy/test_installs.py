"""Installed outside the checkout, the service serves with its data and its page."""

import json
import shutil
import sys

from service.api.routes.examples import APPLICATION
from tests.support.server import ROOT, running
from tests.support.tools import package_index, run


def assert_serves(api, command, directory, environment=None):
    with running(command=command, cwd=directory, environment=environment) as server, server.client() as client:
        assert client.post("/v1/selections", json=APPLICATION).json() == api.select(APPLICATION)
        for path in ("/", "/static/main.js", "/docs", "/static/swagger-ui-bundle.js", "/openapi-3.0.json"):
            assert client.get(path).status_code == 200, path


def test_the_images_steps_and_command(api, tmp_path):
    """Follows the Dockerfile with no engine: /opt is a scratch directory, and this machine is the base image."""
    package_index()
    text = (ROOT / "deploy/Dockerfile").read_text().replace("\\\n", "").replace("/opt/", f"{tmp_path}/")
    steps = [line.split(" ", 1) for line in text.splitlines() if line and not line.startswith("#")]
    variables, command, directory = {}, [], tmp_path
    for verb, rest in steps:
        if verb == "ENV":
            variables |= dict(pair.split("=") for pair in rest.split())
        elif verb == "WORKDIR":
            directory = tmp_path / rest
            directory.mkdir()
        elif verb == "COPY" and not rest.startswith("--from"):
            *sources, target = rest.split()
            for source in sources:
                (shutil.copytree if (ROOT / source).is_dir() else shutil.copy)(ROOT / source, directory / target)
        elif verb == "RUN":
            run(directory, "sh", "-c", rest, variables=variables)
        elif verb in ("ENTRYPOINT", "CMD"):
            command += json.loads(rest)
    assert not dict(steps)["USER"].startswith(("0", "root"))
    # The last stage keeps only what it copies.
    for left_behind in tmp_path.iterdir():
        if str(left_behind) != dict(steps)["COPY"].split()[1]:
            shutil.rmtree(left_behind)
    assert_serves(api, command, tmp_path, variables | {"SHAFTFIT_HOST": "127.0.0.1"})


def test_from_a_git_url(api, tmp_path):
    package_index()
    run(tmp_path, sys.executable, "-m", "venv", "venv")
    pins = tmp_path / "pins.txt"
    lines = (ROOT / "requirements/run.txt").read_text().splitlines()
    pins.write_text("\n".join(line.removesuffix("\\") for line in lines if not line.startswith(" ")))
    run(tmp_path, tmp_path / "venv/bin/pip", "install", "--constraint", pins, f"git+{ROOT.as_uri()}")
    assert_serves(api, [tmp_path / "venv/bin/shaftfit", "serve"], tmp_path)
