# `mkdocs serve` and `mkdocs build` in a checkout. The hook generates every page; see docs/manual.md.
INHERIT: src/normavial/manual/settings.yml
theme:
  custom_dir: src/normavial/manual/theme
hooks: [src/normavial/manual/hook.py]
watch: [rules]
# repo_url: https://example.org/owner/repository   # gives each item an edit link
# site_url: https://example.org/manual/
extra:
  branch: main
  rules: []      # folders of further standards or overlays
  sources: null  # a folder of transcriptions, to show the passages cited
