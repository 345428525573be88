#include "cli/eval/machine.h"

#include "cli/eval/array.h"

static bool push(machine_t *machine, const value_t *value, extent_t where, problem_t *problem)
{
    argument_t *const stack =
        with_room(machine->stack, &machine->capacity, machine->height + 1, sizeof *stack);
    if (stack == NULL)
        return out_of_memory(problem);
    machine->stack = stack;
    stack[machine->height++] = (argument_t){*value, where};
    return true;
}

static bool tell_tracer(const machine_t *machine, const step_t *step, const argument_t *arguments,
                        value_t *value, problem_t *problem)
{
    const tracer_t tracer = machine->tracer;
    return tracer.trace == NULL || tracer.trace(tracer.context, step, arguments, value, problem);
}

static value_t *top(const machine_t *machine)
{
    return &machine->stack[machine->height - 1].value;
}

static bool run_call(machine_t *machine, const step_t *step, problem_t *problem)
{
    if (repeats_parameters(step->operation)) {
        ivald_t *const terms =
            with_room(machine->terms, &machine->term_capacity, step->count, sizeof *terms);
        if (terms == NULL)
            return out_of_memory(problem);
        machine->terms = terms;
    }
    machine->height -= step->count;
    const call_t call = {step->operation, step->where, step->kind == STEP_SIGN,
                         step->count > 0 ? machine->stack + machine->height : NULL, step->count};
    value_t result;
    return perform_call(problem, &result, &call, machine->terms) &&
           tell_tracer(machine, step, call.arguments, &result, problem) &&
           push(machine, &result, step->whole, problem);
}

static bool dispatch(machine_t *machine, const step_t *step, problem_t *problem)
{
    switch (step->kind) {
    case STEP_VALUE:
    case STEP_COLUMN:
        return push(machine, &step->value, step->where, problem) &&
               tell_tracer(machine, step, NULL, top(machine), problem);
    case STEP_VARIABLE:
        return push(machine, step->variable, step->where, problem);
    case STEP_CALL:
    case STEP_SIGN:
        return run_call(machine, step, problem);
    case STEP_ASSIGN:
        return tell_tracer(machine, step, NULL, top(machine), problem) &&
               (set_variable(machine->variables, name_at(machine->text, step->where),
                             top(machine)) ||
                out_of_memory(problem));
    case STEP_FINISH:
        break;
    }
    machine->result = machine->stack[--machine->height].value;
    return tell_tracer(machine, step, NULL, &machine->result, problem);
}

bool run_step(machine_t *machine, const step_t *step, problem_t *problem)
{
    const bool done = dispatch(machine, step, problem);
    if (!done)
        machine->height = 0;
    return done;
}

void clear_machine(machine_t *machine)
{
    free(machine->stack);
    free(machine->terms);
}
