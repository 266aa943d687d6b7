"""The command, and the server on a real socket."""

import json
import subprocess
import sys
import threading
import urllib.request
from concurrent.futures import ThreadPoolExecutor

from fastapi.testclient import TestClient

from normavial.server.app import create_app

RULE = "/v1/rules/cl-redevu/min_radius"
QUESTION = {"inputs": {"design_speed": 50, "max_superelevation": 4}}


def test_it_listens_on_loopback_and_answers(url):
    assert url.startswith("http://127.0.0.1:")
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"{url}{RULE}/evaluate", json.dumps(QUESTION).encode()) as response:
        assert json.load(response)["value"] == 85


def test_a_slow_request_does_not_stall_the_others(kb, monkeypatch):
    from normavial.server import workers

    started, released, within = threading.Event(), threading.Event(), workers.within

    def held_back(*arguments):
        started.set()
        assert released.wait(60)
        return within(*arguments)

    monkeypatch.setattr(workers, "within", held_back)
    with TestClient(create_app(kb)) as client, ThreadPoolExecutor(1) as pool:  # one event loop for both requests
        slow = pool.submit(client.post, f"{RULE}/batch", json={"rows": [QUESTION["inputs"]]})
        assert started.wait(60)
        assert client.post(f"{RULE}/evaluate", json=QUESTION).json()["value"] == 85
        assert not slow.done()
        released.set()
        assert slow.result().json()["results"][0]["value"] == 85


def test_a_wrong_call_is_refused_with_its_cause(run, url, tmp_path):
    for words, cause in (
        (["--port", url.rpartition(":")[2]], "Cannot listen on"),
        (["--port", "70000"], "Cannot listen on"),
        (["--manual", tmp_path], "normavial manual build"),
        (["--max-rows", "0"], "--max-rows"),
    ):
        code, _, err = run("serve", *words)
        assert code == 2 and cause in err


def test_a_missing_extra_is_named(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    code, _, err = run("serve")
    assert code == 2 and 'pip install "normavial[server]"' in err


def test_schemathesis_finds_no_server_error(url, tmp_path):
    """The general routes and a few rules. Leave out the filter to try every rule."""
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{url}/openapi.json", "--seed", "1"]
    command += ["--include-path-regex", r"\{|/v1/\w+$|health|/(min_radius|corner_curve)/"]
    command += ["--phases", "examples,fuzzing", "--max-examples", "12", "--generation-database", "none"]
    command += ["--checks", "not_a_server_error,status_code_conformance,response_schema_conformance"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
