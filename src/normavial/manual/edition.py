"""One edition of the manual: the rules that it shows, and what its publisher has configured."""

import os
from dataclasses import dataclass
from urllib.parse import quote, urlsplit

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, excerpt
from normavial.manual.outline import Outline
from normavial.review.verify.sources import Passage, cited_lines, open_transcription
from normavial.store.folders import display_path, shipped


@dataclass(frozen=True)
class Publishing:
    sources: str | None = None
    repo_url: str | None = None
    branch: str = "main"
    site_url: str | None = None
    dated: bool = False  # the date was asked for, and is not just the day of the build

    def __post_init__(self) -> None:
        for url in filter(None, (self.repo_url, self.site_url)):
            if not _is_web_address(url):
                raise InvalidInput(
                    es=f"«{excerpt(url)}» no es una dirección web. Escríbala como https://example.org/normas.",
                    en=f"'{excerpt(url)}' is not a web address. Write it as https://example.org/standards.",
                )


def _is_web_address(url: str) -> bool:
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(parts.netloc) and not set(url) & set(' "<>\n')


class Edition:
    def __init__(self, kb: KnowledgeBase, publishing: Publishing) -> None:
        self.kb, self.publishing, self.catalog = kb, publishing, kb._catalog
        self.vocabulary = kb._library.vocabulary()
        self.outline = Outline(self.catalog)
        folders = {name: folder.path for name, folder in kb._library.folders.items()}
        self.own_folders = {name for name, path in folders.items() if os.path.dirname(path) != shipped("rules")}
        self._paths = {name: self._repository_path(name, path) for name, path in folders.items()}
        self._transcriptions = {
            name: open_transcription(publishing.sources, self.catalog.heading(name)) if publishing.sources else None
            for name in folders
        }

    def _repository_path(self, name: str, path: str) -> str | None:
        """The repository is the working folder. With no rules of its own, it is taken for that of the shipped ones."""
        if name in self.own_folders:
            return None if os.path.isabs(display_path(path)) else display_path(path)
        relative = f"rules/{os.path.basename(path)}"
        return relative if not self.own_folders or os.path.isdir(relative) else None

    def file_of(self, item: Json) -> str:
        return f"{self._paths[item['origin']] or item['origin']}/{item['file']}".removeprefix("./")

    def edit_url(self, item: Json) -> str | None:
        if not self.publishing.repo_url or not self._paths[item["origin"]]:
            return None
        path = quote(f"{self.publishing.branch}/{self.file_of(item)}")
        return f"{self.publishing.repo_url.rstrip('/')}/edit/{path}#L{item['file_line']}"

    def rule_folders(self, standard: str) -> list[str]:
        """What a reader passes to --rules to get the answers shown for this standard."""
        layers = self.kb._library.layers[standard]
        return [self._paths[each.id] or each.id for each in layers if each.id in self.own_folders]

    def passages(self, item: Json) -> list[Passage]:
        transcription = self._transcriptions[item["origin"]]
        return cited_lines(transcription, item) if transcription else []
