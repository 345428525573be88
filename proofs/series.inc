/* series() in series.h. The including script defines C, REACH and APPROXIMATION, and the polynomial
 * as TAIL, for any two operations in place of the multiplication and the fused one.
 *
 * The unit is any number from |high| up to REACH in which |low| is at most SERIES_ARGUMENT_LOW.
 * Names that end in _u are in that unit. Capitals mark the same expressions without rounding. */
#define TIMES(x, y) ((x) * (y))
#define TIMES_PLUS(x, y, z) ((x) * (y) + (z))

high = high_u * unit;
low = low_u * unit;
r = add(high, low);
tail = TAIL(mul, fused, r);
Head_u = (high * C) * high_u + high_u;
from_low_u = fused(low_u, high * (2 * C), low_u);
rest_u = fused(mul(mul(r, r), add(high_u, low_u)), tail, add(LOW(Head_u, d, e), from_low_u));

R = high + low;
R_u = high_u + low_u;
Tail = TAIL(TIMES, TIMES_PLUS, R);
Rest_u = ((R * R) * R_u) * Tail + (LOW(Head_u, d, e) + (low_u * (high * (2 * C)) + low_u));

exact_u = R_u + C * R * R_u + R * R * R_u * Tail + approximation * R_u;
error_u = (HIGH(Head_u, d) + rest_u) - exact_u;

{ unit in [0, REACH] /\ |high_u| <= 1 /\ |low_u| <= SERIES_ARGUMENT_LOW
  /\ |d| <= U /\ |e| <= U /\ |approximation| <= APPROXIMATION
  -> |error_u| <= SERIES /\ |rest_u| <= SERIES_LOW /\ |HIGH(Head_u, d)| <= 1.002 }

error_u -> (rest_u - Rest_u) + REST(Head_u, d) * e - C * low * low_u - approximation * R_u;
