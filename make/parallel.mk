# The scaling model, and two ranks against two threads. See docs/mpi.md.
.PHONY: scaling scaling-ranks

$(BUILD)/bench/scaling: $(call objects,bench/scaling.c) $(BUILD)/obj/runtime.a
	$(LINK) $(LIBRARY_LIBS)

# MODEL changes the settings, as in MODEL="mesh=room.msh order=3 latency=1e-6".
scaling: $(BUILD)/bench/scaling
	@$< $(foreach choice,$(MODEL),$(call quote,$(choice)))

scaling-ranks: $(BUILD)/pyrdg
	@BUILD=$(BUILD) bench/scaling_ranks.sh

$(BUILD)/tests/parallel/test_ranks: | $(STAND_IN)

ifneq ($(filter parallel%,$(or $(TESTS),parallel)),)
test-programs: $(BUILD)/bench/scaling
endif
