/* The claimed bounds on relative errors. The scripts under proofs/ include this file, and prove
 * each for any rounding of each operation. */
#ifndef IVAL_MATH_KERNEL_ERROR_BOUNDS_H
#define IVAL_MATH_KERNEL_ERROR_BOUNDS_H

/* No operand of estimate.h has a low part larger than this, relative to its high part. */
#define SPREAD 0x1p-44

/* No estimate has a larger error. */
#define LARGEST_ERROR 0x1p-55

#define CONSTANT_ERROR 0x1p-104 /* of a constant in two parts */
#define OPERATION_ERROR 0x1p-85 /* that a sum, product, quotient or root adds */
#define ROUNDING_ERROR 0x1p-95  /* that the rounding test adds */

#define EXP_ERROR 0x1p-78
#define EXP_SERIES_ERROR 0x1p-69 /* of exp(r) - 1, for a reduced argument r */
#define LOG_ERROR 0x1.2p-67
#define LOG_FAR_ERROR 0x1p-74 /* where the logarithm is at least 1/2 in magnitude */
#define SINE_ERROR 0x1p-66
#define SINE_FAR_ERROR 0x1.4p-69 /* where the sine is at least SINE_FAR in magnitude */
#define ATAN_ERROR 0x1p-69

#endif
