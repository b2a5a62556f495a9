# `make help` lists the goals and their settings; docs/installing.md explains them.
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.DEFAULT_GOAL := all

BUILD ?= build
ifneq ($(words $(BUILD)),1)
$(error BUILD is "$(BUILD)"; make needs a directory without spaces)
endif

# Text as one word of the shell's.
quote = '$(subst ','\'',$(1))'

# What `deps` installs and `clean` removes changes what the rules see, so beside other goals each
# goal gets a make of its own.
ifneq ($(and $(filter deps clean,$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) in-order
$(sort $(MAKECMDGOALS)): in-order
	@:
in-order:
	@for goal in $(MAKECMDGOALS); do DEPS_FOR='$(MAKECMDGOALS)' $(MAKE) "$$goal" || exit; done

else ifneq ($(filter deps clean help,$(MAKECMDGOALS)),)

include make/deps.mk

else

include make/build.mk
include $(filter-out make/build.mk make/deps.mk,$(sort $(wildcard make/*.mk)))
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

endif
