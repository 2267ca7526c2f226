# `make firmware` builds the firmware for each chip, and fails if it does not fit.
# `make test-board` runs it under QEMU.

CHIPS := stm32f405 stm32f446
CRYSTAL_MHZ ?= 8

# A Nucleo's clock is the 8 MHz of its debugger.
CHIP_FLAGS_stm32f405 = -DCRYSTAL_MHZ=$(CRYSTAL_MHZ) -DCRYSTAL_BYPASSED=0
CHIP_FLAGS_stm32f446 = -DCRYSTAL_MHZ=8 -DCRYSTAL_BYPASSED=1
firmware_flags = $(CHIP_FLAGS_$1) -DSWARF_VERSION=\"$(VERSION)\"

ARM := $(BUILD)/arm
ARM_CPU := -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
ARM_CFLAGS := -O2 -g -fno-math-errno -ffunction-sections -fdata-sections
ARM_CC ?= arm-none-eabi-gcc
ARM_COMPILE = $(ARM_CC) $(ARM_CPU) $(LANGUAGE) $(ARM_CFLAGS) $(WARNINGS) -MMD -MP -c
ARM_LAYOUT := board/stm32f4/memory.ld board/stm32f4/registers.ld
ARM_CORE := $(patsubst %.c,$(ARM)/%.o,$(filter $(FREESTANDING),$(SOURCES)))
FIRMWARE_FILES := $(CHIPS:%=$(BUILD)/swarf-%.elf) $(CHIPS:%=$(BUILD)/swarf-%.bin)

.PHONY: firmware firmware-files firmware-packages always
firmware:
	@$(PACKAGES) install firmware
	@echo 'Building the firmware'
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent firmware-files

firmware-files: $(FIRMWARE_FILES)

firmware-packages:
	@$(PACKAGES) check firmware

$(ARM)/%.o: %.c | firmware-packages
	@mkdir -p $(@D)
	$(ARM_COMPILE) $< -o $@

# The file `flags` changes only when they do, so that another crystal takes effect.
define chip
$(ARM)/$1/flags: always
	@mkdir -p $$(@D)
	@echo $(call firmware_flags,$1) | cmp -s - $$@ || echo $(call firmware_flags,$1) > $$@

$(ARM)/$1/%.o: board/stm32f4/%.c $(ARM)/$1/flags | firmware-packages
	$$(ARM_COMPILE) $(call firmware_flags,$1) $$< -o $$@

$(BUILD)/swarf-$1.elf: $(patsubst board/stm32f4/%.c,$(ARM)/$1/%.o,$(wildcard board/stm32f4/*.c))
endef
$(foreach name,$(CHIPS),$(eval $(call chip,$(name))))

$(filter %.elf,$(FIRMWARE_FILES)): $(ARM_CORE) $(ARM_LAYOUT) make/check-fit.sh make/stack-bound.awk
	arm-none-eabi-gcc $(ARM_CPU) -nostartfiles -Wl,--gc-sections,--emit-relocs \
		$(ARM_LAYOUT:%=-T %) $(filter %.o,$^) -lm -o $@.part
	sh make/check-fit.sh $@.part $(@F)
	@mv $@.part $@

$(BUILD)/%.bin: $(BUILD)/%.elf
	arm-none-eabi-objcopy -O binary $< $@

.PHONY: test-board
test-board:
	@$(PACKAGES) install build test firmware board
	@echo 'Building the firmware and its tests'
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent firmware-files $(CHECKED)/swarf $(CHECKED)/test-firmware
	@$(MAKE) $(SUBMAKE) --silent test-firmware

test-firmware bench: export FIRMWARE = $(abspath $(BUILD))
test-firmware bench: firmware-files emulator-packages
$(BUILD)/swarf-bench: $(BUILD)/obj/tests/support/emulator.o

.PHONY: emulator-packages
emulator-packages:
	@$(PACKAGES) check board

# clang-tidy reads the chip's code as the cross compiler does, with that compiler's C library.
ARM_INCLUDES = $(dir $(shell arm-none-eabi-gcc -print-file-name=libc.a))../include
tidy/board/stm32f4/%: flags_for = $(LANGUAGE) --target=arm-none-eabi $(ARM_CPU) \
	-isystem $(ARM_INCLUDES) $(call firmware_flags,stm32f405)
