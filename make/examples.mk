# The C example, with the public header and the static library alone.
test-programs: $(BUILD)/examples/cavity

$(BUILD)/examples/cavity: $(call objects,examples/cavity.c) $(BUILD)/libpyrdg.a
	$(LINK) $(LIBRARY_LIBS)
