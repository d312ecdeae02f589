PYTHON ?= python3
VENV ?= .venv
OF ?= dashboards
BIN = $(VENV)/bin

.PHONY: serve lab test lint benchmark

serve: $(VENV)/.installed
	$(BIN)/rcbook serve $(ARGS)

lab: $(VENV)/.installed
	$(BIN)/rcbook lab $(ARGS)

# These start hundreds of processes, each of which would otherwise compile the library afresh.
test benchmark: export PYTHONDONTWRITEBYTECODE =
test benchmark: export OPENBLAS_NUM_THREADS = 1

test: $(VENV)/.installed-dev
	$(BIN)/pytest -n 3 --dist loadgroup --no-loadscope-reorder $(ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: $(VENV)/.installed-dev
	PYTHONPATH=tests $(BIN)/python -m benchmarks.$(OF) $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("rcbook needs Python 3.11 or later: try make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@touch $@ $(VENV)/.installed
