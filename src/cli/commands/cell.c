#include "cli/commands/cell.h"

#include "cli/commands/commas.h"
#include "cli/commands/literal.h"
#include "cli/input/ascii.h"

enum { MAX_NAME = 60 };

static bool refuse_lack(problem_t *problem, const char *cause, size_t offset, const char *lead,
                        const column_t *column)
{
    const cell_t name = column->name;
    if (name.text == NULL)
        refuse(problem, extent_at(offset, 0), cause, "%s %zu", lead, column->index + 1);
    else
        refuse(problem, extent_at(offset, 0), cause, "%s '%.*s'", lead,
               name.length < MAX_NAME ? (int)name.length : MAX_NAME, name.text);
    return false;
}

static size_t copy_undoubled(char *out, cell_t cell, bool may_be_quoted)
{
    if (!may_be_quoted || !has_byte(cell, '"')) {
        memcpy(out, cell.text, cell.length);
        return cell.length;
    }
    size_t length = 0;
    for (size_t i = 0; i < cell.length; i++) {
        out[length++] = cell.text[i];
        i += cell.text[i] == '"' && i + 1 < cell.length && cell.text[i + 1] == '"';
    }
    return length;
}

cell_copy_t copy_cell(char *out, const table_t *table, const column_t *column)
{
    const row_t *const row = &table->row;
    if (column->index >= row->count)
        return (cell_copy_t){{out, 0}, row->length};
    const cell_t cell = cell_at(row, column->index, table->options->raw);
    const size_t offset = (size_t)(cell.text - row->text);
    const bool may_be_quoted = offset > 0 && row->text[offset - 1] != row->separator;
    return (cell_copy_t){{out, copy_undoubled(out, cell, may_be_quoted)}, offset};
}

/* The calls in here would cost more than the work, for a short number. */
__attribute__((flatten)) bool prepare_cell(cell_copy_t *copy, char *out, const table_t *table,
                                           const column_t *column, problem_t *problem)
{
    *copy = copy_cell(out, table, column);
    if (column->index >= table->row.count)
        return refuse_lack(problem, "missing-cell", copy->offset, "this row has no cell in column",
                           column);
    if (copy->cell.length == 0)
        return refuse_lack(problem, "empty-cell", copy->offset, "the cell is empty in column",
                           column);
    if ((out[0] != '#' || !refuse_error_value(out, copy->cell.length, problem)) &&
        (!table->options->decimal_comma || take_decimal_commas(out, copy->cell.length, problem)))
        return true;
    problem->offset += copy->offset;
    return false;
}

/* Accounts write -1.5 as (1.5) or 1.5-. */
static bool is_accounts_negative(cell_t cell)
{
    const char last = cell.text[cell.length - 1];
    const size_t opening = cell.text[0] == '(' && last == ')';
    if (cell.length < 2 + opening || (opening == 0 && last != '-'))
        return false;
    for (size_t i = opening; i + 1 < cell.length; i++)
        if (!is_digit(cell.text[i]) && cell.text[i] != '.')
            return false;
    return true;
}

void place_problem(problem_t *problem, const cell_copy_t *copy, const options_t *options)
{
    if (!options->decimal_comma && !is_caused_by(problem, IVAL_CAUSE_NO_MEMORY))
        explain_comma(problem, copy->cell);
    if (is_accounts_negative(copy->cell))
        add_note(problem, "if this is a negative number, put a minus sign before it instead");
    problem->offset += copy->offset;
}
