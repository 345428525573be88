ACLOCAL_AMFLAGS = -I build-aux/autotools

AM_CPPFLAGS = -include config.h -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests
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
    src/math/kernel/inverse_trig.c src/math/kernel/quadrant.c src/math/kernel/series.c \
    src/math/kernel/series.h
libivalmath_la_LIBADD = libival.la -lmpfr -lgmp $(LIBM)
libivalmath_la_LDFLAGS = $(library_flags)
EXTRA_libivalmath_la_DEPENDENCIES = src/math/libivalmath.map

if HAVE_VERSION_SCRIPT
libival_la_LDFLAGS += -Wl,--version-script=$(srcdir)/src/libival.map
libivalmath_la_LDFLAGS += -Wl,--version-script=$(srcdir)/src/math/libivalmath.map
endif

if HAVE_MPFR
lib_LTLIBRARIES += libivalmath.la
pkginclude_HEADERS += include/ival/math.h
pkgconfig_DATA += ivalmath.pc
math_library = libivalmath.la
endif
ival_libraries = $(math_library) libival.la -lgmp $(LIBM)

# ---- The program ----

cli_sources = $(expression_generated) \
    src/cli/commands.c src/cli/commands.h src/cli/diagnostic.c src/cli/diagnostic.h \
    src/cli/format.c src/cli/format.h src/cli/help.c src/cli/input.h src/cli/json.c \
    src/cli/json.h src/cli/options.c src/cli/options.h src/cli/problem.c \
    src/cli/problem.h src/cli/progress.c src/cli/progress.h src/cli/reader.c src/cli/reader.h \
    src/cli/show.c src/cli/suggest.c src/cli/suggest.h src/cli/utf8.c src/cli/utf8.h \
    src/cli/eval/call.c src/cli/eval/eval.c src/cli/eval/eval.h src/cli/eval/evaluation.c \
    src/cli/eval/evaluation.h src/cli/eval/operations.c src/cli/eval/operations.h \
    src/cli/eval/value.h src/cli/eval/variables.c src/cli/eval/variables.h

bin_PROGRAMS = ival
ival_SOURCES = src/cli/main.c $(cli_sources)
ival_LDADD = $(ival_libraries)

dist_man_MANS = docs/ival.1 docs/ival.3
if INSTALL_COMPLETION
dist_bashcompletion_DATA = src/cli/completion/ival
endif

# ---- Tests ----

# A command that runs the test programs, such as an emulator.
TEST_RUNNER =
TEST_EXTENSIONS = .test .sh
TEST_LOG_COMPILER = $(TEST_RUNNER)
SH_LOG_COMPILER = $(SHELL)
AM_TESTS_ENVIRONMENT = export srcdir='$(abs_srcdir)' TEST_RUNNER='$(TEST_RUNNER)' \
    HAVE_MPFR=$(if_mpfr) NM='$(NM)' CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' CFLAGS='$(CFLAGS)' \
    LDFLAGS='$(LDFLAGS)';

# Each is built from the .c file of its name, and linked with LDADD.
cmocka_tests = \
    tests/core/arithmetic.test tests/core/numeric.test tests/core/order.test \
    tests/core/reverse.test tests/exact/interval.test tests/exact/literal.test \
    tests/itf1788/runner.test tests/round/rational.test tests/text/cases.test \
    tests/text/diagnose.test tests/text/interchange.test tests/text/locale.test \
    tests/text/output.test tests/text/parse.test tests/text/threads.test
shell_tests = \
    tests/cli/commands.sh tests/cli/eval.sh tests/cli/files.sh tests/cli/messages.sh \
    tests/docs/examples.sh tests/exports.sh tests/faults/allocation.sh tests/faults/limits.sh
test_helpers = tests/cli/on-terminal tests/faults/ival-failing

LDADD = tests/libsupport.a $(ival_libraries) -lcmocka -lpthread
tests_libsupport_a_SOURCES = tests/support/check.c tests/support/modes.c tests/support/oracle.c \
    tests/support/random.c tests/support/solutions.h tests/support/test.h
tests_itf1788_runner_test_SOURCES = tests/itf1788/perform.c tests/itf1788/proof.c \
    tests/itf1788/runner.c tests/itf1788/statement.c tests/itf1788/statement.h
tests_cli_on_terminal_LDADD =
tests_faults_ival_failing_SOURCES = tests/faults/allocator.c $(ival_SOURCES) $(text_sources)
tests_faults_ival_failing_CPPFLAGS = $(AM_CPPFLAGS) \
    -Dmalloc=failing_malloc -Dfree=failing_free -Dtsearch=failing_tsearch
tests_faults_ival_failing_LDADD = $(ival_libraries)

if HAVE_MPFR
if_mpfr = yes
LDADD += -lmpfr -lgmp
tests_libsupport_a_SOURCES += tests/math/reference.c tests/math/reference.h
cmocka_tests += tests/math/forward.test tests/math/reverse.test
shell_tests += tests/math/newton.sh
test_helpers += examples/newton
examples_newton_LDADD = $(ival_libraries)
else
if_mpfr = no
endif

if HAVE_CMOCKA
check_LIBRARIES = tests/libsupport.a
check_PROGRAMS = $(cmocka_tests) $(test_helpers)
TESTS = $(cmocka_tests) $(shell_tests)
else
check-local:
	@echo 'make check needs CMocka (Debian: libcmocka-dev). Install it, and configure again.' >&2
	@exit 1
endif

# Built by build-aux/fuzz.
EXTRA_PROGRAMS = tests/fuzz/expression tests/fuzz/interchange tests/fuzz/literal tests/fuzz/reader
tests_fuzz_expression_SOURCES = tests/fuzz/expression.c tests/fuzz/fuzz.h $(cli_sources)
tests_fuzz_literal_SOURCES = tests/fuzz/literal.c $(cli_sources)
tests_fuzz_reader_SOURCES = tests/fuzz/reader.c $(cli_sources)
tests_fuzz_expression_LDADD = $(ival_libraries)
tests_fuzz_expression_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_interchange_LDADD = $(ival_libraries)
tests_fuzz_interchange_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_literal_LDADD = $(ival_libraries)
tests_fuzz_literal_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_reader_LDADD = $(ival_libraries)
tests_fuzz_reader_LDFLAGS = -fsanitize=fuzzer

# ---- The benchmark. `make bench PARTS=text` runs a part of it. ----

.PHONY: bench
bench: all
	@CC='$(CC)' $(SHELL) $(srcdir)/bench/run $(PARTS)

CLEANFILES = $(EXTRA_PROGRAMS) bench/bench bench/peers.o

# ---- The tarball ----

EXTRA_DIST = LICENSE NEWS README.md bootstrap .clang-format .clang-tidy \
    bench/arithmetic.c bench/bench.h bench/main.c bench/math.c bench/peers.cpp bench/run \
    bench/text.c \
    build-aux/check-install build-aux/coverage build-aux/fuzz build-aux/ival.spec build-aux/lint \
    build-aux/matrix build-aux/need-packages build-aux/powers-of-five.awk \
    build-aux/test-locales \
    docs/architecture.md docs/c-interface.md docs/command-line.md docs/conformance.md \
    docs/grammar.md docs/packaging.md docs/performance.md docs/testing.md \
    grammar/expression.l grammar/expression.y grammar/literal.l grammar/literal.y \
    grammar/mistake.l src/libival.map src/math/libivalmath.map \
    $(shell_tests) tests/support/test.sh tests/text/literals.tsv
