#include "cli/eval/recording.h"

#include "cli/eval/array.h"
#include "cli/input/ascii.h"

bool record_step(recording_t *recording, const step_t *step)
{
    step_t *const steps = with_room(recording->steps, &recording->step_capacity,
                                    recording->step_count + 1, sizeof *steps);
    if (steps == NULL)
        return false;
    recording->steps = steps;
    steps[recording->step_count++] = *step;
    return true;
}

static bool same_column(const formula_column_t *a, const formula_column_t *b)
{
    if (a->number != 0 || b->number != 0)
        return a->number == b->number;
    return a->length == b->length && same_but_for_case(a->name, b->name, a->length);
}

static used_column_t *find_or_add(recording_t *recording, const formula_column_t *identity)
{
    for (size_t i = 0; i < recording->column_count; i++)
        if (same_column(&recording->columns[i].identity, identity))
            return &recording->columns[i];
    used_column_t *const columns = with_room(recording->columns, &recording->column_capacity,
                                             recording->column_count + 1, sizeof *columns);
    if (columns == NULL)
        return NULL;
    recording->columns = columns;
    columns[recording->column_count] = (used_column_t){.identity = *identity};
    return &columns[recording->column_count++];
}

used_column_t *use_column(recording_t *recording, formula_column_t identity)
{
    used_column_t *const column = find_or_add(recording, &identity);
    if (column != NULL && !identity.is_optional && !column->is_read) {
        column->identity = identity;
        column->is_read = true;
    }
    return column;
}

void clear_recording(recording_t *recording)
{
    free(recording->steps);
    free(recording->columns);
}
