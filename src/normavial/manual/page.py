"""One Markdown page in one language, with its links and the texts of rules."""

import json
import re
from html import escape
from urllib.parse import urlencode

from normavial.engine.catalog import LINK
from normavial.language import Json
from normavial.manual.edition import Edition
from normavial.manual.markup import Content, Html, html, markdown_text, tag
from normavial.manual.outline import address


class Page:
    """`path` has no language or extension, as `cl-redevu/min_radius`. So has any address given to `href`."""

    def __init__(self, edition: Edition, lang: str, path: str) -> None:
        self.edition, self.lang, self.path = edition, lang, path
        self.catalog, self.outline = edition.catalog, edition.outline
        self.root = "../" * (path.count("/") + 1)
        self.title = self.menu_title = ""
        self.hidden: list[str] = []
        self.below: list[Page] = []
        self.blocks: list[str] = []

    def say(self, es: str, en: str) -> str:
        return es if self.lang == "es" else en

    def sibling(self, path: str) -> "Page":
        return Page(self.edition, self.lang, path)

    def begin(self, title: str, menu_title: str | None = None) -> "Page":
        self.title, self.menu_title = title, menu_title or title
        self.heading(1, title, "page-top")
        return self

    def heading(self, level: int, text: str, anchor: str) -> None:
        self.blocks.append(f"{'#' * min(level, 6)} {markdown_text(text)} {{#{anchor}}}")

    def add(self, *parts: Content) -> None:
        """Raw HTML on one line, where Markdown changes nothing."""
        if written := html(parts):
            self.blocks.append(tag("div", written).replace("\n", "&#10;").replace("\r", "").replace("\t", "&#9;"))

    def part(self, title: str, anchor: str, *parts: Content) -> None:
        """A second-level heading with its content, if there is any."""
        if written := html(parts):
            self.heading(2, title, anchor)
            self.add(written)

    def markdown(self) -> str:
        # The theme writes titles as they come, so they are escaped here.
        meta = {"title": escape(" ".join(self.title.split())), "lang": self.lang, "hide": self.hidden}
        head = "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in meta.items())
        return f"---\n{head}---\n\n" + "\n\n".join(self.blocks) + "\n"

    def href(self, place: str) -> str:
        path, mark, anchor = place.partition("#")
        if path == self.path and anchor:
            return mark + anchor
        folder = self.path.rpartition("/")[0] + "/"
        relative = path.removeprefix(folder) if path.startswith(folder) else self.root[3:] + path
        return f"{relative}.html{mark}{anchor}"

    def to(self, place: str, *parts: Content) -> Html:
        return tag("a", parts, href=self.href(place))

    def link(self, item: Json, *parts: Content) -> Html:
        return self.to(self.outline.place(item), *(parts or [item["title"][self.lang]]))

    def to_calculator(self, item: Json, inputs: Json, *parts: Content) -> Html:
        query = urlencode({"rule": item["id"], **inputs})
        return tag("a", parts, href=f"{self.href(address(item))}?{query}#calc-{item['standard']}-{item['name']}")

    def cited_link(self, item: Json, with_standard: bool = False) -> Html:
        name = f"{self.name_of(item['origin'])}, " if with_standard else ""
        return html(self.link(item), " ", tag("span.nv-label", name + item["source"]["label"]))

    def name_of(self, standard: str) -> str:
        return str(self.catalog.heading(standard)["name"])

    def standard_link(self, standard: str) -> Html:
        return self.to(f"{self.catalog.standard_id(standard)}/index", self.name_of(standard))

    def prose(self, text: Json | None, item: Json) -> Html:
        """A text of `item`, with its values filled in and its references as links."""
        pieces: list[str] = re.split(LINK, self.catalog.with_values(text[self.lang], item, self.lang)) if text else []
        for place in range(1, len(pieces), 2):
            target = self.catalog.link(pieces[place], item["standard"])
            words = self.catalog.link_text(pieces[place], target, self.lang)
            pieces[place] = self.link(target, words.replace("\n", " ")) if target else words
        return html(pieces)

    def paragraphs(self, text: Json | None, item: Json) -> Html:
        return html(tag("p", Html(line)) for line in self.prose(text, item).split("\n") if line.strip())
