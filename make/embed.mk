# Builds keymaps/ and examples/ into the program, so that it works from anywhere. Each file becomes
# one initialiser of the table in tui/embedded.c.

EMBEDDED := $(sort $(wildcard keymaps/* examples/*/*))

# The folders are listed too, so that a removed file is noticed.
$(BUILD)/generated/embedded.inc: $(EMBEDDED) $(sort $(dir $(EMBEDDED))) make/embed.mk
	@mkdir -p $(@D)
	@for file in $(EMBEDDED); do \
		printf '{"%s", (const unsigned char[]){\n' "$$file"; \
		od -An -v -tx1 "$$file" | sed 's/ \([0-9a-f][0-9a-f]\)/0x\1,/g'; \
		printf '0}},\n'; \
	done > $@.part
	@mv $@.part $@

GENERATED += $(BUILD)/generated/embedded.inc
$(BUILD)/obj/tui/embedded.o $(BUILD)/checked/obj/tui/embedded.o: $(BUILD)/generated/embedded.inc
