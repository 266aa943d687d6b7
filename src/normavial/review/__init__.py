"""For editors: validate, verify, audit and diff."""
