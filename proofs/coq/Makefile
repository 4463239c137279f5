# Builds one class's theorem. scripts/prove copies this folder into build/ and runs make there,
# after `dualmem coq` has filled Generated/.
CLASS = 2x2
PATHS = -Q . Dualmem
CLOSED = Closed under the global context

.DELETE_ON_ERROR:
.PHONY: theorem recheck

theorem: Theorem$(CLASS).closed Examples.closed

%.vo: %.v
	@echo coqc $<
	@coqc -q -noglob $(PATHS) $< > $*.out

# All that the file may print is the answer of Print Assumptions for a closed term.
%.closed: %.vo
	@test "$$(cat $*.out)" = "$(CLOSED)" || { echo "$*.v is not closed:"; cat $*.out; exit 1; } >&2
	@cp $*.out $@

# Checks the theorem, and all of the standard library that it loads, without the bytecode machine.
recheck: theorem
	@echo coqchk Theorem$(CLASS).vo
	@coqchk -silent $(PATHS) Dualmem.Theorem$(CLASS)

SOURCES = $(wildcard *.v Generated/*.v)
.SECONDARY: $(SOURCES:.v=.vo)

dependencies.mk: $(SOURCES)
	@coqdep $(PATHS) $^ > $@

include dependencies.mk
