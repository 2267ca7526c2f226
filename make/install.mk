# `make install` and `make uninstall` take PREFIX and DESTDIR. `make deb` builds a Debian package.
# `make test-install` tries all three on a clone of the last commit, in a temporary folder.

PREFIX ?= /usr/local

.PHONY: install uninstall deb test-install
install: $(BUILD)/swarf
install uninstall:
	@sh make/install.sh $@ "$(DESTDIR)" "$(PREFIX)" $(BUILD)/swarf

deb:
	@$(PACKAGES) install build deb
	@$(MAKE) $(SUBMAKE) $(JOBS) --silent all
	@sh make/deb.sh $(BUILD) $(VERSION)

test-install:
	@$(PACKAGES) install build deb install
	@CLONE_MAKE='$(MAKE) $(SUBMAKE) $(JOBS) --silent' sh make/test-install.sh
