#!/bin/sh
# What ./bootstrap says is missing on other systems. Stand-ins play their commands.
. "${srcdir:?}/tests/support/test.sh"
unset CC BISON MINGW_PACKAGE_PREFIX

# Usage: stand_in NAME SCRIPT
stand_in() {
    lines '#!/bin/sh' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

# Usage: advises UNAME [FIRST-LINE]
advises() {
    stand_in uname "echo $1"
    PATH=$PWD/bin "$srcdir/build-aux/name-packages" 2>out && [ "$(head -n 1 out)" = "${2-}" ]
}

mkdir bin
for tool in cut grep; do stand_in $tool "exec '$(command -v $tool)' \"\$@\""; done
for tool in make autoconf automake glibtoolize pkg-config flex dnf; do stand_in $tool :; done
stand_in cc '! grep mpfr.h'
stand_in bison 'echo "bison (GNU Bison) 2.3"'

lead='Some packages are missing. To get them:'
check 'Homebrew' advises Darwin "$lead brew install bison mpfr"
check "and what to do about Apple's bison" printed 'brew --prefix bison'
stand_in bison 'echo "bison (GNU Bison) 3.8.2"'
check 'MSYS2' advises MINGW64_NT-10.0 "$lead pacman -S mingw-w64-ucrt-x86_64-mpfr"
check 'Fedora' advises Linux "$lead dnf install mpfr-devel"
check 'FreeBSD' advises FreeBSD "$lead pkg install gmake mpfr"
stand_in cc 'grep gmp.h || :'
check 'nothing, if all is there' advises Darwin
finish
