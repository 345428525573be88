/* The limits that the kernels' proofs depend on. The scripts under proofs/ include this file. */
#ifndef IVAL_MATH_KERNEL_DOMAINS_H
#define IVAL_MATH_KERNEL_DOMAINS_H

/* 0x1.8p36, and a little under 1/2. */
#define INTEGER_SHIFT 0x1.8000000007ffep36

/* Up to these magnitudes an exponential and its reciprocal are normal. */
#define EXP_LIMIT 708.0
#define EXP2_LIMIT 1021.0
#define EXP10_LIMIT 307.0

/* Of exp x - 1, wherever x is reduced. */
#define EXPM1_CANCELLATION 740.0

/* The least significand. It puts 1 in the middle of an entry of the table. */
#define LOG_START 0x1.6a8p-1

/* A logarithm with a high part of this magnitude has LOG_FAR_ERROR. */
#define LOG_FAR 0.51

/* The largest angle of the short reductions, and the least share of it that may be left of radians.
 */
#define SINE_LIMIT 0x1p20
#define SINE_LEAST_SHARE 0x1p-58

/* A sine with a high part of this magnitude has SINE_FAR_ERROR. */
#define SINE_FAR 0.0625

/* The least part of a step that the long reduction may leave. */
#define SINE_LEAST_FRACTION 0x1p-55

#endif
