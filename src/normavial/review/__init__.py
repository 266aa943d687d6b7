"""For editors: validate, verify, audit, diff and new."""
