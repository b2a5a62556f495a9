# make paper [STUDY="4 speed"] [BACKEND=...] [PRECISION=...]: tables and plots in build/paper.
# make paper-docs: the same, then copies the plots and the speed table into docs/.
STUDIES := bases chebyshev projection spectrum convergence speed
CHOSEN_STUDIES = $(foreach s,$(or $(STUDY),$(STUDIES)),$(if $(filter 1 2 3 4 5 6,$(s)),$(word $(s),$(STUDIES)),$(s)))
PAPER_RESULTS := $(BUILD)/paper

PAPER_MAIN_OBJECTS := $(call objects,bench/paper/main.c bench/paper/tables.c)
STUDY_OBJECTS := $(filter-out $(PAPER_MAIN_OBJECTS),$(call objects,$(wildcard bench/paper/*.c)))
MATH_OBJECTS := $(call objects,$(filter-out tests/math/test_%,$(wildcard tests/math/*.c)))

$(filter $(BUILD)/tests/math/%,$(TEST_PROGRAMS)): $(STUDY_OBJECTS) $(MATH_OBJECTS)

$(BUILD)/pyrdg-paper: $(PAPER_MAIN_OBJECTS) $(STUDY_OBJECTS) $(BUILD)/obj/runtime.a
	$(LINK) $(GSL_LIBS) $(LIBRARY_LIBS)

.PHONY: paper paper-docs
paper: $(BUILD)/pyrdg-paper
	@command -v gnuplot >/dev/null || { echo 'The plots need gnuplot: run make deps.' >&2; exit 1; }
	@set -e; for study in $(CHOSEN_STUDIES); do \
		$(BUILD)/pyrdg-paper $$study $(or $(BACKEND),cpu) $(or $(PRECISION),double) $(PAPER_RESULTS); \
		gnuplot -e "directory = '$(PAPER_RESULTS)'; study = '$$study'" \
			bench/paper/plots/style.gp bench/paper/plots/$$study.gp; \
	done
	@echo 'The tables and plots are in $(PAPER_RESULTS).'

paper-docs: paper
	bench/paper/update_docs.sh $(PAPER_RESULTS) $(CHOSEN_STUDIES)
