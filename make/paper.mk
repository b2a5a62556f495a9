# The paper's studies, and the mathematical tests that share their code.
STUDY_OBJECTS := $(call objects,$(filter-out bench/paper/main.c,$(wildcard bench/paper/*.c)))
MATH_OBJECTS := $(call objects,$(filter-out tests/math/test_%,$(wildcard tests/math/*.c)))

$(filter $(BUILD)/tests/math/%,$(TEST_PROGRAMS)): $(STUDY_OBJECTS) $(MATH_OBJECTS)
