import subprocess
from contextlib import contextmanager

from tests.support.server import ROOT, Server, free_port
from tests.support.tools import program


@contextmanager
def nginx(directory, replica_ports, without=""):
    """The shipped configuration, on ports of our own."""
    site, port = (ROOT / "deploy/nginx.conf").read_text().replace(without, ""), free_port()
    for shipped, ours in zip((8000, 8001, 8002), (port, *replica_ports), strict=True):
        site = site.replace(f"127.0.0.1:{shipped}", f"127.0.0.1:{ours}")
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    config = f"daemon off; master_process off; pid pid; events {{}} http {{ access_log off; {scratch}\n{site} }}"
    (directory / "nginx.conf").write_text(config)
    process = subprocess.Popen([program("nginx"), "-p", directory, "-c", "nginx.conf", "-e", "error.log"])
    try:
        proxy = Server(process, port, directory / "error.log")
        proxy.wait_until_up()
        yield proxy
    finally:
        process.terminate()
        process.wait(30)
