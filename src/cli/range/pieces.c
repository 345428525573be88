/* The pieces are closed and finite in number, so a formula that is continuous on each is continuous
 * on the whole. A jump is inside a piece or at its edge, and one of the two pieces there shows it:
 * floor is `dac` on [1, 1.5], but only `def` on [0.5, 1]. */
#include "cli/range/pieces.h"

#include <stdlib.h>

typedef struct {
    tape_t *tape;
    ival_dec_t wanted, weakest;
    queue_t queue; /* all bounds are equal, so it goes to the bottom of one trouble at a time */
    bool has_failed;
} proof_t;

/* Takes the box. */
static bool examine_piece(proof_t *proof, box_t *box)
{
    const ivald_t value = evaluate_box(proof->tape, box->span);
    if (value.dec >= proof->wanted) {
        proof->weakest = weaker(proof->weakest, value.dec);
    } else {
        find_trouble(proof->tape, proof->wanted);
        if (!ival_is_empty(value.bare) && take_turn(proof->tape, box, true))
            return enqueue(&proof->queue, box);
        proof->has_failed = true;
    }
    free(box);
    return true;
}

static bool examine_halves(proof_t *proof, box_t *box)
{
    box_t *const part = split_box(proof->tape, box);
    if (part != NULL && examine_piece(proof, part))
        return examine_piece(proof, box);
    free(box);
    return false;
}

bool prove_in_pieces(ival_dec_t *dec, tape_t *tape, ival_dec_t wanted, budget_t budget)
{
    proof_t proof = {.tape = tape, .wanted = wanted, .weakest = IVAL_COM};
    box_t *const whole = whole_box(tape);
    bool has_memory = whole != NULL && examine_piece(&proof, whole);
    for (uintmax_t boxes = 1; has_memory && !proof.has_failed && proof.queue.count > 0 &&
                              affords_split(&budget, tape, &proof.queue, boxes);
         boxes += 2)
        has_memory = examine_halves(&proof, dequeue(&proof.queue));
    if (has_memory && !proof.has_failed && proof.queue.count == 0)
        *dec = proof.weakest;
    clear_queue(&proof.queue);
    return has_memory;
}
