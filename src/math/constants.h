/* The doubles on either side of pi and of pi/2. */
#ifndef IVAL_MATH_CONSTANTS_H
#define IVAL_MATH_CONSTANTS_H

#include <ival.h>

#define PI ((ival_t){0x1.921fb54442d18p+1, 0x1.921fb54442d19p+1})
#define HALF_PI ((ival_t){0x1.921fb54442d18p+0, 0x1.921fb54442d19p+0})

#endif
