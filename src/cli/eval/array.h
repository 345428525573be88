/* Arrays that grow. */
#ifndef IVAL_CLI_EVAL_ARRAY_H
#define IVAL_CLI_EVAL_ARRAY_H

#include <stdlib.h>
#include <string.h>

/* Returns the array with room for `wanted` items, or NULL, which leaves it as it was.
 * The limit on an expression's length keeps the sizes from overflowing. */
static inline void *with_room(void *items, size_t *capacity, size_t wanted, size_t item_size)
{
    if (wanted <= *capacity)
        return items;
    const size_t new_capacity = wanted + wanted / 2 + 8;
    void *const moved = malloc(new_capacity * item_size);
    if (moved == NULL)
        return NULL;
    if (items != NULL)
        memcpy(moved, items, *capacity * item_size);
    free(items);
    *capacity = new_capacity;
    return moved;
}

#endif
