/* The words for causes and signals. */
#include <ival.h>

typedef struct {
    const char *name, *message;
} wording_t;

static const wording_t causes[] = {
    [IVAL_CAUSE_NONE] = {"none", "no error"},
    [IVAL_CAUSE_NO_MEMORY] = {"no-memory", "out of memory"},
    [IVAL_CAUSE_TOO_LONG] = {"too-long", "the text is longer than 1 MiB"},
    [IVAL_CAUSE_EXPONENT_LIMIT] = {"exponent-limit",
                                   "an exponent beyond 1000000 is too large to multiply out"},
    [IVAL_CAUSE_UNDECIDED_ORDER] =
        {"undecided-order", "cannot tell whether the bounds are in order; write both in one radix"},
    [IVAL_CAUSE_NO_TEXT] = {"no-text", "the text is empty"},
    [IVAL_CAUSE_UNEXPECTED_CHARACTER] = {"unexpected-character",
                                         "this character cannot appear in a literal"},
    [IVAL_CAUSE_MISPLACED_SPACE] = {"misplaced-space",
                                    "space is allowed only inside the brackets, around a bound"},
    [IVAL_CAUSE_TRAILING_TEXT] = {"trailing-text", "unexpected text after the literal"},
    [IVAL_CAUSE_EXPECTED_INTERVAL] = {"expected-interval",
                                      "expected an interval, such as [1, 2] or 3.56?1"},
    [IVAL_CAUSE_EXPECTED_NUMBER] = {"expected-number", "expected a number"},
    [IVAL_CAUSE_EXPECTED_INTEGER] = {"expected-integer", "expected an integer"},
    [IVAL_CAUSE_EXPECTED_BRACKET] = {"expected-bracket", "expected a closing ']'"},
    [IVAL_CAUSE_TOO_MANY_BOUNDS] = {"too-many-bounds", "an interval has at most two bounds"},
    [IVAL_CAUSE_MALFORMED_NUMBER] = {"malformed-number", "this is not a well-formed number"},
    [IVAL_CAUSE_MALFORMED_EXPONENT] = {"malformed-exponent", "the exponent has no digits"},
    [IVAL_CAUSE_HEX_WITHOUT_EXPONENT] = {"hex-without-exponent",
                                         "a hexadecimal number needs a 'p' exponent"},
    [IVAL_CAUSE_MALFORMED_RATIONAL] =
        {"malformed-rational",
         "a fraction is an integer, '/' and an unsigned integer, with no spaces"},
    [IVAL_CAUSE_ZERO_DENOMINATOR] = {"zero-denominator", "the denominator is zero"},
    [IVAL_CAUSE_MALFORMED_UNCERTAIN] =
        {"malformed-uncertain",
         "after '?' come a whole radius, 'u' or 'd', and an exponent, in that order"},
    [IVAL_CAUSE_MALFORMED_MIDPOINT] = {"malformed-midpoint",
                                       "before '?' comes a decimal number with no exponent"},
    [IVAL_CAUSE_SIGNED_RADIUS] =
        {"signed-radius", "the radius has no sign; put 'u' or 'd' after it for one direction"},
    [IVAL_CAUSE_BRACKETED_UNCERTAIN] = {"bracketed-uncertain",
                                        "the uncertain form cannot stand inside brackets"},
    [IVAL_CAUSE_UNKNOWN_DECORATION] = {"unknown-decoration",
                                       "expected a decoration: 'com', 'dac', 'def' or 'trv'"},
    [IVAL_CAUSE_MISSING_DECORATION] = {"missing-decoration",
                                       "a decorated literal needs a decoration, such as '_com'"},
    [IVAL_CAUSE_UNEXPECTED_DECORATION] = {"unexpected-decoration", "no decoration is allowed here"},
    [IVAL_CAUSE_BARE_NAI] = {"bare-nai", "[nai] is a decorated interval, not a bare one"},
    [IVAL_CAUSE_PLAIN_NUMBER] = {"plain-number", "this is a number, not an interval"},
    [IVAL_CAUSE_CONCISE_NOTATION] = {"concise-notation",
                                     "concise notation is not an interval literal"},
    [IVAL_CAUSE_PLUS_MINUS] = {"plus-minus", "plus-minus notation is not an interval literal"},
    [IVAL_CAUSE_WRONG_SEPARATOR] = {"wrong-separator", "the separator is a comma"},
    [IVAL_CAUSE_DECIMAL_COMMA] = {"decimal-comma", "a decimal comma must be a point"},
    [IVAL_CAUSE_OPEN_INTERVAL] = {"open-interval",
                                  "intervals are closed, and written with '[' and ']'"},
    [IVAL_CAUSE_UNICODE_MINUS] = {"unicode-minus", "a Unicode minus or dash must be the ASCII '-'"},
    [IVAL_CAUSE_UNICODE_SPACE] = {"unicode-space",
                                  "a no-break space or other Unicode space is not an ASCII space"},
    [IVAL_CAUSE_UNICODE_INFINITY] = {"unicode-infinity", "the infinity sign is written 'inf'"},
    [IVAL_CAUSE_FORTRAN_EXPONENT] = {"fortran-exponent", "a Fortran exponent is written with 'e'"},
    [IVAL_CAUSE_SEVERAL_LITERALS] = {"several-literals", "more than one literal on the line"},
    [IVAL_CAUSE_FLAVOR_INFINITY] = {"flavor-infinity", "not an all-flavor literal: infinite bound"},
    [IVAL_CAUSE_FLAVOR_EMPTY] = {"flavor-empty", "not an all-flavor literal: empty interval"},
    [IVAL_CAUSE_FLAVOR_NAI] = {"flavor-nai", "not an all-flavor literal: NaI"},
    [IVAL_CAUSE_FLAVOR_DECORATION] = {"flavor-decoration",
                                      "not an all-flavor literal: decoration other than 'com'"},
    [IVAL_CAUSE_REVERSED_BOUNDS] = {"reversed-bounds", "the lower bound exceeds the upper bound"},
    [IVAL_CAUSE_LOWER_PLUS_INFINITY] = {"lower-plus-infinity",
                                        "the lower bound cannot be +infinity"},
    [IVAL_CAUSE_UPPER_MINUS_INFINITY] = {"upper-minus-infinity",
                                         "the upper bound cannot be -infinity"},
    [IVAL_CAUSE_NAN_BOUND] = {"nan-bound", "a bound cannot be NaN"},
    [IVAL_CAUSE_UNBOUNDED_COM] = {"unbounded-com", "'com' needs a bounded interval"},
    [IVAL_CAUSE_EMPTY_NOT_TRV] = {"empty-not-trv", "the empty interval takes only 'trv'"},
    [IVAL_CAUSE_ILL_DECORATION] = {"ill-decoration", "'ill' is the decoration of NaI alone"},
    [IVAL_CAUSE_NAI_OPERAND] = {"nai-operand", "NaI has no interval part"},
    [IVAL_CAUSE_INEXACT_BOUND] = {"inexact-bound", "this bound is not exactly a binary64 number"},
    [IVAL_CAUSE_INVALID_ENCODING] = {"invalid-encoding", "these bytes do not encode an interval"},
    [IVAL_CAUSE_INVALID_ARGUMENT] = {"invalid-argument",
                                     "an argument is not one of its type's values"},
    [IVAL_CAUSE_AMBIGUOUS_SPACE] = {"ambiguous-space",
                                    "two readings: one number with grouped digits, or two bounds"},
    [IVAL_CAUSE_AMBIGUOUS_COMMA] = {"ambiguous-comma",
                                    "two readings: one number with a decimal comma, or two bounds"},
    [IVAL_CAUSE_AMBIGUOUS_THOUSANDS] =
        {"ambiguous-thousands",
         "two readings: a decimal comma or point, or a separator of thousands"},
    [IVAL_CAUSE_AMBIGUOUS_PAIR] = {"ambiguous-pair",
                                   "two readings: midpoint and radius, or two bounds"},
    [IVAL_CAUSE_AMBIGUOUS_DASH] = {"ambiguous-dash", "two readings: a range, or a subtraction"},
    [IVAL_CAUSE_AMBIGUOUS_DOTS] =
        {"ambiguous-dots", "two readings: the third dot is the separator's, or a decimal point"},
    [IVAL_CAUSE_AMBIGUOUS_EXPONENT] =
        {"ambiguous-exponent",
         "two readings: a power of ten for the last number alone, or for the first too"},
    [IVAL_CAUSE_AMBIGUOUS_UNCERTAINTY] =
        {"ambiguous-uncertainty",
         "two readings: an uncertainty in units of the last digit, or an absolute one"},
    [IVAL_CAUSE_AMBIGUOUS_PERCENT] =
        {"ambiguous-percent", "two readings: percentage points, or a percentage of the midpoint"},
    [IVAL_CAUSE_OPEN_END] = {"open-end",
                             "a finite open end has no literal, since intervals are closed"},
    [IVAL_CAUSE_NEGATIVE_RADIUS] = {"negative-radius", "a negative radius gives no interval"},
    [IVAL_CAUSE_TRUNCATED_DIGITS] =
        {"truncated-digits", "digits cut off by '...' have no exact value; 3.14?1u holds 3.14..."},
    [IVAL_CAUSE_UNDERSCORE_DIGITS] =
        {"underscore-digits",
         "underscores for uncertain digits do not give the bounds; print them in full"},
    [IVAL_CAUSE_SHARED_DIGITS] = {"shared-digits",
                                  "neither an estimate with its range nor shared leading digits "
                                  "are read; write the two bounds alone, each in full"},
    [IVAL_CAUSE_EXPRESSION] = {"expression", "this is an expression, which eval takes"},
    [IVAL_CAUSE_TEXT_AFTER_RADIUS] = {"text-after-radius", "unexpected text after the radius"},
    [IVAL_CAUSE_TEXT_AFTER_UNCERTAINTY] = {"text-after-uncertainty",
                                           "unexpected text after the uncertainty"},
    [IVAL_CAUSE_TEXT_AFTER_DECORATION] = {"text-after-decoration",
                                          "a suffix after the decoration is not allowed"},
    [IVAL_CAUSE_AMBIGUOUS_GROUPING] =
        {"ambiguous-grouping", "two readings: a comma that groups thousands, or two bounds"},
    [IVAL_CAUSE_AMBIGUOUS_DIRECTION] =
        {"ambiguous-direction",
         "two readings: a percentage more of a negative number is above it, or below it"},
    [IVAL_CAUSE_DOUBTFUL_PERCENT] =
        {"doubtful-percent", "read as relative to the first number; if this is the unit of all the "
                             "numbers, leave it out, or write as in (61.20 +/- 1.35)%"},
    [IVAL_CAUSE_DOUBTFUL_EXPONENT] =
        {"doubtful-exponent", "read as the exponent of the last number alone; if it is shared, "
                              "give it to each number, or write as in (3.2 +/- 0.1)e-2"},
};

static wording_t wording_of(ival_cause_t cause)
{
    const bool known = (size_t)cause < sizeof causes / sizeof *causes;
    return known ? causes[cause] : (wording_t){"unknown", "unknown"};
}

const char *ival_cause_name(ival_cause_t cause)
{
    return wording_of(cause).name;
}

const char *ival_cause_message(ival_cause_t cause)
{
    return wording_of(cause).message;
}

const char *ival_signal_name(ival_signal_t signal)
{
    static const char *const names[] = {
        [IVAL_OK] = "OK",
        [IVAL_UNDEFINED_OPERATION] = "UndefinedOperation",
        [IVAL_POSSIBLY_UNDEFINED_OPERATION] = "PossiblyUndefinedOperation",
        [IVAL_INTVL_PART_OF_NAI] = "IntvlPartOfNaI",
        [IVAL_INVALID_OPERAND] = "InvalidOperand",
    };
    return (size_t)signal < sizeof names / sizeof *names ? names[signal] : "unknown";
}
