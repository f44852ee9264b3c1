PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
GENERATED ?= server

.PHONY: demo web test test-system test-freecad lint generate protos check-generated bench

demo: $(VENV)/.installed
	$(BIN)/shaftwise select examples/requests/turbo_disc.yaml

web: $(VENV)/.installed
	$(BIN)/shaftwise web

test: $(VENV)/.installed-dev
	$(BIN)/pytest -n auto

test-system: $(VENV)/.installed-dev $(VENV)/.installed-step
	$(BIN)/pytest -m system

test-freecad: $(VENV)/.installed-dev
	@command -v freecadcmd >/dev/null || { echo "This needs FreeCAD: apt-get install freecad-python3"; exit 1; }
	$(BIN)/pytest -m freecad

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint

generate: $(VENV)/.installed-dev
	$(BIN)/python -m tools.generate_protos
	$(MAKE) -s protos VENV=$(VENV) -o $(VENV)/.installed-dev
	$(BIN)/python -m tools.generate_reference

protos: $(VENV)/.installed-dev
	$(BIN)/python -m grpc_tools.protoc -Iprotos --python_out=$(GENERATED) --pyi_out=$(GENERATED) protos/shaftwise/v1/*.proto
	$(BIN)/python -m grpc_tools.protoc -Iprotos --grpc_python_out=$(GENERATED) protos/shaftwise/v1/configurator.proto

check-generated: $(VENV)/.installed-dev
	$(BIN)/python -m tools.generate_protos --check
	scratch=$$(mktemp -d) && trap 'rm -r "$$scratch"' EXIT && $(MAKE) -s protos GENERATED="$$scratch" && \
		diff -r -x __init__.py -x __pycache__ "$$scratch/shaftwise/v1" server/shaftwise/v1
	$(BIN)/python -m tools.generate_reference --check

bench: $(VENV)/.installed-bench
	$(BIN)/python -m benchmarks

$(VENV)/.installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.installed-%: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@
