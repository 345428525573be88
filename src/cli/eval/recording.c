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
    return a->name.length == b->name.length &&
           same_but_for_case(a->name.text, b->name.text, a->name.length);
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

/* How many of the first operands the result varies with. The bounds of [a, b] and the radius of
 * x ± r only say where a new unknown lies. */
static size_t varying_operands(const step_t *step)
{
    if (step->operation->call == CALL_BOUNDS)
        return 0;
    return step->operation->call == CALL_FROM_MID_RAD ? 1 : step->count;
}

static bool is_call(const step_t *step)
{
    return step->kind == STEP_CALL || step->kind == STEP_SIGN;
}

static size_t at_most_two(size_t count)
{
    return count < 2 ? count : 2;
}

/* From the result back to the columns, counting the ways in which each value reaches the result. */
static extent_t trace_back(const recording_t *recording, size_t *stack, size_t *of_step,
                           size_t *of_column)
{
    extent_t found = {0, 0};
    size_t height = 0;
    for (size_t i = recording->step_count; i-- > 0;) {
        const step_t *const step = &recording->steps[i];
        const size_t ways =
            step->kind == STEP_FINISH ? i + 1 == recording->step_count : stack[--height];
        if (step->kind == STEP_FINISH || step->kind == STEP_ASSIGN) {
            stack[height++] = at_most_two(ways + of_step[i]);
        } else if (step->kind == STEP_VARIABLE) {
            of_step[step->assignment] += ways;
        } else if (step->kind == STEP_COLUMN && recording->columns[step->column].is_read) {
            of_column[step->column] += ways;
            if (ways > 0 && of_column[step->column] > 1)
                found = step->where;
        } else if (is_call(step)) {
            if (step->operation->call == CALL_BOUNDS && ways > 1) /* d = [lo, hi]; d*d */
                found = step->whole;
            for (size_t operand = 0; operand < step->count; operand++)
                stack[height++] = operand < varying_operands(step) ? ways : 0;
        }
    }
    return found;
}

bool find_repetition(extent_t *found, const recording_t *recording)
{
    *found = (extent_t){0, 0};
    const size_t steps = recording->step_count;
    for (size_t i = 0; i < steps; i++)
        if (is_call(&recording->steps[i]) && !is_real_function(recording->steps[i].operation))
            return true;
    const size_t size = (2 * steps + recording->column_count) * sizeof(size_t);
    size_t *const room = malloc(size);
    if (room == NULL)
        return false;
    memset(room, 0, size);
    *found = trace_back(recording, room, room + steps, room + 2 * steps);
    free(room);
    return true;
}

void clear_recording(recording_t *recording)
{
    free(recording->steps);
    free(recording->columns);
}
