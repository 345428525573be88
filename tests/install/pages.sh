#!/bin/sh
# Usage: pages.sh INCLUDEDIR MANDIR DOCDIR
# Each installed function has a manual page, and no page points at what is not installed.
includedir=$1 mandir=$2 docdir=$3
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"

# Usage: manual_page NAME SECTION; prints the source, through a link or compression.
manual_page() {
    for file in "$mandir/man$2/$1.$2" "$mandir/man$2/$1.$2.gz"; do
        [ -f "$file" ] || continue
        target=$(gzip -cdf <"$file" | sed -n '1s|^\.so man3/\(.*\)\.3$|\1|p')
        if [ -n "$target" ]; then manual_page "$target" 3; else gzip -cdf <"$file"; fi
    done
}

undescribed_functions() {
    declared_functions "$includedir"/ival.h "$includedir"/ival/*.h >functions
    [ -s functions ] || echo 'no function was found'
    while read -r function; do
        manual_page "$function" 3 | grep -q "\\\\fB$function\\\\fR(" || echo "$function"
    done <functions
}

# In a manual page, those are ival's other pages and the documents.
broken_references() {
    for page in "$mandir"/man[13]/ival*; do gzip -cdf <"$page"; done | sed 's/\\-/-/g' >pages
    sed -n 's/^\.BR \(ival[a-z0-9_]*\) (\([13]\)).*/\1 \2/p' pages | sort -u |
        while read -r name section; do
            manual_page "$name" "$section" | grep -q '^\.TH' || echo "$name($section)"
        done
    grep -o '[A-Za-z-]*\.md' pages | sort -u | while read -r document; do
        [ -f "$docdir/docs/$document" ] || [ -f "$docdir/$document" ] || echo "$document"
    done
}

# Usage: has_heading FILE ANCHOR
has_heading() {
    sed -n 's/^##* //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-' | grep -qxF -- "$2"
}

broken_links() {
    for page in "$docdir/README.md" "$docdir"/docs/*.md; do
        [ -f "$page" ] || echo "$page"
        # shellcheck disable=SC2016 # those quotes are Markdown's
        sed '/^```/,/^```/d; s/`[^`]*`//g' "$page" | grep -o '\]([^):]*)' | tr -d '])(' |
            while IFS='#' read -r path anchor; do
                file=${page%/*}/${path:-${page##*/}}
                [ -e "$file" ] && { [ -z "$anchor" ] || has_heading "$file" "$anchor"; } ||
                    echo "${page##*/}: $path#$anchor"
            done
    done
}

none() {
    "$1" >out 2>&1
    [ ! -s out ]
}

check 'each function is on a manual page of its name' none undescribed_functions
check 'the manual pages refer to what is installed' none broken_references
check 'so do the documents' none broken_links
check 'NEWS is installed' test -f "$docdir/NEWS" -o -f "$docdir/NEWS.gz"
finish
