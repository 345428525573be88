/* The grammar of ival eval. Values are computed as they are reduced; there is no tree. */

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
%parse-param {evaluation_t *e}
%param {void *scanner}

%code requires {
#include "cli/eval/evaluation.h"
#include "grammar/workspace.h"
}

%code provides {
void *expression_start(workspace_t *workspace);
int expression_lex(EXPRESSION_STYPE *value, extent_t *where, void *scanner);
}

%code {
#include "cli/commands/commands.h"

/* Between two levels of nesting lie at most "a + b * f(c,": eight symbols. */
#define YYINITDEPTH 32
#define YYMAXDEPTH (8 * (MAX_NESTING + 2))

#define YYLLOC_DEFAULT(whole, parts, n)                                                            \
    ((whole) = (extent_t){(n) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end,                 \
                          YYRHSLOC(parts, n).end})

#define TRY(action) do { if (!(action)) YYABORT; } while (0)

static void yyerror(const extent_t *where, evaluation_t *e, void *scanner, const char *message);
}

%initial-action { @$ = (extent_t){0, 0}; }

%token END_OF_TEXT 0
%token INTERVAL NUMBER NAME STRAY

%type <value_t> statement sum product signed power operand
%type <arguments_t> arguments argumentList

%%

input
    : statements
    | statements ';'
    ;

statements
    : statement                     { e->result = $1; }
    | statements ';' statement      { e->result = $3; }
    ;

statement
    : sum
    | NAME '=' sum                  { $$ = $3; TRY(assign(e, @1, &$3)); }
    ;

sum
    : product
    | sum '+' product               { TRY(apply_operator(e, &$$, &$1, @1, @2, &$3, @3)); }
    | sum '-' product               { TRY(apply_operator(e, &$$, &$1, @1, @2, &$3, @3)); }
    ;

product
    : signed
    | product '*' signed            { TRY(apply_operator(e, &$$, &$1, @1, @2, &$3, @3)); }
    | product '/' signed            { TRY(apply_operator(e, &$$, &$1, @1, @2, &$3, @3)); }
    ;

signed
    : power
    | sign signed                   { e->depth--; TRY(apply_sign(e, &$$, @1, &$2, @2)); }
    ;

power
    : operand
    | operand caret signed          { e->depth--; TRY(apply_operator(e, &$$, &$1, @1, @2, &$3, @3)); }
    ;

operand
    : INTERVAL                      { TRY(read_operand(e, &$$, @1, IVAL_KIND_INTERVAL)); }
    | NUMBER                        { TRY(read_operand(e, &$$, @1, IVAL_KIND_NUMBER)); }
    | NAME                          { TRY(look_up(e, &$$, @1)); }
    | NAME open arguments ')'       { e->depth--; TRY(call(e, &$$, name_at(e, @1), @1, &$3)); }
    | open sum ')'                  { e->depth--; $$ = $2; }
    ;

arguments
    : %empty                        { $$.count = 0; }
    | argumentList
    ;

argumentList
    : sum                           { $$.count = 0; add_argument(&$$, &$1, @1); }
    | argumentList ',' sum          { $$ = $1; add_argument(&$$, &$3, @3); }
    ;

/* Each of these opens a level of nesting. */

open  : '('                         { TRY(nest(e, @1)); } ;
caret : '^'                         { TRY(nest(e, @1)); } ;
sign  : '-'                         { TRY(nest(e, @1)); }
      | '+'                         { TRY(nest(e, @1)); } ;

%%

/* Syntax errors go to the function below, which leaves only a failed allocation. */
static void yyerror(const extent_t *where, evaluation_t *e, void *scanner, const char *message)
{
    (void)where, (void)scanner, (void)message;
    out_of_memory(e->problem);
}

static const char *syntax_message(const yypcontext_t *context, const evaluation_t *e)
{
    const yysymbol_kind_t found = yypcontext_token(context);
    if (found == YYSYMBOL_STRAY)
        return "this character cannot appear in an expression";
    yysymbol_kind_t expected[YYNTOKENS];
    for (int i = yypcontext_expected_tokens(context, expected, YYNTOKENS); i > 0; i--)
        if (expected[i - 1] == YYSYMBOL_NUMBER)
            return "expected a number, an interval, a name or '('";
    if (e->depth > 0)
        return "expected an operator or ')'";
    return e->text[yypcontext_location(context)->begin] == ')' ? "this ')' has no '('"
                                                               : "expected an operator";
}

static int yyreport_syntax_error(const yypcontext_t *context, evaluation_t *e, void *scanner)
{
    (void)scanner;
    const extent_t where = *yypcontext_location(context);
    /* The literal parser knows the characters that only look like ASCII. */
    ival_error_t error;
    ival_from_textn(e->text + where.begin, where.end - where.begin, &error);
    if (yypcontext_token(context) == YYSYMBOL_STRAY &&
        (error.cause == IVAL_CAUSE_UNICODE_MINUS || error.cause == IVAL_CAUSE_UNICODE_SPACE ||
         error.cause == IVAL_CAUSE_UNICODE_INFINITY))
        refuse_with_cause(e, where, error);
    else
        refuse(e, where, "syntax", "%s", syntax_message(context, e));
    return 0;
}

bool evaluate(evaluation_t *e)
{
    workspace_t workspace;
    if (!workspace_init(&workspace, e->text, e->length))
        return out_of_memory(e->problem);
    const bool done = yyparse(e, expression_start(&workspace)) == 0;
    workspace_clear(&workspace);
    return done;
}
