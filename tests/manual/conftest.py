import functools
import http.server
import os
import shutil
import threading

import pytest

from normavial.cli import main


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium from PATH. CI may not skip it."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, chromium_sandbox=not as_root)
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def serve():
    """Serves a folder on loopback and gives its address, which ends in a slash."""
    servers = []

    def start(folder):
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(QuietHandler, directory=folder))
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        servers.append(server)
        return f"http://127.0.0.1:{server.server_port}/"

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture(scope="session")
def site(environment, tmp_path_factory):
    """The folder of the real manual, built once."""
    folder = tmp_path_factory.mktemp("site")
    assert main(["manual", "build", "--out", str(folder)]) == 0
    return folder


@pytest.fixture(scope="session")
def site_url(site, serve):
    return serve(site)


@pytest.fixture
def visit(browser):
    """Opens an address in a fresh browser context. A console error or a request to another host fails the test."""
    contexts, faults = [], []

    def open_page(url, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        home = "/".join(url.split("/")[:3]) + "/"

        def stop(route):
            faults.append(f"request to {route.request.url}")
            route.abort()

        page.route(lambda address: not address.startswith((home, "data:", "blob:")), stop)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
