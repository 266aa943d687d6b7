import functools
import http.server
import os
import shutil
import threading
from html.parser import HTMLParser

import pytest

from normavial.cli import main
from normavial.knowledge import open_library
from normavial.store.folders import shipped


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass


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


class Element:
    """Just enough of a DOM to ask a generated page what it shows."""

    def __init__(self, name, attributes=()):
        self.name, self.attributes, self.children = name, dict(attributes), []

    def all(self, name=None, **wanted):
        found = []
        for child in self.children:
            if isinstance(child, Element):
                given = {key: child.attributes.get(key.replace("_", "-")) for key in wanted}
                if name in (None, child.name) and all(
                    given[key] is not None if value is True else given[key] == value for key, value in wanted.items()
                ):
                    found.append(child)
                found += child.all(name, **wanted)
        return found

    def one(self, name=None, **wanted):
        (found,) = self.all(name, **wanted)
        return found

    @property
    def text(self):
        return "".join(child if isinstance(child, str) else child.text for child in self.children)


class Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("page")]

    def handle_starttag(self, name, attributes):
        self.open[-1].children.append(element := Element(name, attributes))
        if name not in ("meta", "link", "input", "img", "br", "hr"):
            self.open.append(element)

    def handle_endtag(self, name):
        if self.open[-1].name == name:
            self.open.pop()

    def handle_data(self, data):
        self.open[-1].children.append(data)


@pytest.fixture(scope="session")
def parse():
    def read(markup):
        reader = Reader()
        reader.feed(markup.decode() if isinstance(markup, bytes) else markup)
        return reader.open[0]

    return read


@pytest.fixture
def alone(tmp_path):
    """Opens some folders with the shared quantities but none of the shipped standards, for a quick manual."""
    base = tmp_path / "base"
    shutil.copytree(os.path.join(shipped("rules"), "vocabulary"), base / "vocabulary")
    return lambda *folders, **options: open_library(folders, base, **options)
