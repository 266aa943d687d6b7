PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: demo test lint format schemas manual bench

demo: .venv/core  ## Answer a real question
	$(BIN)/normavial eval es-oc132/turning_roadway_width radius=30 operation=one_lane_passing traffic=mixed curbs=2

test: .venv/dev  ## Run the tests, the audit among them
	$(BIN)/python -m pytest

lint: .venv/dev  ## Check style, types, imports and the schemas
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python .ci/schemas.py --check

format: .venv/dev
	$(BIN)/ruff check --fix .
	$(BIN)/ruff format .

schemas: .venv/dev  ## Regenerate schemas/ from the models
	$(BIN)/python .ci/schemas.py

manual: .venv/dev  ## Serve the manual on this machine
	$(BIN)/mkdocs serve

bench: .venv/dev  ## Measure speed and memory beside the peers
	$(BIN)/python benchmarks/run.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/core: pyproject.toml | $(BIN)/python
	$(PIP) --editable .
	touch $@

.venv/dev: pyproject.toml | $(BIN)/python
	$(PIP) --editable '.[dev]'
	touch .venv/core $@
