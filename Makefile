# make        build build/swarf        make run    set up, build and open the panel
# make test   set up and run the tests make lint   format, static analysis, manual pages
# make bench  time it against its targets make fuzz   feed the readers random input

VERSION := 0.1.0
BUILD ?= build

CFLAGS ?= -O2 -g
# Every block passes through these, so they are optimised as one. All of swarf would link slowly.
LTO ?= -O3 -flto=auto
LTO_SOURCES := core/base/% core/text/% core/interp/% core/path/% core/trace/% cli/plain/% cli/trace%
lto_for = $(if $(filter -O2 -O3,$(CFLAGS)),$(if $(filter $(LTO_SOURCES),$1),$(LTO)))
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wvla -Wformat=2 -Wundef -Wwrite-strings $(WERROR)
TEST_WARNINGS := -Wall -Wextra -Wshadow $(WERROR)
SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

PACKAGES := sh make/packages.sh
libraries_for = $(shell awk '$$1 == "$1" && $$3 == "library" { print $$4 }' make/packages.txt)
LIBRARIES := $(call libraries_for,build)
TEST_LIBRARIES := $(call libraries_for,test)
LIBRARY_FLAGS := $(shell pkg-config --cflags $(LIBRARIES) 2>/dev/null)

# Goals that install packages go on in a second make, which then finds them.
SUBMAKE := --no-print-directory
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

# No fused multiply-add, so that every processor rounds the same sums the same way.
LANGUAGE := -std=c11 -ffp-contract=off -I. -I$(BUILD)/generated
HOSTED = -D_GNU_SOURCE -pthread $(LIBRARY_FLAGS) -DSWARF_VERSION='"$(VERSION)"'
LDLIBS = $(shell pkg-config --libs $(LIBRARIES)) -lm -pthread
FREESTANDING := core/% $(wildcard board/*.c)
flags_for = $(LANGUAGE) $(if $(filter $(FREESTANDING),$1),,$(HOSTED))

sources_in = $(sort $(shell find $1 -name '*.c' 2>/dev/null))
SOURCES := $(filter-out cli/main.c,$(call sources_in,core board/sim db io screens tui cli)) \
	$(wildcard board/*.c)

.PHONY: all run clean generated build-packages
all: $(BUILD)/swarf

run:
	@$(PACKAGES) install build
	@echo 'Building $(BUILD)/swarf'
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent all
	@$(BUILD)/swarf --example

build-packages:
	@$(PACKAGES) check build

$(BUILD)/obj/%.o: %.c | build-packages generated
	@mkdir -p $(@D)
	$(CC) $(call flags_for,$<) $(CPPFLAGS) $(CFLAGS) $(call lto_for,$<) $(WARNINGS) -MMD -MP -c $< -o $@

$(BUILD)/libswarf.a: $(SOURCES:%.c=$(BUILD)/obj/%.o)
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/swarf: $(BUILD)/obj/cli/main.o $(BUILD)/libswarf.a
	$(CC) $(CFLAGS) $(LTO) $(LDFLAGS) $^ $(LDLIBS) -o $@

clean:
	rm -rf $(BUILD)

include $(wildcard make/*.mk)
generated: $(GENERATED)
-include $(shell find $(BUILD) -type f -name '*.d' 2>/dev/null)
