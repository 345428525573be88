/* The productions of other tools' notations; notation.l has the tokens, and docs/notations.md has
 * examples. Some forms are here only so that they can be refused by name. */

%require "3.6"
%define api.pure full
%define api.prefix {ival__notation_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type union
%define api.location.type {span_t}
%define parse.error custom
%locations
%expect 0
%param {notation_parser_t *parser}

%code requires {
#include "grammar/grammar.h"
#include "scanner/workspace.h"

typedef struct notation_parser notation_parser_t;
typedef enum { SCAN_PLAIN, SCAN_SPACES, SCAN_SPACES_AND_COMMAS, SCAN_LOOKALIKES } scanning_t;
}

%code provides {
typedef IVAL__NOTATION_STYPE token_value_t;

void *ival__notation_start(workspace_t *workspace);
int ival__notation_scan(token_value_t *value, span_t *where, scanning_t scanning,
                       bool follows_number, void *scanner);
}

%code {
struct notation_parser {
    notation_t *notation;
    void *scanner;
    scanning_t scanning;
    int previous, latest; /* tokens */
    bool follows_number;  /* the next token does, but perhaps for a parenthesis */
    int scripts;          /* superscripts less subscripts */
};

/* No production is recursive, so the stack has a small bound and is never allocated. */
#define YYINITDEPTH 16
#define YYMAXDEPTH YYINITDEPTH

#define YYLLOC_DEFAULT(whole, parts, n)                                                            \
    ((whole) = (span_t){(n) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end,                   \
                        YYRHSLOC(parts, n).end})

#define NOTATION (parser->notation)
#define ABSENT ((numeral_t){.form = NUMERAL_ABSENT})
#define NO_PARTS ((parts_t){0})
#define REFUSE(cause, where) ival__notation_refuse(NOTATION, IVAL_CAUSE_##cause, where)
#define NAME(what) (NOTATION->name.cause = IVAL_CAUSE_##what)

#define STOP(cause, where)                                                                         \
    do { NOTATION->refusal = (fault_t){IVAL_CAUSE_##cause, where}; YYABORT; } while (0)
#define TRY(action, ...)                                                                           \
    do {                                                                                           \
        if (!ival__notation_##action(NOTATION, __VA_ARGS__))                                       \
            STOP(EXPECTED_INTERVAL, span(0, 0));                                                   \
    } while (0)

static int yylex(token_value_t *value, span_t *where, notation_parser_t *parser);
static void yyerror(const span_t *where, notation_parser_t *parser, const char *message);
}

%initial-action { @$ = (span_t){0, 0}; (void)yynerrs; /* or Clang warns that it is unused */ }

%token END_OF_TEXT 0
%token <numeral_t> DIGITS NUMERAL OVER_ZERO
%token <span_t> POWER
%token <int> PARTS
%token <shape_t> CONSTANT
%token <ival_dec_t> DECORATION
%token <ival_cause_t> LOOKALIKE
%token PRECISION UNDERSCORES ELLIPSIS TAIL EXACT OTHER_SUFFIX
%token COMMA SEMICOLON DOTS THREE_DOTS DASH SLASH PLUS_MINUS BOUNDS_FUNCTION BALL_FUNCTION
%token OPEN_ROUND CLOSE_ROUND OPEN_SQUARE CLOSE_SQUARE OPEN_CURLY CLOSE_CURLY
%token OPEN_ANGLE CLOSE_ANGLE AT_MOST AT_LEAST SUPERSCRIPT SUBSCRIPT DOLLAR
%token NAN OPERATOR FUNCTION STRAY

%type <numeral_t> number bound
%type <span_t> power
%type <parts_t> parts
%type <deviation_t> deviation script

%%

text
    : interval decoration                   { NOTATION->body = @1; NOTATION->decoration = @2; }
    | DOLLAR interval DOLLAR                { NOTATION->body = @2; }
    ;

decoration
    : %empty
    | DECORATION                            { NOTATION->dec = $1; }
    | OTHER_SUFFIX                          { REFUSE(UNKNOWN_DECORATION,
                                                     span(@1.begin + 1, @1.end)); }
    ;

interval
    : point
    | uncertain
    | bounds
    | constant
    | refused
    ;

/* ---- Numbers ---- */

number
    : DIGITS afterDigits power              { $$ = $1; $$.power = $3; $$.whole = @$; }
    | NUMERAL
    | OVER_ZERO                             { $$ = $1; REFUSE(ZERO_DENOMINATOR, @1); }
    ;

afterDigits
    : %empty
    | PRECISION                             /* Mathematica's 1.5`20 */
    | ELLIPSIS                              { REFUSE(TRUNCATED_DIGITS, @1); }
    | UNDERSCORES                           { REFUSE(UNDERSCORE_DIGITS, @1); }
    ;

power
    : %empty                                { $$ = @$; }
    | POWER
    ;

parts
    : %empty                                { $$ = NO_PARTS; }
    | PARTS                                 { $$ = (parts_t){$1, @1}; }
    ;

point
    : number                                { ival__notation_number(NOTATION, $1); }
    | number EXACT                          { ival__notation_number(NOTATION, $1); }
    | number PLUS_MINUS EXACT               { ival__notation_number(NOTATION, $1); }
    | number PARTS                          { TRY(parts_of_one, $1, $2); }
    | opening number closing                { TRY(point_in, @1, $2, @3); }
    ;

/* ---- A number, and how far the value may be from it ---- */

uncertain
    : spread
    | opening spread closing power parts    { TRY(spread_in, @1, @3, $4, $5.shift); }
    | BALL_FUNCTION opening twoNumbers closing
                                            { TRY(ball, NOTATION->first, NOTATION->second,
                                                  NO_PARTS);
                                              TRY(spread_in, @2, @4, span(0, 0), 0);
                                              NOTATION->doubt = NO_FAULT;
                                              NAME(NONE); }
    | number OPEN_ROUND number CLOSE_ROUND power
                                            { TRY(concise, $1, $3, $5); }
    | number OPEN_ROUND PLUS_MINUS number parts CLOSE_ROUND power
                                            { TRY(ball, $1, $4, $5);
                                              TRY(radius_in, @2, $7); }
    | number OPEN_ROUND deviation SLASH deviation CLOSE_ROUND power
                                            { TRY(deviations, $1, $3, $5);
                                              TRY(set_apart, $7); }
    | scripted POWER                        { TRY(set_apart, $2); }
    | number TAIL power                     { TRY(uncertain, $1, @2, $3); }
    ;

spread
    : number PLUS_MINUS number parts        { TRY(ball, $1, $3, $4); }
    | PLUS_MINUS number                     { TRY(ball, ABSENT, $2, NO_PARTS); }
    | number deviation SLASH deviation      { TRY(deviations, $1, $2, $4); }
    | number deviation deviation            { if (!ival__notation_spaced(NOTATION, $1, $2, $3))
                                                  YYABORT; }
    | scripted
    ;

deviation
    : number parts                          { $$ = (deviation_t){$1, $2}; }
    ;

/* LaTeX's 12.5^{+0.4}_{-0.1} */
scripted
    : number SUPERSCRIPT script SUBSCRIPT script
                                            { TRY(scripts, $1, $3, $5); }
    | number SUBSCRIPT script SUPERSCRIPT script
                                            { TRY(scripts, $1, $3, $5); }
    ;

script
    : OPEN_CURLY deviation CLOSE_CURLY      { $$ = $2; }
    | DIGITS                                { $$ = (deviation_t){$1, NO_PARTS};
                                              if (parser->scripts > 0 && @1.end > @1.begin + 1)
                                                  STOP(EXPRESSION, @1); /* 2^0.5 */
                                              if (@1.end > @1.begin + 1)
                                                  STOP(TRAILING_TEXT, @1); /* 1_00 */ }
    ;

/* ---- Two bounds ---- */

bounds
    : opening pair closing                  { TRY(bounds_in, @1, @3); }
    | BOUNDS_FUNCTION arguments             { NAME(NONE); }
    | range                                 { NAME(NONE); }
    | AT_MOST number parts                  { TRY(limit, ABSENT, $2, $3.shift); }
    | AT_LEAST number parts                 { TRY(limit, $2, ABSENT, $3.shift); }
    | OPEN_ANGLE number parts               { TRY(limit, ABSENT, $2, $3.shift);
                                              ival__notation_open_end(NOTATION, &$2, @1); }
    | CLOSE_ANGLE number parts              { TRY(limit, $2, ABSENT, $3.shift);
                                              ival__notation_open_end(NOTATION, &$2, @1); }
    ;

opening
    : OPEN_SQUARE | OPEN_ROUND | OPEN_CURLY | CLOSE_SQUARE
    ;

closing
    : CLOSE_SQUARE | CLOSE_ROUND | CLOSE_CURLY | OPEN_SQUARE
    ;

pair
    : bound COMMA bound                     { TRY(bounds, $1, SEPARATOR_COMMA, @2, $3); }
    | bound SEMICOLON bound                 { TRY(bounds, $1, SEPARATOR_SEMICOLON, @2, $3); }
    | number deviation                      { if ($2.parts.shift != 0)
                                                  STOP(EXPECTED_BRACKET, $2.parts.where);
                                              TRY(bounds, $1, SEPARATOR_SPACE, @$, $2.number); }
    | range
    ;

bound
    : %empty                                { $$ = ABSENT; }
    | number
    ;

range
    : number DOTS number                    { TRY(bounds, $1, SEPARATOR_DOTS, @2, $3); }
    | number THREE_DOTS number              { TRY(bounds, $1, SEPARATOR_DOTS, @2, $3);
                                              REFUSE(AMBIGUOUS_DOTS, @2); }
    | number DASH number                    { REFUSE(AMBIGUOUS_DASH, @$); }
    ;

arguments
    : OPEN_ROUND twoNumbers CLOSE_ROUND
    | OPEN_ROUND OPEN_SQUARE twoNumbers CLOSE_SQUARE CLOSE_ROUND
    | OPEN_SQUARE OPEN_CURLY twoNumbers CLOSE_CURLY CLOSE_SQUARE
    | OPEN_SQUARE CLOSE_SQUARE              { NOTATION->shape = SHAPE_EMPTY; }
    ;

twoNumbers
    : number COMMA number                   { TRY(bounds, $1, SEPARATOR_COMMA, @2, $3); }
    ;

/* ---- No numbers ---- */

constant
    : CONSTANT                              { NOTATION->shape = $1; }
    | opening CONSTANT closing              { TRY(constant_in, @1, $2, @3); }
    | opening closing                       { TRY(constant_in, @1, SHAPE_EMPTY, @2); }
    ;

refused
    : OPEN_ANGLE twoNumbers CLOSE_ANGLE     { REFUSE(AMBIGUOUS_PAIR, @$); }
    | number deviation                      { TRY(neighbours, $1, $2.number); }
    | number PARTS PLUS_MINUS number parts  { REFUSE(AMBIGUOUS_PERCENT, @$); }
    | scripted PARTS                        { REFUSE(AMBIGUOUS_PERCENT, @$); }
    | number OPEN_SQUARE                    { STOP(SHARED_DIGITS, @1); }
    | number OPEN_ROUND pair CLOSE_ROUND    { STOP(SHARED_DIGITS, @1); }
    ;

%%

static bool ends_number(int token)
{
    return token == TOKEN_DIGITS || token == TOKEN_NUMERAL || token == TOKEN_POWER;
}

static int yylex(token_value_t *value, span_t *where, notation_parser_t *parser)
{
    *value = (token_value_t){0};
    const int token = ival__notation_scan(value, where, parser->scanning, parser->follows_number,
                                          parser->scanner);
    if (token != TOKEN_OPEN_ROUND)
        parser->follows_number = ends_number(token);
    if (token == TOKEN_SUPERSCRIPT || token == TOKEN_SUBSCRIPT)
        parser->scripts += token == TOKEN_SUPERSCRIPT ? 1 : -1;
    parser->previous = parser->latest;
    parser->latest = token;
    return token;
}

/* Syntax errors go to the function below, which leaves only an exhausted stack. */
static void yyerror(const span_t *where, notation_parser_t *parser, const char *message)
{
    (void)message;
    NOTATION->refusal = (fault_t){IVAL_CAUSE_NO_MEMORY, *where};
}

static bool expects(const yypcontext_t *context, yysymbol_kind_t token)
{
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    for (int i = 0; i < count; i++)
        if (expected[i] == token)
            return true;
    return false;
}

/* For a text that was whole before the token. */
static ival_cause_t trailing_cause(const notation_t *notation)
{
    if (is_given(notation->decoration))
        return IVAL_CAUSE_TEXT_AFTER_DECORATION;
    if (notation->shape == SHAPE_BALL || notation->shape == SHAPE_DEVIATIONS)
        return IVAL_CAUSE_TEXT_AFTER_RADIUS;
    return notation->shape == SHAPE_CONCISE ? IVAL_CAUSE_TEXT_AFTER_UNCERTAINTY
                                            : IVAL_CAUSE_TRAILING_TEXT;
}

/* A number takes the sign before it, even in "2-1". A superscript alone is a power: "10^{3}". */
static bool is_arithmetic(const notation_parser_t *parser, span_t where)
{
    const int token = parser->latest;
    const char *const text = NOTATION->text + where.begin;
    const bool is_operator = token == TOKEN_OPERATOR || token == TOKEN_SLASH ||
                             token == TOKEN_DASH ||
                             (token == TOKEN_DIGITS && (*text == '-' || *text == '+'));
    return token == TOKEN_FUNCTION || (is_operator && ends_number(parser->previous)) ||
           (parser->scripts > 0 && (token != TOKEN_SUPERSCRIPT || ends_number(parser->previous)));
}

static ival_cause_t syntax_cause(const yypcontext_t *context, const notation_parser_t *parser)
{
    if (is_arithmetic(parser, *yypcontext_location(context)))
        return IVAL_CAUSE_EXPRESSION;
    if (expects(context, YYSYMBOL_YYEOF))
        return trailing_cause(NOTATION);
    if (parser->latest == TOKEN_NAN)
        return IVAL_CAUSE_NAN_BOUND;
    const bool after_separator =
        parser->previous == TOKEN_COMMA || parser->previous == TOKEN_SEMICOLON;
    return after_separator || expects(context, YYSYMBOL_DIGITS) ? IVAL_CAUSE_EXPECTED_NUMBER
                                                                : IVAL_CAUSE_EXPECTED_BRACKET;
}

static int yyreport_syntax_error(const yypcontext_t *context, notation_parser_t *parser)
{
    NOTATION->refusal = (fault_t){syntax_cause(context, parser), *yypcontext_location(context)};
    return 0;
}

static void parse(notation_t *notation, const char *text, size_t length, scanning_t scanning)
{
    *notation = (notation_t){.text = text};
    workspace_t workspace;
    if (!workspace_init(&workspace, text, length)) {
        notation->refusal = (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, length)};
        return;
    }
    notation_parser_t parser = {
        .notation = notation, .scanner = ival__notation_start(&workspace), .scanning = scanning};
    if (yyparse(&parser) == 0)
        ival__notation_finish(notation, length);
    workspace_clear(&workspace);
}

static bool is_final(const notation_t *notation)
{
    return notation->complete || notation->refusal.cause == IVAL_CAUSE_NO_MEMORY;
}

/* Grouped digits come first, since the actions can tell when such a number may be two. Commas part
 * numbers if they can, as they do in a literal. If all fail, the one that got furthest stays. */
void ival__parse_notation(notation_t *notation, const char *text, size_t length)
{
    static const scanning_t others[] = {SCAN_PLAIN, SCAN_SPACES_AND_COMMAS};
    parse(notation, text, length, SCAN_SPACES);
    if (notation->refusal.cause == IVAL_CAUSE_AMBIGUOUS_PAIR) {
        notation_t three; /* 40 +0.025 0 */
        parse(&three, text, length, SCAN_PLAIN);
        if (three.complete && three.shape == SHAPE_DEVIATIONS)
            *notation = three;
    }
    for (size_t i = 0; i < sizeof others / sizeof *others && !is_final(notation); i++) {
        notation_t other;
        parse(&other, text, length, others[i]);
        if (is_final(&other) || other.refusal.where.begin > notation->refusal.where.begin)
            *notation = other;
    }
}

fault_t ival__find_lookalike(const char *text, size_t length)
{
    workspace_t workspace;
    if (!workspace_init(&workspace, text, length))
        return (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, length)};
    token_value_t value;
    span_t where;
    const int token = ival__notation_scan(&value, &where, SCAN_LOOKALIKES, false,
                                          ival__notation_start(&workspace));
    workspace_clear(&workspace);
    return token == TOKEN_LOOKALIKE ? (fault_t){value.TOKEN_LOOKALIKE, where} : NO_FAULT;
}
