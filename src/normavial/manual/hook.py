"""The MkDocs hook of a checkout: it hands MkDocs what the generator writes."""

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files

from normavial.errors import NormavialError
from normavial.knowledge import load
from normavial.manual.edition import Publishing
from normavial.manual.site import generate


def on_files(files: Files, config: MkDocsConfig) -> Files:
    options = config.extra
    try:
        publishing = Publishing(options.get("sources"), config.repo_url, options.get("branch", "main"))
        site = generate(load(options.get("rules")), publishing)
    except NormavialError as error:
        raise PluginError(str(error)) from None
    config.update(site.settings | {"extra": {**options, **site.settings["extra"]}})
    theme = [file for file in files if file.src_dir != config.docs_dir]
    return Files([*theme, *(File.generated(config, path, content=data) for path, data in site.files.items())])
