# `make bench` times the optimised program and fails if a figure misses its target.
# Every file in tests/bench/ is part of it. ONLY=word runs the benchmarks whose name holds the word.

BENCH_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources_in,tests/bench))

$(BUILD)/swarf-bench: $(BENCH_OBJECTS) $(BUILD)/libswarf.a
	$(CC) $(CFLAGS) $(LTO) $(LDFLAGS) $^ $(LDLIBS) -o $@

.PHONY: bench
bench: $(BUILD)/swarf-bench $(BUILD)/swarf
	@$(PACKAGES) install bench
	@rm -rf $(BUILD)/bench
	@mkdir $(BUILD)/bench
	@cd $(BUILD)/bench && SWARF=$(abspath $(BUILD)/swarf) ../swarf-bench $(ONLY)
