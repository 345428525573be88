/* The facts that one proof establishes and another assumes. */

/* The most that one rounding changes, relative to the exact result. */
#define U 0x1p-52

/* nearest_integer() is within 1/2 and this much. */
#define SLACK 0x1p-14

/* What a kernel keeps free for its callers: terms of second order, and atan's largest argument. */
#define ROOM 0x1p-90

/* No reduced argument is larger. */
#define EXP_REACH 0x1.63p-10
#define LOG_REACH 0x1.84p-9
#define SINE_REACH 0x1.924p-8
#define ATAN_REACH 0x1.002p-9

/* Nor is the low part of exp's argument, of a reduced angle, or of r in the unit of series.inc. */
#define EXP_ARGUMENT_LOW 0x1p-40
#define SINE_ARGUMENT_LOW 0x1p-57
#define SERIES_ARGUMENT_LOW 0x1p-30

/* In units of the high part of a reduced angle: the number of steps in the short reduction of
 * radians, the low part after any reduction and after the others, and the error. */
#define SINE_STEPS 0x1.5p65
#define ANGLE_SPREAD 0x1p-20
#define ANGLE_PRODUCT_SPREAD 0x1.2p-50
#define ANGLE_ERROR 0x1p-73

/* In steps, the most that the long reduction drops. */
#define SINE_DROPPED 0x1.0001p-129

/* In units of the result: the low part of `whole` in log and atan, and the errors that their
 * scripts call `other`. */
#define LOG_WHOLE_LOW 0x1p-32
#define LOG_OTHER 0x1p-80
#define ATAN_WHOLE_LOW 0x1p-40
#define ATAN_OTHER 0x1p-83

/* How far each polynomial is from its function: relative to the argument, but for cos. */
#define EXP_APPROXIMATION 0x1p-73
#define LOG_APPROXIMATION 0x1p-73
#define SIN_APPROXIMATION 0x1p-70
#define COS_APPROXIMATION 0x1p-78
#define ATAN_APPROXIMATION 0x1p-72

/* The error of series(), and the size of its low part, in the unit of series.inc. */
#define EXP_SERIES 0x1.8p-70
#define EXP_SERIES_LOW 0x1.6p-22
#define LOG_SERIES 0x1p-67
#define LOG_SERIES_LOW 0x1.9p-19

/* Over twice LOG_REACH: more than r can be of a logarithm of at least 1/2. */
#define LOG_FAR_RATIO 0x1.9p-8

/* More than r can be of a sine of at least SINE_FAR. */
#define SINE_FAR_RATIO 0x1.94p-4

/* No table entry or constant in two parts is further from its value. */
#define TABLE_ERROR 0x1p-106 /* relative, for exp and sine */
#define LOG_TABLE_ERROR 0x1p-96
#define ATAN_TABLE_ERROR 0x1p-104
#define EXP_STEP_ERROR 0x1p-116
#define SINE_STEP_ERROR 0x1p-141
