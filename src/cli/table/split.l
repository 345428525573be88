/* The cells of a table, a line at a time: RFC 4180, with what people type besides.
 * The rules see a copy of the line in which "," stands for the separator and " " for padding. */

%option reentrant prefix="row_"
%option 8bit full align never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "cli/table/cells.h"
#include "scanner/prologue.h"

#define YY_DECL static int scan(row_t *row, size_t offset, void *yyscanner)
#define LAST_BYTE (offset + TOKEN_END - 1)

static void open_quote(row_t *row, size_t at)
{
    row->in_quotes = true;
    row->quote = at;
}

/* Returns whether the line ends there too. */
static bool end_cell(row_t *row, size_t at)
{
    row->in_quotes = false;
    row->ends[row->count++] = (uint32_t)at;
    return at == row->length;
}

/* As in `"Big" bolt`. That is harmless unless the quotes hid a separator. */
static bool end_misquoted_cell(row_t *row, size_t at)
{
    if (row->fault == ROW_SOUND &&
        memchr(row->text + row->quote, row->separator, at - row->quote) != NULL) {
        row->fault = ROW_STRAY_QUOTE;
        row->fault_place = (extent_t){row->quote, at};
    }
    return end_cell(row, at);
}
%}

end         [,\n]
rest        [^,\n]*
plain       ([^ ",\n]{rest})?

/* An interval typed without quotes is one cell. Its bracket must come first, or after digits: in
 * Shift JIS and GBK, the second byte of a letter may be a bracket too. */
bound       [^][()",\n]*
interval    [-+.0-9]*"["{bound}(","{bound})+"]"|[[(]{bound}","{bound}[])]

quoted      ([^"\n]|\"\")*

%x QUOTED

%%

    BEGIN(row->in_quotes ? QUOTED : INITIAL);

" "*({plain}|{interval}{rest}){end} { if (end_cell(row, LAST_BYTE)) return 0; }
" "*\"                              { open_quote(row, LAST_BYTE); BEGIN QUOTED; }

<QUOTED>{
{quoted}\"" "*{end}                 { if (end_cell(row, LAST_BYTE)) return 0; BEGIN INITIAL; }
{quoted}\n                          return 0;

 /* On a later line, a quote with text after it opens a cell of another row. */
{quoted}\"[^",\n]{rest}{end}        { if (row->quote < offset) {
                                          row->fault = ROW_UNCLOSED_QUOTE;
                                          return 0;
                                      }
                                      if (end_misquoted_cell(row, LAST_BYTE)) return 0;
                                      BEGIN INITIAL; }
}

 /* A newline follows the line, so a rule above always matches more than this. */
<*>.                                return 0;

%%

#include "scanner/epilogue.h"

/* NULs go too, since flex would start its token over at each. */
static char stand_in(char byte, char separator)
{
    if (byte == separator)
        return ',';
    if (byte == '\t')
        return ' ';
    return byte == ',' || byte == '\0' ? '*' : byte;
}

/* Where spaces align the columns, the first of a run separates, and the others are padding. */
static void join_spaces(char *copy, const char *line, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (line[i] == ' ' && (i == 0 || line[i - 1] == ' '))
            copy[i] = ' ';
}

bool split_line(row_t *row, size_t offset)
{
    const char *const line = row->text + offset;
    const size_t length = row->length - offset;
    const char separator = row->separator;
    workspace_t workspace;
    if (!workspace_init(&workspace, line, length))
        return false;
    char *const copy = workspace.text;
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)copy[i] <= ',' || copy[i] == separator)
            copy[i] = stand_in(copy[i], separator);
    if (separator == ' ')
        join_spaces(copy, line, length);
    /* The second keeps flex from the end of its buffer, where it would scan the last cell again. */
    copy[workspace.length++] = '\n';
    copy[workspace.length++] = '\n';
    scan(row, offset, start_scanner(&workspace, 0));
    workspace_clear(&workspace);
    return true;
}
