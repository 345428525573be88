#include "cli/range/boxes.h"

#include "cli/eval/array.h"

box_t *whole_box(const tape_t *tape)
{
    box_t *const box = malloc(size_of_box(tape));
    if (box == NULL)
        return NULL;
    *box = (box_t){.bound = -HUGE_VAL, .axis = tape->unknown_count - 1};
    for (size_t i = 0; i < tape->unknown_count; i++)
        box->span[i] = WHOLE_SPAN;
    return box;
}

/* For 0 <= a < b. Many powers of ten are halved by their number. */
static double middle_magnitude(double a, double b)
{
    const ival_t x = {a, b};
    if (ival_mul(ival_sub(point(b), x), point(0x1p-30)).hi <= (a > 0 ? a : 1))
        return ival_mid(x);
    const ival_t roots = ival_sqrt(x);
    return a > 0 ? ival_mul(point(roots.lo), point(roots.hi)).lo : 1;
}

/* Kinks, poles and least values are often at 0, which halving would never meet. */
double middle_of(const unknown_t *unknown, box_span_t span)
{
    const double a = hull_of_place(unknown, span.from).hi;
    const double b = hull_of_place(unknown, span.to).lo;
    if (a >= b)
        return span.from;
    if (a < 0 && b > 0)
        return 0;
    const double middle = a >= 0 ? middle_magnitude(a, b) : -middle_magnitude(-b, -a);
    return a < middle && middle < b ? middle : span.from;
}

box_t *split_box(const tape_t *tape, box_t *box)
{
    box_t *const part = malloc(size_of_box(tape));
    if (part == NULL)
        return NULL;
    memcpy(part, box, size_of_box(tape));
    const box_span_t span = box->span[box->axis];
    const double middle = middle_of(&tape->unknowns[box->axis], span);
    box->span[box->axis].to = box->takes_ends ? span.from : middle;
    part->span[box->axis].from = box->takes_ends ? span.to : middle;
    return part;
}

bool take_turn(const tape_t *tape, box_t *box, bool must_be_troubled)
{
    for (size_t tried = 0; tried < tape->unknown_count; tried++) {
        const size_t i = box->axis = (box->axis + 1) % tape->unknown_count;
        if ((!must_be_troubled || entry_of(tape, i)->is_troubled) &&
            can_split(&tape->unknowns[i], box->span[i]))
            return true;
    }
    return false;
}

/* ---- The queue is a binary heap ---- */

static bool precedes(const box_t *a, const box_t *b)
{
    return a->bound != b->bound ? a->bound < b->bound : a->serial > b->serial;
}

bool enqueue(queue_t *queue, box_t *box)
{
    box_t **const boxes =
        with_room(queue->boxes, &queue->capacity, queue->count + 1, sizeof(box_t *));
    if (boxes == NULL) {
        free(box);
        return false;
    }
    queue->boxes = boxes;
    box->serial = queue->serial++;
    size_t hole = queue->count++;
    for (; hole > 0 && precedes(box, boxes[(hole - 1) / 2]); hole = (hole - 1) / 2)
        boxes[hole] = boxes[(hole - 1) / 2];
    boxes[hole] = box;
    return true;
}

box_t *dequeue(queue_t *queue)
{
    box_t **const boxes = queue->boxes;
    box_t *const first = boxes[0];
    box_t *const last = boxes[--queue->count];
    size_t hole = 0;
    for (size_t child = 1; child < queue->count; child = 2 * hole + 1) {
        child += child + 1 < queue->count && precedes(boxes[child + 1], boxes[child]);
        if (!precedes(boxes[child], last))
            break;
        boxes[hole] = boxes[child];
        hole = child;
    }
    boxes[hole] = last;
    return first;
}

void clear_queue(queue_t *queue)
{
    for (size_t i = 0; i < queue->count; i++)
        free(queue->boxes[i]);
    free(queue->boxes);
}

/* ---- Budgets ---- */

enum { WORK_PER_LOOK = 200000, WORK_PER_BOX = 20 };

bool charge(budget_t *budget, tape_t *tape)
{
    watch_t *const watch = budget->watch;
    budget->work -= tape->work < budget->work ? tape->work : budget->work;
    watch->unwatched_work += tape->work;
    tape->work = 0;
    if (watch->unwatched_work >= WORK_PER_LOOK && watch->watcher != NULL) {
        watch->unwatched_work = 0;
        watch->was_called = true;
        watch->is_stopped |= !watch->watcher(watch->boxes);
    }
    return budget->work > 0 && !watch->is_stopped;
}

bool affords_split(budget_t *budget, tape_t *tape, const queue_t *queue, uintmax_t boxes)
{
    if (boxes + 2 > budget->boxes || (uint64_t)queue->count * size_of_box(tape) > budget->bytes)
        return false;
    tape->work += WORK_PER_BOX;
    budget->watch->boxes += 2;
    return charge(budget, tape);
}
