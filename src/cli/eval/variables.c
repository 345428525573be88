#include "cli/eval/variables.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

static int compare_names(const void *left, const void *right)
{
    const name_t *const a = left;
    const name_t *const b = right;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    return memcmp(a->text, b->text, a->length);
}

static variable_t *find_named(const variables_t *variables, name_t name)
{
    variable_t *const *const node = tfind(&name, &variables->tree, compare_names);
    return node != NULL ? *node : NULL;
}

const value_t *find_variable(const variables_t *variables, name_t name)
{
    const variable_t *const variable = find_named(variables, name);
    return variable != NULL ? &variable->value : NULL;
}

bool set_variable(variables_t *variables, name_t name, const value_t *value)
{
    variable_t *variable = find_named(variables, name);
    if (variable == NULL) {
        variable = malloc(sizeof *variable + name.length);
        if (variable == NULL)
            return false;
        variable->name = (name_t){memcpy(variable->text, name.text, name.length), name.length};
        if (tsearch(variable, &variables->tree, compare_names) == NULL) {
            free(variable);
            return false;
        }
        variable->older = variables->newest;
        variables->newest = variable;
    }
    variable->value = *value;
    return true;
}

void clear_variables(variables_t *variables)
{
    while (variables->newest != NULL) {
        variable_t *const variable = variables->newest;
        variables->newest = variable->older;
        tdelete(variable, &variables->tree, compare_names);
        free(variable);
    }
}
