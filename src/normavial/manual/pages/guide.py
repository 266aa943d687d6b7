"""The written guide of `docs/`, under both languages so that the switch stays on the page."""

import re
from pathlib import Path
from urllib.parse import quote

from normavial.manual.markup import tag
from normavial.manual.page import Page
from normavial.store.folders import shipped

# Pages that are not named here follow these, in alphabetical order.
_ORDER = (
    "index commands python arrays solving http checking format amending verifying auditing "
    "manual calculators architecture bundle limits performance"
)

# Code is matched first, so that what looks like a link inside it is passed over.
_CODE_OR_LINK = re.compile(r"(?ms:^```.*?^```)|`[^`\n]*`|\[([^\]\n]*)\]\(([^):#\s]+)(#[^)\s]*)?\)")


def guide_page(home: Page) -> Page:
    order = _ORDER.split()
    found = sorted(Path(shipped("docs")).glob("*.md"))
    found.sort(key=lambda file: order.index(file.stem) if file.stem in order else len(order))
    pages = [_page(home, file) for file in found]
    if not pages or pages[0].path != "guide/index":
        pages.insert(0, home.sibling("guide/index").begin(home.say("Guía", "Guide")))
        pages[0].add(tag("ul", [tag("li", pages[0].to(each.path, each.title)) for each in pages[1:]]))
    first, *first.below = pages
    first.menu_title = home.say("Guía del programa (en inglés)", "Guide to the software")
    pages[-1].hidden = ["footer"]
    return first


def _page(home: Page, file: Path) -> Page:
    page, text = home.sibling(f"guide/{file.stem}"), file.read_text("utf-8")
    heading = re.search(r"^# (.+)", text, re.MULTILINE)
    page.title = page.menu_title = heading[1].replace("`", "") if heading else file.stem
    if page.lang == "es":
        page.add(tag("p.nv-standing", "La guía del programa está escrita en inglés."))
    publishing = page.edition.publishing

    def link(match: re.Match[str]) -> str:
        """A file outside `docs/` is not on the site: it is in the repository, if there is one."""
        words, target, anchor = match.groups("")
        outside = target.startswith("../")
        if not outside and (file.parent / target).exists():
            return match[0]
        if not (outside and publishing.repo_url) or page.edition.own_folders:
            return words
        return f"[{words}](<{publishing.repo_url.rstrip('/')}/blob/{quote(publishing.branch)}/{target[3:]}{anchor}>)"

    page.blocks.append(_CODE_OR_LINK.sub(link, text))
    return page


def guide_assets() -> dict[str, bytes]:
    """Whatever else lies in `docs/`, such as pictures, by its path under the guide."""
    folder = Path(shipped("docs"))
    found = [file for file in folder.rglob("[!.]*") if file.is_file() and file.suffix != ".md"]
    return {f"guide/{file.relative_to(folder).as_posix()}": file.read_bytes() for file in found}
