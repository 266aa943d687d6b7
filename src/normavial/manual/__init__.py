"""The manual: Markdown pages and assets generated from the bundles, and their build with MkDocs."""
