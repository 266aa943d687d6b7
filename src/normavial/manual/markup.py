"""Write HTML in which every plain string stays text."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import TypeAlias

Content: TypeAlias = str | None | Iterable["Content"]


class Html(str):
    """Markup that is ready to be written. Any other string is escaped."""


def html(*parts: Content) -> Html:
    return Html("".join([_written(part) for part in parts]))


def _written(part: Content) -> str:
    if isinstance(part, str):
        return part if isinstance(part, Html) else escape(part)
    return "" if part is None else "".join([_written(each) for each in part])


def tag(name: str, /, *parts: Content, **attributes: str | int | None) -> Html:
    """`name` may carry classes, as `span.nv-badge`. An attribute that is None is left out."""
    name, *classes = name.split(".")
    written = f' class="{" ".join(classes)}"' if classes else ""
    for key, value in attributes.items():
        if value is not None:
            written += f' {key.replace("_", "-")}="{escape(str(value))}"'
    return Html(f"<{name}{written}>{_written(parts)}</{name}>")


def joined(separator: str, parts: Iterable[Content]) -> Html:
    return Html(_written(separator).join(filter(None, map(_written, parts))))


def bullets(entries: Iterable[Content], name: str = "ul") -> Html | None:
    written = [tag("li", entry) for entry in entries]
    return tag(name, written) if written else None


def facts(pairs: Iterable[tuple[str, Content]]) -> Html:
    """A description list, without the terms that have nothing to say."""
    return tag("dl.nv-facts", [(tag("dt", term), tag("dd", text)) for term, each in pairs if (text := html(each))])


def folded(summary: Content, *parts: Content) -> Html:
    return tag("details.nv-more", tag("summary", summary), parts)


def listing(head: Sequence[Content], rows: Iterable[Sequence[Content]], style: str = "nv-list") -> Html:
    """A plain table whose first column names each row."""
    body = [tag("tr", tag("th", row[0], scope="row"), [tag("td", cell) for cell in row[1:]]) for row in rows]
    titles = tag("thead", tag("tr", [tag("th", title, scope="col") for title in head]))
    return tag("div.nv-scroll", tag(f"table.nv-table.{style}", titles, tag("tbody", body)))


def markdown_text(text: str) -> str:
    """Text for a Markdown heading, in which nothing can be taken for markup."""
    return "".join(
        c if c.isalnum() or c in " ,.:;()/" or ord(c) > 160 else f"&#{ord(c)};" for c in " ".join(text.split())
    )
