PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --quiet --disable-pip-version-check

.PHONY: demo try test test-postgres lint wheel-check bench faults lock

demo: .venv/.runtime
	@$(BIN)/kinentai demo

try: .venv/.runtime
	@$(BIN)/kinentai try

test: .venv/.dev
	$(BIN)/pytest --numprocesses auto --maxprocesses 4

test-postgres: .venv/.dev
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --postgres tests/scenarios

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel-check: .venv/.dev
	bash .ci/check-install

bench: .venv/.dev
	$(BIN)/python -m tests.bench.serve
	$(BIN)/python -m tests.bench.telegram $(TELEGRAM)
	$(BIN)/python -m tests.bench.lineworks
	$(BIN)/python -m tests.bench.routes
	$(BIN)/python -m tests.bench.reading
	$(BIN)/python -m tests.bench.slow_inputs
	$(BIN)/python -m tests.bench.cost
	$(BIN)/python -m tests.bench.history
	$(BIN)/python -m tests.bench.national
	$(BIN)/python -m tests.bench.failover

faults: .venv/.dev
	$(BIN)/python -m tests.faults --rounds $(or $(ROUNDS),200) --seed $(or $(SEED),1) --pairs $(or $(PAIRS),1)

# Needs uv. Rewrites the pinned versions from pyproject.toml.
lock:
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate pyproject.toml -o requirements.txt
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate pyproject.toml --extra dev -c requirements.txt -o requirements-dev.txt

.venv/.runtime: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(None if sys.version_info >= (3, 11) else "kinentai needs Python 3.11 or later: make PYTHON=python3.11")'
	@echo "Installing into .venv ..." >&2
	@$(PYTHON) -m venv .venv
	@$(PIP) install -r requirements.txt
	@$(PIP) install --no-deps --editable .
	@$(BIN)/python -m compileall -q bot handlers
	@touch $@

.venv/.dev: .venv/.runtime requirements-dev.txt
	@$(PIP) install -r requirements-dev.txt
	@touch $@
