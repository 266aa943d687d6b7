"""The rule format: YAML read with its lines, and the pydantic models that it must fit."""
