# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr

.PHONY: deb install uninstall

deb:
	packaging/build-debs '$(BUILD)/deb' $(DEB_ARCHS)

install:
	BUILD='$(BUILD)' DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' \
		packaging/install

uninstall:
	DESTDIR='$(DESTDIR)' packaging/uninstall
