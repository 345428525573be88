#include "cli/eval/eval.h"

#include "cli/eval/parse.h"
#include "cli/eval/result.h"

bool run_eval(const input_t *input, const options_t *options, variables_t *variables,
              problem_t *problem)
{
    machine_t machine = {.text = input->text, .variables = variables};
    const bool done = parse_expression(&machine, input->length, NULL, problem);
    if (done)
        print_value(&machine.result, options);
    clear_machine(&machine);
    return done;
}
