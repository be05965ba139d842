# `make` checks every proof, on every core. It fails unless each statement in statements/ has a theorem that rests on no
# assumption, and an example that applies it: see audit/Audit.v.
#   make JOBS=1                      one process
#   make PARTS=S2_Complement         only the theorems of these files of statements/
#   make lemmas/base/Words.vo        one file
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
MAKEFLAGS += --jobs=$(JOBS)
COQC ?= coqc
COQ_FLAGS := $(filter-out -arg,$(shell cat _CoqProject))

FILES := $(basename $(notdir $(sort $(wildcard statements/*.v))))
PARTS := $(filter-out S0_%,$(FILES))
# The definitions are audited too, so that no statement can hide among them.
AUDITED := $(filter S0_%,$(FILES)) $(PARTS)
MODULES := $(addprefix statements.,$(AUDITED)) $(addprefix theorems.,$(PARTS))

.PHONY: all clean always
.DELETE_ON_ERROR:

all: build/audit.txt
	@echo "$$(grep -c '^proved ' $<) theorems are proved, with no assumption."

# Adds to GENERATED the Coq files that are made from the certificates.
CERTIFICATES := ../certificates
-include certificates.mk
SOURCES := $(wildcard audit/*.v statements/*.v theorems/*.v lemmas/*/*.v) $(GENERATED)

%.vo: %.v _CoqProject
	$(COQC) -q -noglob $(COQ_FLAGS) $<

# Written each time, since PARTS may differ, but touched only when it changes.
build/Everything.v: always
	@mkdir -p build
	@echo 'From MaVerify Require Import Audit. From MaVerify Require $(MODULES).' \
	  'Elpi audit $(AUDITED:%="%"). Print Assumptions everything.' > $@.new
	@cmp -s $@.new $@ || cp $@.new $@

build/audit.txt: build/Everything.v audit/Audit.vo $(AUDITED:%=statements/%.vo) $(PARTS:%=theorems/%.vo)
	$(COQC) -q -noglob $(COQ_FLAGS) $< > $@
	@test "$$(tail -n 1 $@)" = 'Closed under the global context' || { grep -v '^proved ' $@; exit 1; }

build/dependencies: $(SOURCES)
	@mkdir -p build
	@coqdep -f _CoqProject $(SOURCES) > $@

clean:
	rm -rf build
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete

ifneq ($(MAKECMDGOALS),clean)
include build/dependencies
endif
