/* The grammar of ival eval. Each phrase becomes a step as it is reduced; there is no tree. */

%require "3.6"
%define api.pure full
%define api.prefix {expression_}
%define api.token.prefix {TOKEN_}
%define api.value.type union
%define api.location.type {extent_t}
%define parse.error custom
%define lr.default-reduction consistent /* so that "x = 5 6" assigns nothing */
%locations
%expect 0
%param {parsing_t *p} {void *scanner}

%code requires {
#include "cli/eval/actions.h"
#include "scanner/workspace.h"
}

%code provides {
void *expression_start(workspace_t *workspace);
int expression_scan(extent_t *where, parsing_t *parsing, void *scanner);
}

%code {
#include "cli/eval/parse.h"
#include "cli/eval/syntax_error.h"

#include <math.h>

/* Between two levels of nesting lie at most "a + b * f(c,": eight symbols. */
#define YYINITDEPTH 32
#define YYMAXDEPTH (8 * (MAX_NESTING + 2))

#define YYLLOC_DEFAULT(whole, parts, n)                                                            \
    ((whole) = (extent_t){(n) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end,                 \
                          YYRHSLOC(parts, n).end})

#define TRY(action) do { if (!(action)) YYABORT; } while (0)

static int yylex(const YYSTYPE *value, extent_t *where, parsing_t *p, void *scanner);
static void yyerror(const extent_t *where, parsing_t *p, void *scanner, const char *message);
}

%initial-action { @$ = (extent_t){0, 0}; (void)yynerrs; /* or Clang warns that it is unused */ }

%token END_OF_TEXT 0
%token INTERVAL NUMBER NAME COLUMN PLUS_MINUS STRAY

%type <operator_t> adding multiplying sign
%type <size_t> arguments argumentList
%type <extent_t> parenthesis bracket

%%

input
    : statements
    | statements ';'
    ;

statements
    : statement                     { TRY(emit_finish(p)); }
    | statements ';' statement      { TRY(emit_finish(p)); }
    ;

statement
    : sum
    | NAME '=' sum                  { TRY(emit_assignment(p, @1)); }
    ;

sum
    : product
    | sum adding product            { TRY(emit_operator(p, $2, @2, @$)); }
    ;

product
    : signed
    | product multiplying signed    { TRY(emit_operator(p, $2, @2, @$)); }
    ;

signed
    : power
    | sign signed                   { p->depth--; TRY(emit_operator(p, $1, @1, @$)); }
    ;

power
    : operand
    | operand caret signed          { p->depth--; TRY(emit_operator(p, OPERATOR_POWER, @2, @$)); }
    ;

operand
    : INTERVAL                      { TRY(emit_literal(p, @1, IVAL_KIND_INTERVAL)); }
    | NUMBER                        { TRY(emit_literal(p, @1, IVAL_KIND_NUMBER)); }
    | NAME                          { TRY(emit_name(p, @1)); }
    | COLUMN                        { TRY(emit_column_number(p, @1)); }
    | NAME parenthesis arguments ')' { close_group(p, $2); TRY(emit_call(p, @1, $3, @$)); }
    | parenthesis sum ')'           { close_group(p, $1); }
    | bracket lower ',' upper ']'   { close_group(p, $1); TRY(emit_bounds(p, @5, @$)); }
    ;

lower : sum | %empty                { TRY(emit_infinity(p, @$, -HUGE_VAL)); } ;
upper : sum | %empty                { TRY(emit_infinity(p, @$, HUGE_VAL)); } ;

arguments
    : %empty                        { $$ = 0; }
    | argumentList
    ;

argumentList
    : sum                           { $$ = 1; }
    | argumentList ',' sum          { $$ = $1 + 1; }
    ;

adding      : '+'                   { $$ = OPERATOR_ADD; }
            | '-'                   { $$ = OPERATOR_SUB; }
            | PLUS_MINUS            { $$ = OPERATOR_PLUS_MINUS; } ;
multiplying : '*'                   { $$ = OPERATOR_MUL; }
            | '/'                   { $$ = OPERATOR_DIV; } ;

/* Each of these opens a level of nesting. */

parenthesis : '('                   { TRY(open_group(p, @1, &$$)); } ;
bracket     : '['                   { TRY(open_group(p, @1, &$$)); } ;
caret       : '^'                   { TRY(nest(p, @1)); } ;
sign        : '-'                   { $$ = OPERATOR_NEG; TRY(nest(p, @1)); }
            | '+'                   { $$ = OPERATOR_POS; TRY(nest(p, @1)); } ;

%%

static int yylex(const YYSTYPE *value, extent_t *where, parsing_t *p, void *scanner)
{
    (void)value;
    const int token = expression_scan(where, p, scanner);
    p->previous = p->last;
    p->last = *where;
    return token;
}

/* Syntax errors go to the function below, which leaves only a failed allocation. */
static void yyerror(const extent_t *where, parsing_t *p, void *scanner, const char *message)
{
    (void)where, (void)scanner, (void)message;
    out_of_memory(p->problem);
}

static int yyreport_syntax_error(const yypcontext_t *context, parsing_t *p, void *scanner)
{
    (void)scanner;
    bool lacks_operand = false;
    yysymbol_kind_t expected[YYNTOKENS];
    for (int i = yypcontext_expected_tokens(context, expected, YYNTOKENS); i > 0; i--)
        lacks_operand |= expected[i - 1] == YYSYMBOL_NUMBER;
    explain_syntax(p, lacks_operand, yypcontext_token(context) == YYSYMBOL_STRAY);
    return 0;
}

bool parse_expression(machine_t *machine, size_t length, recording_t *recording,
                      problem_t *problem)
{
    parsing_t parsing = {.text = machine->text, .length = length, .machine = machine,
                         .recording = recording, .problem = problem};
    workspace_t workspace;
    if (!workspace_init(&workspace, machine->text, length))
        return out_of_memory(problem);
    const bool done = yyparse(&parsing, expression_start(&workspace)) == 0;
    workspace_clear(&workspace);
    return done;
}
