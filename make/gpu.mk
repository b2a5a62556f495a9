# The stand-in CUDA driver that the GPU tests run on, and the ptxas table. See docs/gpu.md.
STAND_IN := $(BUILD)/tests/gpu/stand-in.so

.PHONY: stand-in
stand-in: $(STAND_IN)

# Without CFLAGS: it replaces a vendor's library, and sanitizers cannot follow its fibers.
$(STAND_IN): $(wildcard tests/gpu/stand_in/*) runtime/backends/cuda_api.h
	@mkdir -p $(@D)
	$(CC) -std=c11 -O2 -g -fPIC -fvisibility=hidden -shared $(WARNINGS) -D_GNU_SOURCE -Iruntime \
		-DSTAND_IN_PRELUDE='"$(CURDIR)/tests/gpu/stand_in/prelude.hpp"' $(filter %.c,$^) -ldl -o $@

$(filter $(BUILD)/tests/gpu/%,$(TEST_PROGRAMS)): | $(STAND_IN)
