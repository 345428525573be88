ACLOCAL_AMFLAGS = -I build-aux/autotools

AM_CPPFLAGS = -include config.h -I$(srcdir)/include -I$(srcdir)/src
AM_CFLAGS = $(IVAL_CFLAGS)
if MAP_PATHS
AM_CFLAGS += '-ffile-prefix-map=$(abs_builddir)=.' '-ffile-prefix-map=$(srcdir)/='
endif
ARFLAGS = cr

# ---- Generated sources: in the tarball, but not in git ----

literal_generated = grammar/literal_parser.c grammar/literal_parser.h \
    grammar/literal_scanner.c grammar/mistake_scanner.c src/round/powers_of_five.c
expression_generated = grammar/expression_parser.c grammar/expression_parser.h \
    grammar/expression_scanner.c
BUILT_SOURCES = $(literal_generated) $(expression_generated)
MAINTAINERCLEANFILES = $(BUILT_SOURCES)

# Without #line, the output does not depend on where the sources are.
run_bison = $(MKDIR_P) grammar && $(BISON) -Wall -Wno-yacc --no-lines -d -o $@
run_flex = $(MKDIR_P) grammar && $(FLEX) --noline -o $@

grammar/literal_parser.c: grammar/literal.y
	$(AM_V_GEN)$(run_bison) $(srcdir)/grammar/literal.y
grammar/expression_parser.c: grammar/expression.y
	$(AM_V_GEN)$(run_bison) $(srcdir)/grammar/expression.y
grammar/literal_scanner.c: grammar/literal.l
	$(AM_V_GEN)$(run_flex) $(srcdir)/grammar/literal.l
grammar/mistake_scanner.c: grammar/mistake.l
	$(AM_V_GEN)$(run_flex) $(srcdir)/grammar/mistake.l
grammar/expression_scanner.c: grammar/expression.l
	$(AM_V_GEN)$(run_flex) $(srcdir)/grammar/expression.l

# Bison writes each header along with its parser.
grammar/literal_parser.h: grammar/literal_parser.c ;
grammar/expression_parser.h: grammar/expression_parser.c ;

src/round/powers_of_five.c: build-aux/powers-of-five.awk
	$(AM_V_GEN)$(MKDIR_P) src/round && \
	$(AWK) -f $(srcdir)/build-aux/powers-of-five.awk >$@.tmp && mv $@.tmp $@

# ---- Libraries ----

# current:revision:age. See "Releasing" in docs/packaging.md.
library_flags = -version-info 0:0:0 -no-undefined $(IVAL_LDFLAGS)

text_sources = $(literal_generated) \
    grammar/grammar.h grammar/scanner_epilogue.h grammar/scanner_prologue.h grammar/workspace.h \
    src/exact/build.c src/exact/compare.c src/exact/expand.c src/exact/integer.c \
    src/exact/integer.h src/exact/interval.c src/exact/literal.c src/exact/literal.h \
    src/exact/number.c src/exact/number.h \
    src/round/decimal.c src/round/literal.c src/round/power.h src/round/rational.c \
    src/round/round.h \
    src/text/causes.c src/text/diagnose.c src/text/diagnose.h src/text/inf_sup.c \
    src/text/interchange.c src/text/output.c src/text/parse.c src/text/uncertain.c \
    src/text/writer.h

lib_LTLIBRARIES = libival.la
include_HEADERS = include/ival.h
pkginclude_HEADERS = include/ival/exact.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = ival.pc

libival_la_SOURCES = $(text_sources) \
    src/base/binary64.h src/base/error.h src/base/interval.h src/base/wide.h \
    src/core/absmax.c src/core/arithmetic.c src/core/boolean.c src/core/cancel.c \
    src/core/construct.c src/core/decorate.h src/core/integer.c src/core/numeric.c \
    src/core/overlap.c src/core/reduction.c src/core/reverse.c src/core/set.c src/core/solve.h \
    src/core/version.c \
    src/core/backend/backend.h src/core/backend/choose.c src/core/backend/entries.h \
    src/core/backend/formulas.h src/core/backend/portable.c src/core/backend/rounded.c \
    src/core/backend/rounded.h
if HAVE_X86_BACKENDS
libival_la_SOURCES += src/core/backend/arrays.h src/core/backend/avx2.c src/core/backend/avx512.c \
    src/core/backend/avx512_arrays.c src/core/backend/mxcsr.h
endif
libival_la_LIBADD = -lgmp $(LIBM)
libival_la_LDFLAGS = $(library_flags)
EXTRA_libival_la_DEPENDENCIES = src/libival.map

libivalmath_la_SOURCES = \
    src/math/bivariate.c src/math/constants.c src/math/constants.h src/math/kernel.h \
    src/math/monotonic.c src/math/reverse_power.c src/math/reverse_trig.c \
    src/math/trigonometric.c \
    src/math/kernel/bridge.h src/math/kernel/direct.c src/math/kernel/inverse_pow.c \
    src/math/kernel/inverse_trig.c src/math/kernel/quadrant.c
libivalmath_la_LIBADD = libival.la -lmpfr -lgmp $(LIBM)
libivalmath_la_LDFLAGS = $(library_flags)
EXTRA_libivalmath_la_DEPENDENCIES = src/math/libivalmath.map

if HAVE_VERSION_SCRIPT
libival_la_LDFLAGS += -Wl,--version-script=$(srcdir)/src/libival.map
libivalmath_la_LDFLAGS += -Wl,--version-script=$(srcdir)/src/math/libivalmath.map
endif

LDADD = libival.la -lgmp $(LIBM)
if HAVE_MPFR
lib_LTLIBRARIES += libivalmath.la
pkginclude_HEADERS += include/ival/math.h
pkgconfig_DATA += ivalmath.pc
math_library = libivalmath.la
endif

# ---- The program ----

cli_sources = $(expression_generated) \
    src/cli/commands.c src/cli/commands.h src/cli/diagnostic.c src/cli/diagnostic.h \
    src/cli/format.c src/cli/format.h src/cli/help.c src/cli/input.h src/cli/json.c \
    src/cli/json.h src/cli/main.c src/cli/options.c src/cli/options.h src/cli/problem.c \
    src/cli/problem.h src/cli/progress.c src/cli/progress.h src/cli/reader.c src/cli/reader.h \
    src/cli/show.c src/cli/suggest.c src/cli/suggest.h src/cli/utf8.c src/cli/utf8.h \
    src/cli/eval/call.c src/cli/eval/eval.c src/cli/eval/eval.h src/cli/eval/evaluation.c \
    src/cli/eval/evaluation.h src/cli/eval/operations.c src/cli/eval/operations.h \
    src/cli/eval/value.h src/cli/eval/variables.c src/cli/eval/variables.h

bin_PROGRAMS = ival
ival_SOURCES = $(cli_sources)
ival_LDADD = $(math_library) $(LDADD)

EXTRA_DIST = LICENSE bootstrap build-aux/powers-of-five.awk \
    grammar/expression.l grammar/expression.y grammar/literal.l grammar/literal.y \
    grammar/mistake.l src/libival.map src/math/libivalmath.map
