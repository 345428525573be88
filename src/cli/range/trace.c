#include "cli/range/trace.h"

#include "cli/eval/parse.h"
#include "cli/eval/tolerance.h"
#include "cli/input/ascii.h"
#include "cli/range/translate.h"

#include <stdlib.h>

void init_tracing(tracing_t *tracing)
{
    *tracing = (tracing_t){.text = NULL};
    ivalq_init(&tracing->scratch);
}

void clear_tracing(tracing_t *tracing)
{
    clear_graph(&tracing->graph);
    ivalq_clear(&tracing->scratch);
    free(tracing->columns);
    free(tracing->hulls);
}

/* ---- What the user knows an unknown as ---- */

static void set_label(node_t *unknown, name_t label, node_id_t shown)
{
    size_t length = label.length;
    if (length >= LABEL_SIZE)
        for (length = LABEL_SIZE - sizeof "..."; (label.text[length] & 0xc0) == 0x80;)
            length--;
    for (size_t i = 0; i < length; i++)
        unknown->label[i] = (char)((unsigned char)label.text[i] < ' ' ? ' ' : label.text[i]);
    const char *const ending = length < label.length ? "..." : "";
    memcpy(unknown->label + length, ending, strlen(ending) + 1);
    unknown->shown = shown;
}

static void note_unknown(tracing_t *tracing, node_id_t id, extent_t where, node_id_t shown)
{
    node_t *const node = node_at(&tracing->graph, id);
    if (node->kind != NODE_UNKNOWN)
        return;
    set_label(node, name_at(tracing->text, where), shown);
    tracing->new_unknowns++;
    tracing->newest_unknown = id;
}

/* ---- Steps ---- */

/* Brackets, a digit or a sign begin a literal; a letter begins a constant. */
static node_id_t node_of_value(tracing_t *tracing, const step_t *step)
{
    const name_t text = name_at(tracing->text, step->where);
    if (is_letter(text.text[0]))
        return add_named(&tracing->graph, step->value.x);
    const ival_kind_t kind =
        step->value.type == VALUE_PLAIN ? IVAL_KIND_NUMBER : IVAL_KIND_INTERVAL;
    ival_literal_t *const literal =
        ival_literal_parse(text.text, text.length, kind, IVAL_FLAVOR_SET_BASED, NULL);
    const node_id_t id =
        literal != NULL ? add_literal(&tracing->graph, literal, &tracing->scratch) : NO_NODE;
    ival_literal_free(literal);
    return id;
}

static bool trace_value(tracing_t *tracing, const step_t *step, value_t *value, problem_t *problem)
{
    const node_id_t cell =
        step->kind == STEP_COLUMN ? tracing->columns[step->column].node : NO_NODE;
    if (cell != NO_NODE) {
        value->node = cell;
        return true;
    }
    if (value->node == NO_NODE && (value->node = node_of_value(tracing, step)) == NO_NODE)
        return out_of_memory(problem);
    note_unknown(tracing, value->node, step->where, value->node);
    return true;
}

static bool trace_call(tracing_t *tracing, const step_t *step, const argument_t *arguments,
                       value_t *value, problem_t *problem)
{
    graph_t *const graph = &tracing->graph;
    const node_id_t before = graph->count;
    if (!translate_call(graph, step, arguments, value, problem))
        return false;
    for (node_id_t id = before + 1; id <= graph->count; id++)
        note_unknown(tracing, id, step->whole, value->node);
    return true;
}

static bool accept_step(const step_t *step, problem_t *problem)
{
    if (step->kind != STEP_CALL || is_translatable(step->operation))
        return true;
    refuse(problem, step->where, "not-a-function",
           "'%s' is no real function of real numbers, and so has no range", step->operation->name);
    add_note(problem, "'ival eval' has it");
    return false;
}

static bool accept_reading(problem_t *problem)
{
    if (problem->cause == NULL || !is_misread_tolerance(problem))
        return true;
    problem->is_warning = false;
    return false;
}

static bool trace_step(void *context, const step_t *step, const argument_t *arguments,
                       value_t *value, problem_t *problem)
{
    tracing_t *const tracing = context;
    if (!accept_reading(problem) || !accept_step(step, problem))
        return false;
    switch (step->kind) {
    case STEP_VALUE:
    case STEP_COLUMN:
        return !is_interval(value) || trace_value(tracing, step, value, problem);
    case STEP_CALL:
    case STEP_SIGN:
        return !is_interval(value) || trace_call(tracing, step, arguments, value, problem);
    case STEP_ASSIGN: /* After r = 100 * (1 ± 0.05), it is r that one wants to see. */
        if (tracing->new_unknowns == 1)
            set_label(node_at(&tracing->graph, tracing->newest_unknown),
                      name_at(tracing->text, step->where), value->node);
        break;
    case STEP_FINISH:
        tracing->new_unknowns = 0;
        break;
    case STEP_VARIABLE:
        break;
    }
    return true;
}

static bool take_result(traced_t *out, const value_t *result, size_t length, problem_t *problem)
{
    if (!is_interval(result))
        return refuse(problem, (extent_t){0, length}, "not-a-function",
                      "this is no interval or finite number, and so has no range");
    *out = (traced_t){result->node, result->x};
    return true;
}

/* ---- Texts ---- */

static void renumber_variables(const graph_t *graph, void *context)
{
    const variables_t *const variables = context;
    for (variable_t *variable = variables->newest; variable != NULL; variable = variable->older)
        if (variable->value.node != NO_NODE)
            variable->value.node = node_at(graph, variable->value.node)->mark;
}

/* Keeps only what the variables stand for, each time that the graph has doubled. */
static void collect_garbage(tracing_t *tracing, variables_t *variables)
{
    graph_t *const graph = &tracing->graph;
    if (graph->count < 2 * tracing->lasting + 1000)
        return;
    for (variable_t *variable = variables->newest; variable != NULL; variable = variable->older)
        if (variable->value.node != NO_NODE)
            node_at(graph, variable->value.node)->mark = variable->value.node;
    collect_graph(graph, renumber_variables, variables);
    tracing->lasting = graph->count;
}

bool trace_text(traced_t *out, tracing_t *tracing, variables_t *variables, const char *text,
                size_t length, problem_t *problem)
{
    collect_garbage(tracing, variables);
    tracing->text = text;
    tracing->new_unknowns = 0;
    machine_t machine = {.text = text, .variables = variables, .tracer = {trace_step, tracing}};
    const bool done = parse_expression(&machine, length, NULL, problem) &&
                      accept_reading(problem) && take_result(out, &machine.result, length, problem);
    clear_machine(&machine);
    return done;
}

/* ---- Rows ---- */

/* The literals become nodes just once. */
bool prepare_rows(tracing_t *tracing, formula_t *formula, const char *text, problem_t *problem)
{
    if (!accept_reading(problem))
        return false;
    const size_t count = formula->recording.column_count + 1;
    tracing->text = text;
    tracing->columns = malloc(count * sizeof *tracing->columns);
    tracing->hulls = malloc(count * sizeof *tracing->hulls);
    if (tracing->columns == NULL || tracing->hulls == NULL)
        return out_of_memory(problem);
    const recording_t *const recording = &formula->recording;
    formula->machine.tracer = (tracer_t){trace_step, tracing};
    for (step_t *step = recording->steps; step < recording->steps + recording->step_count; step++) {
        if (!accept_step(step, problem))
            return false;
        if (step->kind == STEP_VALUE && is_interval(&step->value) &&
            (step->value.node = node_of_value(tracing, step)) == NO_NODE)
            return out_of_memory(problem);
    }
    tracing->lasting = tracing->graph.count;
    return true;
}

bool trace_row(traced_t *out, tracing_t *tracing, formula_t *formula, ival_literal_t *const *cells,
               problem_t *problem)
{
    graph_t *const graph = &tracing->graph;
    cut_graph(graph, tracing->lasting);
    tracing->new_unknowns = 0;
    for (size_t i = 0; i < formula->recording.column_count; i++) {
        traced_column_t *const traced = &tracing->columns[i];
        traced->node = traced->twin < i ? tracing->columns[traced->twin].node : NO_NODE;
        if (cells[i] != NULL)
            tracing->hulls[i] = ival_literal_hull(cells[i]);
        if (cells[i] == NULL || traced->node != NO_NODE)
            continue;
        const node_id_t id = traced->node = add_literal(graph, cells[i], &tracing->scratch);
        if (id == NO_NODE)
            return out_of_memory(problem);
        set_label(node_at(graph, id), formula->recording.columns[i].identity.name, id);
    }
    const value_t *const result = evaluate_formula(formula, tracing->hulls, problem);
    return result != NULL && take_result(out, result, 0, problem);
}
