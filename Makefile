PYTHON ?= python3
BIN := .venv/bin
PYTEST := $(BIN)/pytest --dist worksteal
KEPT_PAGES := .pytest_cache/pages
SCRIPTS := scripts/check-wheel scripts/draw-states scripts/store-installation scripts/take-pictures

.PHONY: install system-libraries demo test test-core test-sqlite test-postgresql lint check-wheel bench

install: .venv/installed system-libraries

.venv/installed: requirements.txt pyproject.toml
	scripts/make-venv $(PYTHON)
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

system-libraries: .venv/installed
	@scripts/system-libraries $(BIN)/python

demo: install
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
