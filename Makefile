PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv-lowest
PYTEST := $(BIN)/pytest --dist worksteal
KEPT_PAGES := .pytest_cache/pages
SCRIPTS := scripts/check-wheel scripts/draw-states scripts/store-installation scripts/take-pictures

.PHONY: install system-libraries demo test test-core test-sqlite test-postgresql test-lowest lint check-wheel bench

install: .venv/installed system-libraries

.venv/installed: requirements.txt pyproject.toml
	scripts/make-venv $(PYTHON)
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@ .venv/runnable

# The product alone, without the tools for developing it.
.venv/runnable: requirements.txt pyproject.toml
	scripts/make-venv $(PYTHON)
	$(BIN)/pip install --quiet --constraint requirements.txt --editable .
	touch $@

system-libraries: .venv/installed
	@scripts/system-libraries $(BIN)/python

demo: .venv/runnable
	@scripts/system-libraries $(BIN)/python
	$(BIN)/mpm demo $(if $(PORT),--port $(PORT))

test: test-sqlite test-postgresql

test-core: .venv/installed
	$(PYTEST) --numprocesses auto --override-ini DJANGO_SETTINGS_MODULE= tests/core

test-sqlite: install
	rm -rf $(KEPT_PAGES)
	TEST_KEPT_PAGES=$(KEPT_PAGES) $(PYTEST) --numprocesses auto
	TEST_KEPT_PAGES=$(KEPT_PAGES) $(PYTEST) --numprocesses auto tests/browser/audit.py

test-postgresql: install
ifdef TEST_DATABASE_URL
	TEST_ON_POSTGRESQL=1 $(PYTEST) --numprocesses auto -m database
else
	@echo "SKIPPED the run on PostgreSQL: TEST_DATABASE_URL is not set."
endif

# With the oldest release of each dependency that pyproject.toml allows. TESTS names some, in place of all.
test-lowest: $(LOWEST)/installed
	@scripts/system-libraries $(LOWEST)/bin/python
	$(LOWEST)/bin/pytest $(or $(TESTS),--dist worksteal --numprocesses auto)

$(LOWEST)/installed: pyproject.toml
	rm -rf $(LOWEST)
	scripts/make-venv $(PYTHON) $(LOWEST)
	$(LOWEST)/bin/pip install --quiet uv
	$(LOWEST)/bin/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --editable '.[dev]'
	touch $@

lint: install
	$(BIN)/ruff check . $(SCRIPTS)
	$(BIN)/ruff format --check . $(SCRIPTS)
	$(BIN)/djlint --check templates
	$(BIN)/mypy
	$(BIN)/lint-imports

check-wheel: install
	$(BIN)/python scripts/check-wheel

bench: install
	$(BIN)/python -m benchmarks $(ONLY)
