#include "cli/table/table.h"

#include "cli/output/tally.h"
#include "cli/table/doubts.h"
#include "cli/table/header.h"
#include "cli/table/separator.h"
#include "cli/table/write_back.h"

bool open_table(table_t *table, columns_t columns)
{
    /* The buffers stay untouched, and so take no memory, until they are needed. */
    memset(&table->columns, 0, offsetof(table_t, ahead) - offsetof(table_t, columns));
    table->reader->is_copied = table->options->append != NULL;
    lookahead_init(&table->ahead, table->reader);
    table->columns = columns;
    table->separator = table->options->separator;
    table->next = FIRST_ROW;
    take_declared_separator(table);
    if (!find_header(table))
        return false;
    for (size_t i = 0; i < columns.count; i++)
        if (!columns.each[i].is_absent && columns.each[i].index >= table->needed)
            table->needed = columns.each[i].index + 1;
    return true;
}

/* A line such as "# 3,4" may as well be a row whose name begins with '#', and is read as one. */
static bool is_passed_over(table_t *table)
{
    const row_t *const row = &table->row;
    if (table->options->raw)
        return false;
    if (!is_comment(row))
        return is_empty_row(row);
    table->has_comments |= table->header_width == 0 && table->row_count == 0;
    const bool fits = table->header_width == 0 || row->count == table->header_width;
    const bool reaches_columns = table->header_width > 0 && row->separator != ' ' &&
                                 row->count > 1 && row->count >= table->needed;
    if (!table->has_comments || reaches_columns || (fits && gives_values(table)))
        return false;
    if (table->row_count > 0)
        check_later_header(table);
    return true;
}

bool next_row(table_t *table, problem_t *problem)
{
    if (table->options->append != NULL && table->row_count == 0 && table->header_width > 0)
        append_headings(table);
    do {
        problem->cause = NULL;
        release_text(&table->ahead, table->next.offset);
        if (ferror(stdout) || !split_next_row(table, problem))
            return false;
        table->next = position_below(&table->row);
        if (table->options->append != NULL)
            check_written_row(table);
    } while (is_passed_over(table));
    table->row_count++;
    table->above.separator = table->row.separator;
    table->above.count = table->row.count;
    judge_row(table, problem);
    return true;
}

void open_row(const table_t *table, cell_t text)
{
    if (!table->options->sum)
        begin_input(&(input_t){.source = table->source,
                               .number = table->row.at.line,
                               .text = text.text,
                               .length = text.length});
}

void close_row(table_t *table, problem_t *problem, bool printed)
{
    if (!printed && table->options->append != NULL)
        append_cells(table, "", "", "");
    if (problem->cause == NULL) {
        end_input(NULL, problem, printed);
        return;
    }
    if (!printed && table->row_count == 1)
        explain_first_row(table, problem);
    const input_t place = line_of_row(&table->row, table->source, &problem->offset);
    end_input(&place, problem, printed);
}
