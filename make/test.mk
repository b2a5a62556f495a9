# TESTS chooses tests by the start of their path under tests/, as in TESTS="mesh cli/test_run".
TEST_SOURCES := $(sort $(wildcard $(addprefix tests/*/test_*,.c .sh .py)))
CHOSEN_SOURCES := $(filter $(addprefix tests/,$(addsuffix %,$(TESTS))) $(if $(TESTS),,%),$(TEST_SOURCES))
CHOSEN_TESTS := $(patsubst %.c,$(BUILD)/%,$(CHOSEN_SOURCES))

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=undefined

.PHONY: test test-full test-programs sanitize
test-programs: all $(CHOSEN_TESTS)

test-full: export PYRDG_TEST_FULL := 1
test test-full: test-programs
	@BUILD=$(BUILD) $(if $(BACKEND),PYRDG_TEST_BACKEND=$(BACKEND)) tests/run.sh $(CHOSEN_TESTS)

# Kernels are sanitized only on request: they then take several times as long to compile.
sanitize:
	@PYRDG_CACHE_DIR="$${PYRDG_CACHE_DIR:-$(abspath $(BUILD))/cache}" \
		$(if $(KERNELS_TOO),PYRDG_CC='$(CC)' PYRDG_CFLAGS='-O1 $(SANITIZERS)') \
		$(MAKE) test BUILD=$(BUILD:/=)-sanitize CFLAGS='-O1 -g -fno-omit-frame-pointer $(SANITIZERS)'
