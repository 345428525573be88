AC_PREREQ([2.69])
AC_INIT([ival], [0.3.0])
AC_CONFIG_SRCDIR([include/ival.h])
AC_CONFIG_AUX_DIR([build-aux/autotools])
AC_CONFIG_MACRO_DIR([build-aux/autotools])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

ival_cflags_given=${CFLAGS+yes}
AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AC_PROG_AWK
AM_PROG_AR
LT_INIT([win32-dll])

AS_CASE([$host_os], [mingw*], [SYSTEM=windows], [darwin*], [SYSTEM=darwin], [SYSTEM=other])
AC_SUBST([SYSTEM])
AM_CONDITIONAL([WINDOWS], [test $SYSTEM = windows])

# ---- The compiler ----

AC_MSG_CHECKING([for C11 with the GNU built-ins])
AC_COMPILE_IFELSE(
    [AC_LANG_PROGRAM([[#include <stdatomic.h>
                       _Static_assert(sizeof(double) == 8, "");]],
                     [[int sum; return __builtin_add_overflow(1, __builtin_clzll(1), &sum);]])],
    [AC_MSG_RESULT([yes])],
    [AC_MSG_RESULT([no])
     AC_MSG_ERROR([ival needs a C11 compiler that is compatible with GCC or Clang])])

for flag in $CC $CPPFLAGS $CFLAGS $LDFLAGS; do
    AS_CASE([$flag],
        [-Ofast | -ffast-math | -funsafe-math-optimizations | -ffinite-math-only | \
         -fno-signed-zeros | -fassociative-math | -freciprocal-math | -fno-honor-nans | \
         -fno-honor-infinities | -ffp-model=fast | -fsingle-precision-constant | -mdaz-ftz | \
         -ffp-contract=fast* | -ffp-contract=on | -ffp-model=precise | -ffp-model=aggressive],
        [AC_MSG_ERROR([$flag would break ival's arithmetic; leave it out.
Programs that call ival may use it.])])
done

# Links a program with more flags. Prints how many lines the tools said, or fails.
ival_count_messages() {
    echo 'int main(void) { return 0; }' >conftest.c
    $CC $CPPFLAGS $CFLAGS $LDFLAGS "$[]@" conftest.c -o conftest$EXEEXT >conftest.err 2>&1 &&
        wc -l <conftest.err
    ival_status=$?
    cat conftest.err >&AS_MESSAGE_LOG_FD
    rm -f conftest.c conftest.err conftest$EXEEXT
    return $ival_status
}
ival_usual_messages=$(ival_count_messages)

dnl IVAL_TRY_FLAG(action, flag): takes the action if the flag links and adds no warning.
dnl -Werror would not do, since the user's own flags may draw a harmless one.
AC_DEFUN([IVAL_TRY_FLAG], [
    AC_MSG_CHECKING([whether $CC accepts $2])
    AS_IF([ival_messages=$(ival_count_messages $2) && test $ival_messages -le $ival_usual_messages],
          [ival_accepted=yes], [ival_accepted=no])
    AC_MSG_RESULT([$ival_accepted])
    AS_IF([test $ival_accepted = yes], [$1])])
AC_DEFUN([IVAL_ADD_FLAG], [IVAL_TRY_FLAG([$1="$$1 $2"], [$2])])

IVAL_ADD_FLAG([IVAL_CFLAGS], [-Wall])
IVAL_ADD_FLAG([IVAL_CFLAGS], [-Wextra])
# The error bounds count each rounding, so the compiler may fuse no operations of its own.
IVAL_ADD_FLAG([IVAL_CFLAGS], [-ffp-contract=off])
AS_IF([test $ival_accepted = no], [AC_MSG_ERROR([ival needs a compiler with -ffp-contract=off])])
# The caller may have subnormals flushed to zero, which Clang otherwise takes to be impossible.
IVAL_ADD_FLAG([IVAL_CFLAGS], [-fdenormal-fp-math=dynamic])
# A square root is then one instruction, and leaves errno alone.
IVAL_ADD_FLAG([IVAL_CFLAGS], [-fno-math-errno])
IVAL_ADD_FLAG([IVAL_CFLAGS], [-fvisibility=hidden])
IVAL_ADD_FLAG([IVAL_CFLAGS], [-fno-semantic-interposition])
# An ival_t travels in two registers. GCC 12 would join them through the stack, which stalls.
IVAL_ADD_FLAG([IVAL_CFLAGS], [-fno-tree-slp-vectorize])
# On x86 GCC would clear the scanner's state with "rep stos", which is slow to start.
IVAL_ADD_FLAG([IVAL_CFLAGS], [-mstringop-strategy=libcall])
IVAL_ADD_FLAG([IVAL_LDFLAGS], [-Wl,-Bsymbolic-functions])
AC_SUBST([IVAL_CFLAGS])
AC_SUBST([IVAL_LDFLAGS])

IVAL_TRY_FLAG([LIBM=-lm], [-lm])
AC_SUBST([LIBM])

# The default -g would record the build folder. Whoever sets CFLAGS decides about that too.
ival_map_paths=no
AS_IF([test -z "$ival_cflags_given"], [IVAL_TRY_FLAG([ival_map_paths=yes], [-ffile-prefix-map=a=b])])
AM_CONDITIONAL([MAP_PATHS], [test $ival_map_paths = yes])

ival_version_script=no
echo 'V { global: *; };' >conftest.map
IVAL_TRY_FLAG([ival_version_script=yes], [-Wl,--version-script=conftest.map])
rm -f conftest.map
AM_CONDITIONAL([HAVE_VERSION_SCRIPT], [test $ival_version_script = yes])

# For the test that makes allocations fail. On Windows it would catch those of the start-up code too.
ival_wraps=no
AS_IF([test $SYSTEM != windows], [IVAL_TRY_FLAG([ival_wraps=yes], [[-Wl,--wrap=ival]])])
AM_CONDITIONAL([HAVE_WRAP], [test $ival_wraps = yes])

# On Windows GCC aligns the stack to 16 bytes, yet spills wider vectors with moves that need 32 or 64
# (its bug 54412). The assembler of binutils 2.38 can turn those into moves that need none.
ival_spills_safely=yes
AS_IF([test $SYSTEM = windows], [
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#ifndef __clang__
                                         #error GCC
                                         #endif]])], [], [
        IVAL_ADD_FLAG([IVAL_CFLAGS], [[-Wa,-muse-unaligned-vector-move]])
        ival_spills_safely=$ival_accepted])])

AC_MSG_CHECKING([whether $CC can build the x86-64 back ends])
AC_LINK_IFELSE(
    [AC_LANG_PROGRAM([[#include <immintrin.h>
                       #ifndef __x86_64__
                       #error not x86-64
                       #elif __FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0
                       #error doubles may be computed on the x87, which rounds twice
                       #endif
                       int probe(__mmask8 mask);
                       double load(const double *p);
                       __attribute__((target("avx512f,avx512dq,avx512vl")))
                       int probe(__mmask8 mask) { return _kortestz_mask8_u8(mask, mask); }
                       __attribute__((target("avx2,fma")))
                       double load(const double *p) { return _mm256_loadu2_m128d(p, p)[0]; }]],
                     [[return __builtin_cpu_supports("avx512vl");]])],
    [ival_x86=$ival_spills_safely], [ival_x86=no])
AC_MSG_RESULT([$ival_x86])
AS_IF([test $ival_x86 = yes],
      [ival_backends="avx512 avx2 portable"
       AC_DEFINE([HAVE_X86_BACKENDS], [1], [Define to build the avx2 and avx512 back ends.])],
      [ival_backends=portable])
AM_CONDITIONAL([HAVE_X86_BACKENDS], [test $ival_x86 = yes])

AC_MSG_CHECKING([whether every CPU of this other kind has a fused multiply-add])
AC_COMPILE_IFELSE(
    [AC_LANG_PROGRAM([[#if defined __x86_64__ || defined __i386__
                       #error x86 has back ends of its own
                       #elif __FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0
                       #error doubles may be computed in a wider format, and rounded twice
                       #elif !(defined __FP_FAST_FMA || defined __aarch64__ || \
                               defined __powerpc64__ || defined __s390x__) || __SIZEOF_LONG__ < 8
                       #error no fused multiply-add
                       #endif]])],
    [ival_fma=yes ival_backends="fma portable"
     AC_DEFINE([HAVE_FMA_BACKEND], [1], [Define to build the fma back end.])],
    [ival_fma=no])
AC_MSG_RESULT([$ival_fma])
AM_CONDITIONAL([HAVE_FMA_BACKEND], [test $ival_fma = yes])

# ---- Dependencies. All that are missing are named at once. ----

ival_missing=
AC_DEFUN([IVAL_MISSING], [ival_missing="$ival_missing
  $1"])

dnl IVAL_FIND_LIBRARY(variable, header, call, libraries): sets the variable to yes or no.
AC_DEFUN([IVAL_FIND_LIBRARY], [
    AC_MSG_CHECKING([for $2 and $4])
    ival_saved=$LIBS
    LIBS="$4 $LIBS"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <setjmp.h>
                                      #include <stdarg.h>
                                      #include <stddef.h>
                                      #include <stdint.h>
                                      #include <$2>]], [[$3;]])], [$1=yes], [$1=no])
    LIBS=$ival_saved
    AC_MSG_RESULT([$$1])])

AC_ARG_VAR([PKG_CONFIG], [the pkg-config command, which is optional])
AC_ARG_VAR([PKG_CONFIG_PATH], [where pkg-config finds GMP and MPFR, if they have their own prefix])
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])

dnl IVAL_FIND_MODULE(VARIABLE, module): if pkg-config knows the module, searches its folders too.
dnl Our own .pc files then require VARIABLE_MODULE; otherwise they link with VARIABLE_LINK.
dnl VARIABLE_PREFIX is a hint for CMake.
AC_DEFUN([IVAL_FIND_MODULE], [
    AC_MSG_CHECKING([for the pkg-config module $2])
    AS_IF([$PKG_CONFIG --exists $2 2>&AS_MESSAGE_LOG_FD], [
        AC_MSG_RESULT([yes])
        $1_MODULE=$2 $1_LINK= $1_PREFIX=$($PKG_CONFIG --variable=prefix $2)
        for flag in $($PKG_CONFIG --cflags $2); do CPPFLAGS="$CPPFLAGS $flag"; done
        for flag in $($PKG_CONFIG --libs-only-L $2); do LDFLAGS="$LDFLAGS $flag"; done], [
        AC_MSG_RESULT([no])
        $1_MODULE= $1_LINK=-l$2 $1_PREFIX=])
    AC_SUBST([$1_MODULE])
    AC_SUBST([$1_LINK])
    AC_SUBST([$1_PREFIX])])

AC_ARG_VAR([FLEX], [the flex command; a release tarball needs none])
AC_ARG_VAR([BISON], [the bison command; a release tarball needs none])
AC_CHECK_PROGS([FLEX], [flex], [flex])
AC_CHECK_PROGS([BISON], [bison], [bison])
AS_IF([test ! -f "$srcdir/grammar/literal_scanner.c" && ! $FLEX --version >/dev/null 2>&1],
      [IVAL_MISSING([flex (Debian: flex)])])
AS_IF([test ! -f "$srcdir/grammar/literal_parser.c"], [
    printf '%s\n' '%require "3.6"' '%%' 'start: %empty;' >conftest.y
    AS_IF([$BISON -o conftest.c conftest.y >/dev/null 2>&1], [],
          [IVAL_MISSING([[bison 3.6 or later (Debian: bison; Apple's is too old, so name Homebrew's in BISON)]])])
    rm -f conftest.y conftest.c])

IVAL_FIND_MODULE([GMP], [gmp])
IVAL_FIND_LIBRARY([ival_gmp], [gmp.h], [mpz_t z; mpz_roinit_n(z, 0, 0)], [-lgmp])
AS_IF([test $ival_gmp = no], [IVAL_MISSING([GMP 6 or later (Debian: libgmp-dev)])])

AC_ARG_WITH([mpfr],
    [AS_HELP_STRING([--without-mpfr], [leave out libivalmath, which is built if MPFR is found])],
    [], [with_mpfr=check])
ival_mpfr=no
AS_IF([test "$with_mpfr" != no], [
    IVAL_FIND_MODULE([MPFR], [mpfr])
    IVAL_FIND_LIBRARY([ival_mpfr], [mpfr.h], [mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE)],
                      [-lmpfr -lgmp])
    AS_IF([test $ival_mpfr = no && test "$with_mpfr" != check],
          [IVAL_MISSING([[MPFR 4 or later (Debian: libmpfr-dev), or --without-mpfr]])])])
AS_IF([test $ival_mpfr = yes], [
    AC_MSG_CHECKING([whether MPFR is thread-safe])
    ival_saved=$LIBS
    LIBS="-lmpfr -lgmp $LIBS"
    AC_RUN_IFELSE([AC_LANG_PROGRAM([[#include <mpfr.h>]], [[return !mpfr_buildopt_tls_p();]])],
        [AC_MSG_RESULT([yes])],
        [AC_MSG_RESULT([no])
         IVAL_MISSING([[an MPFR that runs and was built thread-safe, or --without-mpfr]])],
        [AC_MSG_RESULT([assumed])])
    LIBS=$ival_saved])
AS_IF([test $ival_mpfr = yes], [AC_DEFINE([HAVE_MPFR], [1], [Define to build libivalmath.])])
AM_CONDITIONAL([HAVE_MPFR], [test $ival_mpfr = yes])

AC_ARG_WITH([libedit],
    [AS_HELP_STRING([--without-libedit], [leave line editing out of eval's prompt])],
    [], [with_libedit=check])
HAVE_LIBEDIT=no
AS_IF([test "$with_libedit" != no], [
    IVAL_FIND_LIBRARY([HAVE_LIBEDIT], [histedit.h], [history_init()], [-ledit])
    AS_IF([test $HAVE_LIBEDIT = no && test "$with_libedit" != check],
          [IVAL_MISSING([[libedit (Debian: libedit-dev), or --without-libedit]])])])
AS_IF([test $HAVE_LIBEDIT = yes], [
    EDIT_LIBS=-ledit
    AC_DEFINE([HAVE_LIBEDIT], [1], [Define to give eval's prompt line editing.])])
AC_SUBST([HAVE_LIBEDIT])
AC_SUBST([EDIT_LIBS])
AM_CONDITIONAL([WITH_LIBEDIT], [test $HAVE_LIBEDIT = yes])

IVAL_FIND_LIBRARY([ival_cmocka], [cmocka.h], [assert_true(1)], [-lcmocka])
AM_CONDITIONAL([HAVE_CMOCKA], [test $ival_cmocka = yes])

# Only the tests of the C++ headers need this. AC_PROG_CXX would have libtool insist on it.
AC_ARG_VAR([CXX], [the C++ compiler for make check; by default the sibling of CC])
AC_ARG_VAR([CXXFLAGS], [its flags; by default CFLAGS])
: ${CXX=$(echo "$CC" | sed 's/clang/clang++/; t
s/gcc/g++/; t
s/^cc/c++/')} ${CXXFLAGS=$CFLAGS}
AC_MSG_CHECKING([whether $CXX builds C++17])
printf '%s\n' '#include <string>' 'int main() { return std::stoi(std::string("0")); }' \
    'std::string_view view;' >conftest.cpp
AS_IF([$CXX -std=c++17 $CPPFLAGS $CXXFLAGS $LDFLAGS conftest.cpp -o conftest$EXEEXT \
           >&AS_MESSAGE_LOG_FD 2>&1],
      [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no]); CXX=])
rm -f conftest.cpp conftest$EXEEXT

# The NumPy example is tested only where a Python can load what this compiler builds.
AC_MSG_CHECKING([for a Python with NumPy that can load the libraries])
PYTHON=no
printf '%s\n' '#include <stdlib.h>' 'char *probe(void);' 'char *probe(void) { return getenv(""); }' \
    >conftest.c
AS_CASE(["$enable_shared $SYSTEM $CC $CFLAGS $LDFLAGS"], [no* | *" windows "* | *-fsanitize*], [], [
    for python in python3 /usr/bin/python3; do
        { $CC $CPPFLAGS $CFLAGS $LDFLAGS -shared -fPIC conftest.c -o conftest.so &&
            $python -c 'import ctypes, numpy; ctypes.CDLL("./conftest.so")'
        } >&AS_MESSAGE_LOG_FD 2>&1 && PYTHON=$python && break
    done])
rm -f conftest.c conftest.so
AC_MSG_RESULT([$PYTHON])
AC_SUBST([PYTHON])
AM_CONDITIONAL([HAVE_NUMPY], [test $PYTHON != no])

AS_IF([test -n "$ival_missing"], [AC_MSG_ERROR([ival needs these, which are missing:$ival_missing])])

AC_ARG_WITH([bash-completion-dir],
    [AS_HELP_STRING([--with-bash-completion-dir=DIR],
                    [where to install the completion @<:@DATADIR/bash-completion/completions@:>@])],
    [], [with_bash_completion_dir=yes])
AS_IF([test "$with_bash_completion_dir" = yes],
      [with_bash_completion_dir='${datadir}/bash-completion/completions'])
AC_SUBST([bashcompletiondir], [$with_bash_completion_dir])
AM_CONDITIONAL([INSTALL_COMPLETION], [test "$with_bash_completion_dir" != no])

AC_COMPUTE_INT([POINTER_SIZE], [sizeof(void *)])
AC_SUBST([POINTER_SIZE])

AC_CONFIG_FILES([Makefile ival.pc:src/ival.pc.in ivalmath.pc:src/math/ivalmath.pc.in
                 ival-config.cmake:src/ival-config.cmake.in
                 ival-config-version.cmake:src/ival-config-version.cmake.in])
AC_OUTPUT

AS_IF([test $ival_mpfr = no], [ival_mpfr="no (it needs MPFR 4; Debian: libmpfr-dev)"])
AS_IF([test $ival_cmocka = no], [ival_cmocka="no (it needs CMocka; Debian: libcmocka-dev)"])
AC_MSG_NOTICE([ival $PACKAGE_VERSION is configured

  prefix       $prefix
  compiler     $CC $CFLAGS
  libraries    shared: $enable_shared, static: $enable_static
  back ends    $ival_backends
  libivalmath  $ival_mpfr
  line editing $HAVE_LIBEDIT
  make check   $ival_cmocka
])
