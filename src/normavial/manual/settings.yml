# What every build of the manual shares. The generator adds the navigation, the styles and the scripts.
site_name: normavial
# Addresses end in .html, so that a downloaded manual also opens from a disk.
use_directory_urls: false
theme:
  name: material
  custom_dir: theme
  font: false
  favicon: assets/logo.svg
  features: [content.code.copy, navigation.footer]
  palette: {scheme: default, primary: custom, accent: custom}
# The manual has a search of its own.
plugins: []
exclude_docs: |
  /assets/javascripts/lunr/
  *.map
markdown_extensions:
  - attr_list
  - pymdownx.superfences
  - toc: {toc_depth: 3}
