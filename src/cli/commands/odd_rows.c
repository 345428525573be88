#include "cli/commands/odd_rows.h"

#include "cli/input/ascii.h"

void warn_of_total(const row_t *row, problem_t *problem)
{
    static const char *const labels[] = {"total", "totals", "subtotal", "grand total", "sum"};
    if (row->length == 0 || is_digit(row->text[0]) || row->text[0] == '-')
        return;
    cell_t label = {row->text, 0};
    for (size_t i = 0; i < row->count && label.length == 0; i++)
        label = cell_at(row, i, false);
    if (label.length == 0 || !is_letter(label.text[0]))
        return;
    label.length -= label.text[label.length - 1] == ':';
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++) {
        if (!is_word(label.text, label.length, labels[i]))
            continue;
        static const char ADVICE[] = "this looks like a row of totals, and is read as data";
        if (problem->cause == NULL) {
            refuse(problem, extent_at((size_t)(label.text - row->text), label.length), "total-row",
                   "%s", ADVICE);
            problem->is_warning = true;
        } else if (problem->note[0] == '\0') {
            add_note(problem, "%s", ADVICE);
        }
    }
}

void explain_first_row(const table_t *table, problem_t *problem)
{
    for (size_t i = 0; i < table->columns.count; i++) {
        const column_t *const column = &table->columns.each[i];
        if (column->is_absent || column->index >= table->row.count)
            continue;
        const cell_t cell = cell_at(&table->row, column->index, false);
        for (size_t j = 0; j < cell.length; j++)
            if (is_digit(cell.text[j]))
                return;
    }
    add_note(problem, "%s",
             table->header_width == 0
                 ? "if this is the header, give a column by its heading: with numbers alone, "
                   "every row is data"
                 : "if this is a row of units, remove it: every row below the header is data");
}

void warn_of_row_names(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    if (table->header_width == 0 || row->count != table->header_width + 1 ||
        table->needed >= row->count || !begins_as_value(cell_at(row, table->needed, false)))
        return;
    refuse(problem, extent_at(0, row->ends[0]), "row-names",
           "this row has one more cell than the header, and the last is left out");
    add_note(problem, "if the first cell of each row is its name, the columns are one off; put a "
                      "separator before the first heading");
    problem->is_warning = true;
}
