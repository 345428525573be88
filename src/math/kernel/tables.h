/* The kernels' tables. A value in two parts has its high part first. */
#ifndef IVAL_MATH_KERNEL_TABLES_H
#define IVAL_MATH_KERNEL_TABLES_H

#include <stdint.h>

#pragma GCC visibility push(hidden)

/* 2^(j/256) in two parts. */
extern const double ival__exp_table[256 * 2];

/* A factor c of nine bits, near 1/m for the significands m that reach the entry; -log c in two
 * parts, the high one a multiple of 2^-42; and padding. */
extern const double ival__log_table[256 * 4];

/* sin(j pi/256) in two parts. */
extern const double ival__sine_table[512 * 2];

/* 1 / (4 pi) in binary, highest word first. Two words of zeros stand before the point. */
extern const uint64_t ival__turns_table[21];

/* atan(j/256) in two parts, the high one a multiple of 2^-50. */
extern const double ival__atan_table[257 * 2];

#pragma GCC visibility pop

#endif
