#!/bin/sh
# One table of known values, written in many ways: each gives those values, or a message.
. "${srcdir:?}/tests/support/test.sh"

seed=${IVAL_TEST_SEED:-1788}
echo "IVAL_TEST_SEED=$seed"

# Writes files GROUP-N, and lists them in GROUP.list with whether each leaves room for doubt.
# The values are quarters, which convert prints as they are written here.
awk -v seed="$seed" '
function pick(n) { state = state * 16807 % 2147483647; return int(state / 2147483647 * n) }
# Given one character to split at, the awk of BSD would split at newlines too.
function one_of(list,    items) { return items[1 + pick(split(list, items, "[|]"))] }
function cell(text) {
    if (text == "" ? separator == " " && pick(2) : index(text, separator) ? pick(6) : !pick(6))
        text = "\"" text "\""
    else if (index(text, separator) || text == "" && separator == " ")
        doubtful = 1
    return (is_padded ? substr("   ", 1, pick(3)) : "") text
}
function number(value,    text) {
    text = sprintf("%.2f", value)
    if (is_grouped && value >= 1000)
        text = substr(text, 1, length(text) - 6) "G" substr(text, length(text) - 5)
    sub(/\./, mark, text)
    sub(/G/, mark == "," ? "." : ",", text)
    return text
}
function put(text) { printf "%s%s", text, line_end >file }
function write(    order, names, i, j, k, lead, line, texts) {
    is_padded = !pick(3); is_grouped = !pick(4); line_end = one_of("\n|\r\n")
    doubtful = mark == "," && option == "" || is_grouped && option == ""
    split(one_of("1 2 3 4|1 2 4 3|3 1 2 4|2 4 3 1|4 3 2 1"), order, " ")
    split("year|" one_of("site|site|site name") "|mean|" one_of("unc|unc|unc (ppm)"), names, "|")
    lead = one_of("||#|# |## " (separator == "\t" ? "|#\t" : ""))
    for (i = pick(4); i > 0; i--) {
        line = one_of("Annual data|the mean of each year|Source: a survey, 2020|mean values, by site and year|")
        line = (lead != "" || pick(2) ? "# " : "") line
        doubtful = doubtful || separator == " " && line ~ /^Source/ # as data, below prose as a header
        put(line)
    }
    for (j = 1; j <= 4; j++)
        line = (j == 1 ? lead : line separator) (j == 1 && lead != "" ? names[order[j]] : cell(names[order[j]]))
    doubtful = doubtful || separator == " " && lead != "" && names[order[1]] ~ / /
    put(line)
    if (lead != "" && !pick(3))
        put("# the mean is that of all twelve months")
    for (i = 1; i <= 4; i++) {
        texts[1] = 2000 + i; texts[2] = one_of("A|B7|Mauna|Mauna|Mauna|Cape Grim|")
        texts[3] = number(values[i]); texts[4] = number(i / 4)
        for (j = 1; j <= 4; j++)
            line = (j == 1 ? "" : line separator) cell(texts[order[j]])
        put(line)
        if (!pick(8))
            put("")
    }
    close(file)
}
BEGIN {
    state = seed % 2147483646 + 1
    for (i = 1; i <= 4; i++) {
        values[i] = (i == 2 ? 4000 + pick(30000) : pick(2000) - 500) / 4
        printf "[%.2f]\n", values[i] >"values"
    }
    for (n = 1; n <= 1500; n++) {
        separator = one_of(",|;|\t| "); mark = one_of(".|,")
        option = pick(3) ? (mark == "," ? "comma" : "point") : ""
        group = (separator == " " ? "spaces" : "detected") "-" option
        file = group "-" n
        write()
        print file, doubtful + 0 >(group ".list")
    }
}'

# Usage: holds GROUP OPTION...; prints each file that is read wrongly with no message, or that is
# beyond doubt and is not read rightly.
holds() {
    group=$1
    shift
    # shellcheck disable=SC2046 # the names have no spaces
    run convert --json --column=mean "$@" --files $(cut -d ' ' -f 1 "$group.list")
    awk -F '"' '
        FILENAME == "values" { wanted = wanted $0; next }
        FILENAME == "err" { split($0, words, /[: ]+/); told[words[1]] = told[words[2]] = 1; next }
        FILENAME == "out" {
            told[$4] += /"(error|warning)":/
            for (i = 1; i < NF; i++)
                if ($i == "result") got[$4] = got[$4] $(i + 2)
            next
        }
        { split($0, entry, " "); right += got[entry[1]] == wanted }
        got[entry[1]] != wanted && !(told[entry[1]] && entry[2]) { print entry[1]; wrong = 1 }
        END { exit wrong || right == 0 }' values err out "$group.list" >wrong && return
    cat wrong "$(head -n 1 wrong)"
    return 1
}

check 'comma, semicolon and tab' holds detected-
check 'with --decimal-comma' holds detected-comma --decimal-comma
check 'with --decimal-point' holds detected-point --decimal-point
check 'spaces' holds spaces- --separator=' '
check 'with --decimal-comma too' holds spaces-comma --separator=' ' --decimal-comma
check 'and --decimal-point' holds spaces-point --separator=' ' --decimal-point
finish
