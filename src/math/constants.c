#include "math/constants.h"

#include <ival/math.h>

ival_t ival_pi(void)
{
    return PI;
}

ival_t ival_e(void)
{
    return (ival_t){0x1.5bf0a8b145769p+1, 0x1.5bf0a8b14576ap+1};
}

ivald_t ivald_pi(void)
{
    return ivald_new_dec(ival_pi());
}

ivald_t ivald_e(void)
{
    return ivald_new_dec(ival_e());
}
