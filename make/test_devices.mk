# `make test-devices` drives the real libserialport over a pty, and the real libusb under umockdev.
# Its tests take real time, so they belong to `make test-board` rather than to `make test`.

RIGS := $(BUILD)/rigs
UMOCKDEV_FLAGS = $(patsubst -I%,-isystem%,$(shell pkg-config --cflags umockdev-1.0))

$(CHECKED)/test-devices: $(call checked_objects,$(wildcard tests/devices/*.c)) \
		$(CHECKED)/libsupport.a $(CHECKED)/libswarf.a
	$(CC) $(SANITIZE) $^ $(LDLIBS) $(shell pkg-config --libs $(TEST_LIBRARIES)) -o $@

$(RIGS)/pty-as-port.so: tests/devices/rigs/pty_as_port.c
	@mkdir -p $(@D)
	$(CC) $(call flags_for,$<) $(TEST_WARNINGS) -shared -fPIC $< -o $@

$(RIGS)/fake-usb tidy/tests/devices/rigs/fake_usb.c: LIBRARY_FLAGS += $(UMOCKDEV_FLAGS)
$(RIGS)/fake-usb: tests/devices/rigs/fake_usb.c
	@mkdir -p $(@D)
	$(CC) $(call flags_for,$<) $(TEST_WARNINGS) $< \
		$(shell pkg-config --libs umockdev-1.0 gobject-2.0) -o $@

.PHONY: test-devices run-devices
run-devices: $(CHECKED)/test-devices $(CHECKED)/swarf $(RIGS)/pty-as-port.so $(RIGS)/fake-usb
	SWARF=$(abspath $(CHECKED)/swarf) RIGS=$(abspath $(RIGS)) $< $(ONLY)

test-devices:
	@$(PACKAGES) install build test devices
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent run-devices

test-board: test-devices
