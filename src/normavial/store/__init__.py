"""Where bundles come from: rule folders on disk, compiled once and cached by content."""
