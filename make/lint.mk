# `make lint` runs all of these; each can be run by itself.

LINTS := lint-format lint-includes lint-shell lint-manual lint-warnings lint-core lint-tidy
C_FILES = $(sort $(shell find $(wildcard core board db io screens tui cli tests) -name '*.[ch]'))
MANUAL_PAGES = $(wildcard man/*.[1-8])
STRICT := $(BUILD)/strict

.PHONY: lint $(LINTS)
lint:
	@$(PACKAGES) check build test lint firmware
	@$(MAKE) $(SUBMAKE) $(JOBS) --keep-going --output-sync $(LINTS)

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-includes:
	@sh make/check-includes.sh

lint-shell:
	@shellcheck .ci/run packaging/completion.bash $(wildcard make/*.sh)

# From within man/, where mandoc finds the pages that these refer to.
lint-manual:
	@$(if $(MANUAL_PAGES),cd man && mandoc -Tlint $(notdir $(MANUAL_PAGES)))

# In a folder of its own, so that no object built without -Werror can hide a warning.
# Without LTO, whose objects would hide their symbols from lint-core.
lint-warnings:
	@$(MAKE) $(SUBMAKE) --silent BUILD=$(STRICT) WERROR=-Werror LTO= all

lint-core: lint-warnings
	@sh make/check-core.sh $(patsubst %.c,$(STRICT)/obj/%.o,$(filter $(FREESTANDING),$(SOURCES)))

# tidy/FILE checks one file.
lint-tidy: $(addprefix tidy/,$(filter %.c,$(C_FILES)))
tidy/%.c: | generated
	@clang-tidy --quiet $*.c -- $(call flags_for,$*.c) -fno-caret-diagnostics
