import re
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient

from normavial.server.app import create_app


@pytest.fixture(scope="session")
def client(kb):
    return TestClient(create_app(kb))


@pytest.fixture(scope="session")
def api(client):
    return client.get("/openapi.json").json()


@pytest.fixture(scope="session")
def url(environment):
    """The address of `normavial serve`, running as users run it."""
    command = [sys.executable, "-m", "normavial", "serve", "--port", "0", "--jobs", "1"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield next(found[0] for line in server.stderr if (found := re.search(r"http://[\d.:]+", line)))
        finally:
            server.terminate()
        assert "Traceback" not in server.stderr.read()
