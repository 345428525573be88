ACLOCAL_AMFLAGS = -I build-aux/autotools

AM_CPPFLAGS = -include config.h -Isrc -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests
AM_CFLAGS = $(IVAL_CFLAGS)
if MAP_PATHS
AM_CFLAGS += '-ffile-prefix-map=$(abs_builddir)=.' '-ffile-prefix-map=$(srcdir)/='
endif
ARFLAGS = cr

# Generated sources are in the tarball, but not in git.
BUILT_SOURCES =
MAINTAINERCLEANFILES = $(BUILT_SOURCES)

# Without #line, the output does not depend on where the sources are.
run_bison = $(MKDIR_P) $(@D) && $(BISON) -Wall -Wno-yacc --no-lines -d -o $@
# flex takes its case rules from the locale, and in Turkish the capital of i is not I.
run_flex = $(MKDIR_P) $(@D) && LC_ALL=C $(FLEX) --noline -o $@

# ---- Libraries ----

# current:revision:age. See "Releasing" in docs/packaging.md.
library_flags = -version-info 2:0:2 -no-undefined $(IVAL_LDFLAGS)

lib_LTLIBRARIES = libival.la
include_HEADERS = include/ival.h
pkginclude_HEADERS = include/ival/exact.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = ival.pc
cmakedir = $(libdir)/cmake/ival
cmake_DATA = ival-config.cmake ival-config-version.cmake

libival_la_SOURCES = $(text_sources) $(core_sources)
libival_la_LIBADD = -lgmp $(LIBM)
libival_la_LDFLAGS = $(library_flags)
EXTRA_libival_la_DEPENDENCIES = src/libival.map

libivalmath_la_SOURCES = $(math_sources)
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

# ---- Tests ----

# A command that runs the test programs, such as an emulator.
TEST_RUNNER =
TEST_EXTENSIONS = .test .sh
TEST_LOG_COMPILER = $(TEST_RUNNER)
SH_LOG_COMPILER = $(SHELL)
AM_TESTS_ENVIRONMENT = export srcdir='$(abs_srcdir)' TEST_RUNNER='$(TEST_RUNNER)' \
    SYSTEM=$(SYSTEM) EXEEXT='$(EXEEXT)' OBJDUMP='$(OBJDUMP)' PYTHON='$(PYTHON)' \
    HAVE_MPFR=$(if_mpfr) HAVE_LIBEDIT=$(HAVE_LIBEDIT) NM='$(NM)' CC='$(CC)' CXX='$(CXX)' \
    CPPFLAGS='$(CPPFLAGS)' CFLAGS='$(CFLAGS)' CXXFLAGS='$(CXXFLAGS)' LDFLAGS='$(LDFLAGS)';

# Each is built from the .c file of its name, and linked with LDADD.
cmocka_tests = tests/itf1788/runner.test
shell_tests = tests/docs/examples.sh tests/exports.sh
test_helpers =

LDADD = tests/libsupport.a $(ival_libraries) -lcmocka -lpthread
tests_libsupport_a_SOURCES = tests/support/check.c tests/support/modes.c tests/support/oracle.c \
    tests/support/random.c tests/support/solutions.h tests/support/test.h
if WINDOWS
tests_libsupport_a_SOURCES += tests/support/windows.c
else
tests_libsupport_a_SOURCES += tests/support/posix.c
endif
tests_itf1788_runner_test_SOURCES = tests/itf1788/perform.c tests/itf1788/proof.c \
    tests/itf1788/runner.c tests/itf1788/statement.c tests/itf1788/statement.h

if HAVE_MPFR
if_mpfr = yes
LDADD += -lmpfr -lgmp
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

# 77 means that the script skipped, and said why.
installcheck-local:
	srcdir='$(abs_srcdir)' $(SHELL) $(srcdir)/tests/install/pages.sh \
	    '$(DESTDIR)$(includedir)' '$(DESTDIR)$(mandir)' '$(DESTDIR)$(docdir)'
	$(AM_TESTS_ENVIRONMENT) \
	    $(SHELL) $(srcdir)/tests/install/cmake.sh '$(DESTDIR)$(libdir)' || test $$? = 77

# The fuzz targets, which build-aux/fuzz builds.
EXTRA_PROGRAMS =

# ---- The benchmark. `make bench PARTS=text` runs a part of it. ----

.PHONY: bench
bench: all
	@CC='$(CC)' $(SHELL) $(srcdir)/bench/run $(PARTS)

CLEANFILES = $(EXTRA_PROGRAMS) bench/bench bench/peers.o

# ---- The tarball ----

EXTRA_DIST = LICENSE bootstrap .clang-format .clang-tidy \
    bench/bench.h bench/main.c bench/peers.cpp bench/run \
    build-aux/check-abi build-aux/check-install build-aux/coverage build-aux/fuzz \
    build-aux/foreign-libraries build-aux/ival.spec build-aux/lint \
    build-aux/matrix build-aux/name-packages build-aux/need-packages build-aux/test-locales \
    src/libival.map src/math/libivalmath.map \
    $(shell_tests) tests/support/build.sh tests/support/test.sh \
    tests/install/cmake.sh tests/install/cmake/CMakeLists.txt tests/install/cmake/exact.c \
    tests/install/cmake/sine.cpp tests/install/pages.sh

# ---- Each part lists its own sources and tests ----

include docs/local.am
include src/text/local.am
include src/core/local.am
include src/math/local.am
include tests/math/local.am
include tests/cxx/local.am
include tests/system/local.am
include examples/local.am
include src/cli/system/local.am
include src/cli/eval/local.am
include src/cli/local.am
include tests/faults/local.am
