# The certificates that the kernel checks, as Coq data: search-k7-m23.jsonl becomes build/Search_k7_m23.v.
PYTHON ?= python3
SEARCHES := $(addprefix 6_m,8 9 10 11) $(addprefix 7_m,9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)
GENERATED += $(SEARCHES:%=build/Search_k%.v) build/SidonSets.v
AS_DATA = @mkdir -p build && "$(PYTHON)" certificate_data.py $< > $@

build/SidonSets.v: $(CERTIFICATES)/codes-theorem-3-widened.jsonl certificate_data.py
	$(AS_DATA)

.SECONDEXPANSION:
build/Search_%.v: $(CERTIFICATES)/search-$$(subst _,-,$$*).jsonl certificate_data.py
	$(AS_DATA)
