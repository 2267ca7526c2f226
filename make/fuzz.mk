# `make fuzz-NAME` runs tests/fuzz/NAME.c under libFuzzer and the sanitizers for FUZZ_SECONDS.
# `make fuzz` runs every target briefly, from its seeds alone and with fixed random numbers.
#
# A target starts from the files in tests/fuzz/NAME/ and FUZZ_SEEDS_NAME, and uses the words of
# tests/fuzz/NAME.dict if there is one. An input that fails is left in $(FUZZED)/; to see it fail
# again, give it to $(FUZZED)/NAME.

FUZZED := $(BUILD)/fuzz
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 600
FUZZ_BRIEF_RUNS := 5000
brief-fuzz-backup: FUZZ_BRIEF_RUNS := 500
FUZZ_TARGETS := $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_SEEDS_keymap := keymaps
FUZZ_SEEDS_program := examples

# Tracing each comparison in the look-ups of these tables would take nearly all of a run's time.
$(FUZZED)/obj/core/data/%.o $(FUZZED)/obj/core/control/%.o: \
	UNTRACED := -fno-sanitize-coverage=trace-cmp

$(FUZZED)/obj/%.o: %.c | fuzz-packages generated
	@mkdir -p $(@D)
	$(FUZZ_CC) $(call flags_for,$<) $(SANITIZE) -fsanitize=fuzzer-no-link $(UNTRACED) \
		-MMD -MP -c $< -o $@

$(FUZZED)/libswarf.a: $(patsubst %.c,$(FUZZED)/obj/%.o,$(filter-out cli/%,$(SOURCES)))
	@rm -f $@
	@$(AR) qcs $@ $^

$(FUZZ_TARGETS:%=$(FUZZED)/%): $(FUZZED)/%: $(FUZZED)/obj/tests/fuzz/%.o $(FUZZED)/libswarf.a
	$(FUZZ_CC) $(SANITIZE) -fsanitize=fuzzer $^ $(LDLIBS) -o $@

# $1 is the target, and $2 the folder that takes the inputs it finds.
fuzz_command = mkdir -p $2 && $(FUZZED)/$1 -max_len=4096 -timeout=60 -print_final_stats=1 \
	-artifact_prefix=$(FUZZED)/$1- $(addprefix -dict=,$(wildcard tests/fuzz/$1.dict)) \
	$2 $(wildcard tests/fuzz/$1/) $(FUZZ_SEEDS_$1)

.PHONY: fuzz fuzz-packages $(FUZZ_TARGETS:%=fuzz-%) $(FUZZ_TARGETS:%=brief-fuzz-%)
fuzz-packages:
	@$(PACKAGES) check build fuzz

$(FUZZ_TARGETS:%=fuzz-%): fuzz-%: $(FUZZED)/%
	$(call fuzz_command,$*,$(FUZZED)/corpus/$*) -max_total_time=$(FUZZ_SECONDS)

$(FUZZ_TARGETS:%=brief-fuzz-%): brief-fuzz-%: $(FUZZED)/%
	@rm -rf $(FUZZED)/brief/$*
	@$(call fuzz_command,$*,$(FUZZED)/brief/$*) -seed=1 -runs=$(FUZZ_BRIEF_RUNS) \
		>$(FUZZED)/$*.log 2>&1 || { tail -n 60 $(FUZZED)/$*.log; exit 1; }
	@echo 'fuzz $*: $(FUZZ_BRIEF_RUNS) inputs passed'

fuzz:
	@$(PACKAGES) install build fuzz
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent --keep-going $(FUZZ_TARGETS:%=brief-fuzz-%)
