# Usage: awk -v folder=FOLDER -v version=VERSION -v date=DATE -f manual-pages.awk HEADER...
# Makes a manual page of each "/* ---- Title ---- */" section of the headers that declares a
# function. The page has the name of the first function, and the others get a link to it.

function escaped(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/`/, "", text)
    return (text ~ /^[.']/ ? "\\&" : "") text "\n"
}

function uncommented(text) {
    sub(/^ *(\/\*|\* |\*$)/, "", text)
    sub(/\*\/$/, "", text)
    gsub(/^ *(---- )?|( ----)? *$/, "", text)
    return text
}

# A prototype is filled, with a hanging indent, since it may be wider than the page.
function add_prototype(text,    remark, name) {
    if (match(text, /\/\*/)) {
        remark = substr(text, RSTART)
        text = substr(text, 1, RSTART - 1)
    }
    match(text, /ival[a-z0-9_]*\(/)
    name = substr(text, RSTART, RLENGTH - 1)
    names[++count] = name
    gsub(/  */, " ", text)
    sub(name "\\(", "\\fB" name "\\fR(", text)
    body = body paragraph() ".in +8n\n.ti -4n\n" text (remark == "" ? "\n" : escaped(remark)) ".in\n"
}

function paragraph(    pending) {
    pending = gap
    gap = 0
    return pending ? ".PP\n" : ""
}

function write_page(    file, i, list, summary) {
    if (count == 0)
        return
    for (i = 1; i <= count; i++)
        list = list (i > 1 ? ", " : "") names[i]
    summary = title
    sub(/( \(|[.:]).*/, "", summary)
    file = folder "/" names[1] ".3"
    printf ".TH %s 3 %s \"ival %s\" \"Library Functions Manual\"\n", toupper(names[1]), date,
        version >file
    printf ".nh\n.ad l\n.SH NAME\n%s \\- %s", list, escaped(tolower(summary)) >file
    printf ".SH SYNOPSIS\n.nf\n.B #include <%s>\n.PP\n", header >file
    printf ".B cc program.c $(pkg\\-config \\-\\-cflags \\-\\-libs %s)\n.fi\n",
        header ~ /math/ ? "ivalmath" : "ival" >file
    printf ".SH DESCRIPTION\n%s%s", escaped(title (title ~ /\.$/ ? "" : ".")), body >file
    printf ".SH NOTES\n%s.SH \"SEE ALSO\"\n.BR ival (3)\n", preamble >file
    close(file)
    for (i = 2; i <= count; i++) {
        file = folder "/" names[i] ".3"
        print ".so man3/" names[1] ".3" >file
        close(file)
    }
    count = 0
}

FNR == 1 {
    write_page()
    header = FILENAME
    sub(/.*include\//, "", header)
    preamble = ""
    in_preamble = 1
}

in_preamble {
    preamble = preamble (uncommented($0) == "" ? ".PP\n" : escaped(uncommented($0)))
    in_preamble = $0 !~ /\*\/$/
    next
}

/^\/\* ---- / {
    write_page()
    title = uncommented($0)
    body = ""
    gap = 0
    next
}

/^typedef/ || in_type {
    if (!in_type)
        body = body paragraph() ".RS 4\n.nf\n"
    in_type = $0 !~ /^(typedef|}).*;/
    body = body escaped($0) (in_type ? "" : ".fi\n.RE\n")
    next
}

/^(\/\*| \*)/ {
    body = body paragraph() escaped(uncommented($0))
    next
}

/^[a-z].*ival[a-z0-9_]*\(/ || prototype != "" {
    prototype = prototype $0
    if (prototype ~ /;/) {
        add_prototype(prototype)
        prototype = ""
    }
    next
}

/^$/ { gap = 1 }

END { write_page() }
