"""Bundles and inputs to answers: look-up, formulas, notices and the trace."""
