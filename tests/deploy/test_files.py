import subprocess

import yaml

from service.api.runtime.settings import OPTIONS, read_settings
from tests.support.server import BIN, ROOT

MANIFESTS = sorted((ROOT / "deploy/kubernetes").glob("*.yaml"))
BY_KIND = {each["kind"]: each for each in (yaml.safe_load(file.read_text()) for file in MANIFESTS)}
POD = BY_KIND["Deployment"]["spec"]["template"]


def test_hadolint_finds_nothing():
    run = subprocess.run([BIN / "hadolint", ROOT / "deploy/Dockerfile"], capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (0, "")


def test_the_manifests_are_valid():
    run = subprocess.run([BIN / "kubernetes-validate", "--strict", *MANIFESTS], capture_output=True, text=True)
    assert (run.returncode, run.stdout.count(" passed ")) == (0, 4), run.stdout


def test_the_manifests_name_each_other():
    labels = POD["metadata"]["labels"]
    assert BY_KIND["Service"]["spec"]["selector"] == labels
    assert BY_KIND["PodDisruptionBudget"]["spec"]["selector"]["matchLabels"] == labels
    target = BY_KIND["HorizontalPodAutoscaler"]["spec"]["scaleTargetRef"]
    assert target["name"] == BY_KIND[target["kind"]]["metadata"]["name"]


def test_the_pod_fits_the_service(client):
    (container,) = POD["spec"]["containers"]
    for probe in ("startupProbe", "readinessProbe", "livenessProbe"):
        assert client.get(container[probe]["httpGet"]["path"]).status_code == 200
    settings = read_settings(dict.fromkeys(OPTIONS), {each["name"]: each["value"] for each in container["env"]})
    assert settings.port == container["ports"][0]["containerPort"]
    assert 0 < settings.drain_seconds < POD["spec"]["terminationGracePeriodSeconds"] - 25
    assert container["securityContext"]["readOnlyRootFilesystem"]
    # Kubernetes would set SHAFTFIT_PORT=tcp://…, and the service would refuse to start.
    assert POD["spec"]["enableServiceLinks"] is False
