/* Calls GMP itself, as users of ival/exact.h do. */
#include <ival/exact.h>

int main(void)
{
    ivalq_t x;
    ivalq_init(&x);
    ivalq_set_ival(&x, ival_from_text("[1/4, 3/2]", NULL));
    gmp_printf("%Qd %Qd\n", x.lo.value, x.hi.value);
    ivalq_clear(&x);
    return 0;
}
