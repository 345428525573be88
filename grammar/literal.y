/* The productions of interval literals; literal.l has the tokens, up to pointIntvl and infSupIntvl.
 * IEEE 1788 gives this grammar in Table 9.5. Ours is reconstructed from the prose of 9.7, and has
 * not been compared with the printed table: see docs/grammar.md. */

%require "3.6"
%define api.pure full
%define api.prefix {ival__literal_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type union
%define api.location.type {span_t}
%define parse.error custom
%define lr.default-reduction consistent /* so that an error knows all that could have come */
%locations
%expect 0
%param {parser_t *parser}

%code requires {
#include "grammar/grammar.h"
#include "scanner/workspace.h"

typedef struct parser parser_t;
}

%code provides {
void *ival__literal_start(workspace_t *workspace);
int ival__literal_scan(span_t *where, void *scanner);
}

%code {
struct parser {
    builder_t *builder;
    void *scanner;
    size_t length;
    int start; /* the token that selects the start symbol, until it has been read */
};

/* No production is recursive, so the stack has a small bound and is never allocated. */
#define YYINITDEPTH 12
#define YYMAXDEPTH YYINITDEPTH

#define YYLLOC_DEFAULT(whole, parts, n)                                                            \
    ((whole) = (span_t){(n) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end,                   \
                        YYRHSLOC(parts, n).end})

#define BUILDER (parser->builder)
#define SET_BASED(what, text) ival__note_extension(BUILDER, IVAL_CAUSE_FLAVOR_##what, text)

static int yylex(YYSTYPE *value, span_t *where, parser_t *parser);
static void yyerror(const span_t *where, parser_t *parser, const char *message);
}

%initial-action { @$ = (span_t){0, 0}; (void)yynerrs; /* or Clang warns that it is unused */ }

%token END_OF_TEXT 0
%token START_INTERVAL START_INTEGER START_NUMBER START_BARE START_DECORATED
%token INTEGER_LITERAL NUMBER_LITERAL POINT_INTVL INF_SUP_INTVL
%token MIDPOINT NATURAL DOWN UP EXPONENT UNDERSCORE COM
%token OPEN COMMA CLOSE INFINITY INFINITE_RADIUS EMPTY ENTIRE NAI DAC DEF TRV
%token SPACE STRAY FOREIGN

%type <side_t> dir
%type <ival_dec_t> decorationLiteral

%%

literal
    : START_INTEGER INTEGER_LITERAL     { ival__build_number(BUILDER, IVAL_KIND_INTEGER, @2); }
    | START_NUMBER numberLiteral        { ival__build_number(BUILDER, IVAL_KIND_NUMBER, @2); }
    | START_BARE bareIntervalLiteral
    | START_DECORATED decoratedIntervalLiteral
    | START_INTERVAL bareIntervalLiteral
    | START_INTERVAL decoratedIntervalLiteral
    ;

/* ---- All-flavor literals ---- */

numberLiteral
    : NUMBER_LITERAL
    | INTEGER_LITERAL /* the scanner's name for a decNumLit that is one */
    ;

radius
    : %empty /* half an ulp */
    | NATURAL
    ;

dir
    : %empty                            { $$ = SIDE_BOTH; }
    | DOWN                              { $$ = SIDE_DOWN; }
    | UP                                { $$ = SIDE_UP; }
    ;

exponent
    : %empty
    | EXPONENT
    ;

uncertIntvl
    : MIDPOINT radius dir exponent      { ival__build_uncertain(BUILDER, @1, @2, $3, @4); }
    ;

bareIntervalLiteral
    : POINT_INTVL                       { ival__build_point(BUILDER, @1); }
    | INF_SUP_INTVL                     { ival__build_inf_sup(BUILDER, @1); }
    | uncertIntvl
    ;

decorationLiteral
    : COM                               { $$ = IVAL_COM; }
    ;

decoratedIntervalLiteral
    : bareIntervalLiteral UNDERSCORE decorationLiteral  { ival__build_decoration(BUILDER, $3, @3); }
    ;

/* ---- Additions of the set-based flavor. Each marks the literal as not all-flavor. ----
 * Brackets that are not all-flavor arrive in pieces: OPEN, COMMA and CLOSE, each with the space
 * beside it. That also tells where a faulty literal goes wrong. */

numberLiteral
    : INFINITY                          { SET_BASED(INFINITY, @1); }
    ;

bound
    : numberLiteral
    | %empty                            { SET_BASED(INFINITY, @$); }
    ;

radius
    : INFINITE_RADIUS                   { SET_BASED(INFINITY, @1); }
    ;

emptyIntvl
    : OPEN CLOSE
    | OPEN EMPTY CLOSE
    ;

entireIntvl
    : OPEN ENTIRE CLOSE
    ;

bareIntervalLiteral
    : OPEN numberLiteral CLOSE          { ival__build_point(BUILDER, @$); }
    | OPEN bound COMMA bound CLOSE      { ival__build_inf_sup(BUILDER, @$); }
    | emptyIntvl                        { ival__build_constant(BUILDER, IVAL_FORM_EMPTY, @1); }
    | entireIntvl                       { ival__build_constant(BUILDER, IVAL_FORM_ENTIRE, @1); }
    ;

decorationLiteral
    : DAC                               { $$ = IVAL_DAC; SET_BASED(DECORATION, @1); }
    | DEF                               { $$ = IVAL_DEF; SET_BASED(DECORATION, @1); }
    | TRV                               { $$ = IVAL_TRV; SET_BASED(DECORATION, @1); }
    ;

decoratedIntervalLiteral
    : OPEN NAI CLOSE                    { ival__build_constant(BUILDER, IVAL_FORM_NAI, @$); }
    ;

%%

static int yylex(YYSTYPE *value, span_t *where, parser_t *parser)
{
    *value = (YYSTYPE){0}; /* a token is only its kind and its place */
    const int start = parser->start;
    parser->start = 0;
    if (start != 0)
        return start;
    if (where->end < parser->length)
        return ival__literal_scan(where, parser->scanner);
    *where = span(parser->length, parser->length);
    return TOKEN_END_OF_TEXT;
}

/* Syntax errors go to the function below, which leaves only an exhausted stack. */
static void yyerror(const span_t *where, parser_t *parser, const char *message)
{
    (void)message;
    BUILDER->fault = (fault_t){IVAL_CAUSE_NO_MEMORY, *where};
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

/* Names a syntax error by what the grammar would have accepted there. */
static ival_cause_t syntax_cause(const yypcontext_t *context)
{
    const yysymbol_kind_t found = yypcontext_token(context);
    const bool ended = found == YYSYMBOL_YYEOF;
    if (found == YYSYMBOL_FOREIGN)
        return IVAL_CAUSE_UNEXPECTED_CHARACTER;
    if (found == YYSYMBOL_SPACE)
        return IVAL_CAUSE_MISPLACED_SPACE;
    if (expects(context, YYSYMBOL_OPEN))
        return IVAL_CAUSE_EXPECTED_INTERVAL;
    if (expects(context, YYSYMBOL_COM))
        return IVAL_CAUSE_UNKNOWN_DECORATION;
    if (found == YYSYMBOL_NAI && expects(context, YYSYMBOL_EMPTY))
        return IVAL_CAUSE_BARE_NAI;
    if (expects(context, YYSYMBOL_NUMBER_LITERAL))
        return IVAL_CAUSE_EXPECTED_NUMBER;
    if (expects(context, YYSYMBOL_INTEGER_LITERAL))
        return IVAL_CAUSE_EXPECTED_INTEGER;
    if (expects(context, YYSYMBOL_CLOSE))
        return IVAL_CAUSE_EXPECTED_BRACKET;
    if (ended)
        return IVAL_CAUSE_MISSING_DECORATION;
    return found == YYSYMBOL_UNDERSCORE ? IVAL_CAUSE_UNEXPECTED_DECORATION
                                        : IVAL_CAUSE_TRAILING_TEXT;
}

static int yyreport_syntax_error(const yypcontext_t *context, parser_t *parser)
{
    BUILDER->fault = (fault_t){syntax_cause(context), *yypcontext_location(context)};
    return 0;
}

void ival__parse_literal(builder_t *builder, const char *text, size_t length, ival_kind_t kind)
{
    static const int start_tokens[] = {
        [IVAL_KIND_INTERVAL] = TOKEN_START_INTERVAL,   [IVAL_KIND_INTEGER] = TOKEN_START_INTEGER,
        [IVAL_KIND_NUMBER] = TOKEN_START_NUMBER,       [IVAL_KIND_BARE] = TOKEN_START_BARE,
        [IVAL_KIND_DECORATED] = TOKEN_START_DECORATED,
    };
    workspace_t workspace;
    if (!workspace_init(&workspace, text, length)) {
        builder->fault = (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, length)};
        return;
    }
    builder->text = workspace.text;
    parser_t parser = {builder, ival__literal_start(&workspace), length, start_tokens[kind]};
    yyparse(&parser);
    workspace_clear(&workspace);
}
