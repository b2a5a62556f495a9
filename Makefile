BUILD ?= build
CFLAGS ?= -O2 -g
MPI ?= $(if $(shell pkg-config --exists mpi-c && echo yes),1,0)

WARNINGS := -Wall -Wextra -Wshadow -Wvla -Wstrict-prototypes $(if $(WERROR),-Werror)
PACKAGES := lua5.4 hdf5-serial libxxhash $(if $(filter 1,$(MPI)),mpi-c)
INCLUDES := -D_GNU_SOURCE -DPYRDG_MPI=$(MPI) -Iruntime/include -Iruntime -I. \
	$(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(PACKAGES)))
ALL_CFLAGS = -std=c11 -fPIC -fvisibility=hidden -fopenmp $(WARNINGS) $(INCLUDES) $(CFLAGS)
LIBRARY_LIBS := -fopenmp $(shell pkg-config --libs $(filter-out lua5.4,$(PACKAGES))) \
	$(if $(filter 1,$(MPI)),-lmetis) -ldl -lm
LUA_LIBS := $(shell pkg-config --libs lua5.4)
GSL_LIBS := $(shell pkg-config --libs gsl)

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
LIBRARY_OBJECTS := $(call objects,$(filter-out runtime/cli/%,$(wildcard runtime/*/*.c runtime/*/*/*.c)))
CLI_OBJECTS := $(call objects,$(wildcard runtime/cli/*.c))
GEN_OBJECTS := $(call objects,$(wildcard gen/*.c))
SUPPORT_OBJECTS := $(call objects,$(wildcard tests/support/*.c))
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/*/test_*.c))

.PHONY: all test
.SECONDARY:
all: $(BUILD)/pyrdg $(BUILD)/pyrdg-gen

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/obj/runtime.a: $(LIBRARY_OBJECTS)
	$(RM) $@ && $(AR) rcs $@ $^

$(BUILD)/obj/support.a: $(SUPPORT_OBJECTS)
	$(RM) $@ && $(AR) rcs $@ $^

$(BUILD)/pyrdg: $(CLI_OBJECTS) $(BUILD)/obj/runtime.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LUA_LIBS) $(LIBRARY_LIBS) -o $@

$(BUILD)/pyrdg-gen: $(GEN_OBJECTS) $(call objects,runtime/base/error.c runtime/base/files.c runtime/mesh/shape.c)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LUA_LIBS) $(GSL_LIBS) -o $@

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/obj/support.a $(BUILD)/obj/runtime.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) -lcmocka $(GSL_LIBS) $(LIBRARY_LIBS) -o $@

-include $(wildcard make/*.mk)
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
