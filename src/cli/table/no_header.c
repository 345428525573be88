#include "cli/table/no_header.h"

#include "cli/input/utf8.h"
#include "cli/output/messages.h"
#include "cli/output/tally.h"

static void list_headings(near_miss_t *best, const row_t *row)
{
    const size_t width = filled_width(row);
    size_t length = 0;
    for (size_t i = 0; i < width; i++) {
        const cell_t cell = cell_at(row, i, false);
        const char *const comma = i > 0 ? ", " : "";
        char *const out = best->headings + length;
        const size_t room = sizeof best->headings - length;
        if (room < MAX_SHOWN + sizeof ", '...', ...") {
            snprintf(out, room, "%s...", comma);
            return;
        }
        const int shown = shown_length(cell);
        length += (size_t)snprintf(out, room, "%s'%.*s%s'", comma, shown, cell.text,
                                   (size_t)shown < cell.length ? "..." : "");
    }
}

void note_near_miss(near_miss_t *best, const row_t *row, likeness_t likeness)
{
    if (best->line == 0)
        best->is_binary = memchr(row->text, '\0', row->length) != NULL;
    if (best->quote_line == 0 && row->in_quotes)
        best->quote_line = row->at.line;
    /* Words count, since a longer row of data is no likelier. */
    likeness.rest = 0;
    for (size_t i = 0; i < row->count; i++) {
        const cell_t cell = cell_at(row, i, false);
        likeness.rest += cell.length > 0 && !may_be_value(cell);
    }
    if (best->line == 0 || is_likelier(likeness, best->likeness)) {
        best->likeness = likeness;
        best->line = row->at.line;
        list_headings(best, row);
    }
}

void explain_no_header(const char *source, const near_miss_t *best)
{
    const cell_t name = best->likeness.missing->name;
    fail_silently();
    if (best->line == 0 || best->is_binary) {
        print_message(source, "no heading '%.*s': %s", shown_length(name), name.text,
                      best->is_binary ? "this is not text; save the sheet as CSV"
                                      : "the table is empty");
        return;
    }
    print_message(source, "no heading '%.*s'; the headings on line %ju are %s", shown_length(name),
                  name.text, best->line, best->headings);
    if (best->quote_line != 0)
        print_message(source, "a quote on line %ju is not closed", best->quote_line);
    if (!is_utf8(best->headings, strlen(best->headings)))
        print_message(source, "the headings are in a legacy code page; give the column's number, "
                              "or save the table as UTF-8");
    else if (strstr(best->headings, "', '") == NULL && strpbrk(best->headings, ",;|: ") != NULL)
        print_message(source, "if that is more than one heading, give the right --separator");
}
