/* A whole formula, the six-hump camel function, in 14 operations:
 *
 *     (4 - 2.1 x^2 + x^4 / 3) x^2 + x y + (4 y^2 - 4) y^2 */
#include "bench.h"

enum { BOXES = 1024, BLOCK = 128 };

static const ival_t three = {3, 3};
static const ival_t four = {4, 4};
static const ival_t two_point_one = {0x1.0ccccccccccccp1, 0x1.0cccccccccccdp1};

static void bare(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        const ival_t x = work->a[i];
        const ival_t y = work->b[i];
        const ival_t x2 = ival_sqr(x);
        const ival_t y2 = ival_sqr(y);
        const ival_t in_x =
            ival_add(ival_sub(four, ival_mul(two_point_one, x2)), ival_div(ival_sqr(x2), three));
        const ival_t in_y = ival_sub(ival_mul(four, y2), four);
        work->out[i] = ival_add(ival_add(ival_mul(in_x, x2), ival_mul(x, y)), ival_mul(in_y, y2));
    }
}

static ivald_t decorated_out[BOXES], decorated_x[BOXES], decorated_y[BOXES];

static void decorated(const work_t *work)
{
    const ivald_t c3 = {three, IVAL_COM};
    const ivald_t c4 = {four, IVAL_COM};
    const ivald_t c21 = {two_point_one, IVAL_COM};
    for (size_t i = 0; i < work->count; i++) {
        const ivald_t x = decorated_x[i];
        const ivald_t y = decorated_y[i];
        const ivald_t x2 = ivald_sqr(x);
        const ivald_t y2 = ivald_sqr(y);
        const ivald_t in_x =
            ivald_add(ivald_sub(c4, ivald_mul(c21, x2)), ivald_div(ivald_sqr(x2), c3));
        const ivald_t in_y = ivald_sub(ivald_mul(c4, y2), c4);
        decorated_out[i] =
            ivald_add(ivald_add(ivald_mul(in_x, x2), ivald_mul(x, y)), ivald_mul(in_y, y2));
    }
}

/* In blocks that stay in the cache. Filling the arrays of constants counts too. */
static void by_arrays(const work_t *work)
{
    _Alignas(64) ival_t c3[BLOCK], c4[BLOCK], c21[BLOCK], x2[BLOCK], y2[BLOCK], term[BLOCK];
    for (size_t i = 0; i < BLOCK; i++) {
        c3[i] = three;
        c4[i] = four;
        c21[i] = two_point_one;
    }
    for (size_t i = 0; i < work->count; i += BLOCK) {
        ival_t *const sum = work->out + i;
        ival_sqr_n(x2, work->a + i, BLOCK);
        ival_sqr_n(y2, work->b + i, BLOCK);
        ival_mul_n(sum, c21, x2, BLOCK);
        ival_sub_n(sum, c4, sum, BLOCK);
        ival_sqr_n(term, x2, BLOCK);
        ival_div_n(term, term, c3, BLOCK);
        ival_add_n(sum, sum, term, BLOCK);
        ival_mul_n(sum, sum, x2, BLOCK);
        ival_mul_n(term, work->a + i, work->b + i, BLOCK);
        ival_add_n(sum, sum, term, BLOCK);
        ival_mul_n(term, c4, y2, BLOCK);
        ival_sub_n(term, term, c4, BLOCK);
        ival_mul_n(term, term, y2, BLOCK);
        ival_add_n(sum, sum, term, BLOCK);
    }
}

static ival_t side_within(double limit)
{
    const double lo = random_between(-limit, limit - 0.1);
    return (ival_t){lo, lo + random_between(0, 0.1)};
}

void bench_camel(void)
{
    const work_t work = allocate_work(BOXES);
    for (size_t i = 0; i < BOXES; i++) {
        work.a[i] = side_within(3);
        work.b[i] = side_within(2);
        decorated_x[i] = ivald_new_dec(work.a[i]);
        decorated_y[i] = ivald_new_dec(work.b[i]);
    }
    compare("formula", bare, "CGAL, protected", peers.camel_protected, target_for(5.5, 3.5), &work);
    compare("formula, decorated", decorated, "CGAL, protected", peers.camel_protected,
            target_for(2.5, 2.5), &work);
    compare("formula, by arrays", by_arrays, "CGAL, mode set once", peers.camel_unprotected, 0,
            &work);
    if (camel_on_batches != NULL)
        compare("formula, on ival::batch", camel_on_batches, "CGAL, mode set once",
                peers.camel_unprotected, target_for(2, 1.1), &work);
    free_work(work);
}
