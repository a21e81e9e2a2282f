PYTHON ?= python3
BIN := .venv/bin
ON_POSTGRESQL := tests/records tests/reports/test_management.py tests/site/test_work_list.py \
	$(addprefix tests/cases/test_,life_cycle.py limits.py situations.py transitions.py)

.PHONY: install system-libraries demo test lint bench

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

test: install
	$(BIN)/pytest --numprocesses auto --dist worksteal
	@if [ -n "$$TEST_DATABASE_URL" ]; then \
		echo "Again on PostgreSQL:"; \
		TEST_ON_POSTGRESQL=1 $(BIN)/pytest --numprocesses auto $(ON_POSTGRESQL); \
	else echo "SKIPPED the run on PostgreSQL: TEST_DATABASE_URL is not set."; fi

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: install
	$(BIN)/python -m benchmarks $(ONLY)
