"""The pages of the manual, one module a kind."""
