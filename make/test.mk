# One test program for each folder of tests/, built with the sanitizers like the swarf it drives.
# `make test-core` runs one folder; ONLY=word runs the tests whose suite or name holds the word.

CHECKED := $(BUILD)/checked
TEST_FOLDERS := $(filter-out support fixtures devices firmware bench fuzz, \
	$(patsubst tests/%/,%,$(wildcard tests/*/)))
checked_objects = $(patsubst %.c,$(CHECKED)/obj/%.o,$1)

$(CHECKED)/obj/%.o: %.c | test-packages generated
	@mkdir -p $(@D)
	$(CC) $(call flags_for,$<) $(SANITIZE) \
		$(if $(filter tests/%,$<),$(TEST_WARNINGS),$(WARNINGS)) -MMD -MP -c $< -o $@

$(CHECKED)/libswarf.a: $(call checked_objects,$(SOURCES))
$(CHECKED)/libsupport.a: $(call checked_objects,$(call sources_in,tests/support))
$(CHECKED)/libswarf.a $(CHECKED)/libsupport.a:
	@rm -f $@
	@$(AR) qcs $@ $^

$(CHECKED)/swarf: $(CHECKED)/obj/cli/main.o $(CHECKED)/libswarf.a
	$(CC) $(SANITIZE) $^ $(LDLIBS) -o $@

define test_folder
$(CHECKED)/test-$1: $(call checked_objects,$(call sources_in,tests/$1)) \
		$(CHECKED)/libsupport.a $(CHECKED)/libswarf.a
	$$(CC) $(SANITIZE) $$^ $$(LDLIBS) $$(shell pkg-config --libs $(TEST_LIBRARIES)) -o $$@

.PHONY: test-$1
test-$1: $(CHECKED)/test-$1 $(CHECKED)/swarf
	SWARF=$(abspath $(CHECKED)/swarf) $$< $$(ONLY)
endef
$(foreach folder,$(TEST_FOLDERS) firmware,$(eval $(call test_folder,$(folder))))

.PHONY: test test-packages
test-packages:
	@$(PACKAGES) check build test

# Built side by side, but run one after another, so that their reports do not mix.
test:
	@$(PACKAGES) install build test
	@echo 'Building the tests'
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent all $(CHECKED)/swarf $(TEST_FOLDERS:%=$(CHECKED)/test-%)
	@$(MAKE) $(SUBMAKE) -j1 --silent --keep-going $(TEST_FOLDERS:%=test-%)
