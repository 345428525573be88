#!/bin/sh
# Windows aligns the stack to 16 bytes, so no move of a wider vector may insist on more.
. "${srcdir:?}/tests/support/test.sh"
grep -q 'define HAVE_X86_BACKENDS' "$build/config.h" || skip 'this build has no AVX code'
$CC -dM -E - </dev/null | lacks - __clang__ || skip 'Clang aligns the stack itself'

# Usage: moves_unaligned FILE
moves_unaligned() {
    $OBJDUMP -d "$1" | grep '%[yz]mm' | grep '(' >moves
    grep -q vmovu moves && ! grep -E 'vmov(ap[sd]|dqa|nt)' moves >out
}

for library in "$build"/.libs/libival*.dll "$build"/.libs/libival.a "$build"/.libs/libivalmath.a; do
    [ ! -f "$library" ] || check "${library##*/} has no aligned move" moves_unaligned "$library"
done

# Debian's GCC has a patch that avoids such moves. This is what the others write.
echo '__asm__("vmovapd %ymm0, 32(%rsp); vmovdqa64 64(%rsp), %zmm1");' >spill.c
# shellcheck disable=SC2046 # the flags are split on purpose
$CC $(sed -n 's/^IVAL_CFLAGS = //p' "$build/Makefile") -c spill.c -o spill.o
check 'our flags mend the spills of any GCC' moves_unaligned spill.o
finish
