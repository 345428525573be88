#!/bin/sh
# Our scanners and parsers use only names that the manuals of flex 2.6 and bison 3.6 describe.
# A private name may change with the next version, and a newer one is missing from an old one.
. "${srcdir:?}/tests/support/test.sh"

flex_names='YY_AT_BOL YY_BREAK YY_BUFFER_STATE YY_BUF_SIZE YY_CURRENT_BUFFER YY_DECL YY_EXTRA_TYPE
    YY_FATAL_ERROR YY_FLUSH_BUFFER YY_INPUT YY_NULL YY_START YY_USER_ACTION YY_USER_INIT YYSTATE
    yy_create_buffer yy_delete_buffer yy_flush_buffer yy_pop_state yy_push_state yy_scan_buffer
    yy_scan_bytes yy_scan_string yy_set_bol yy_size_t yy_switch_to_buffer yy_top_state yyalloc
    yyextra yyfree yyget_extra yyget_leng yyget_text yyin yyleng yyless yylex yylex_destroy
    yylex_init yylex_init_extra yylineno yymore yyrealloc yyrestart yyscan_t yyscanner yyset_extra
    yyterminate yytext yywrap'
bison_names='YYABORT YYACCEPT YYBACKUP YYEMPTY YYEOF YYERROR YYINITDEPTH YYLLOC_DEFAULT YYLTYPE
    YYMAXDEPTH YYNTOKENS YYRECOVERING YYRHSLOC YYSTACK_USE_ALLOCA YYSTYPE YYSYMBOL_.* YYUNDEF YYerror
    yychar yyclearin yyerrok yyerror yylloc yylval yynerrs yyparse yypcontext_expected_tokens
    yypcontext_location yypcontext_t yypcontext_token yyreport_syntax_error yysymbol_kind_t
    yysymbol_name yytoken_kind_t'
echo "$flex_names $bison_names" | tr -s ' ' '\n' >documented

uses_documented_names() {
    tr -cs 'A-Za-z0-9_' '\n' <"$1" | grep -E '^(yy|YY)' | sort -u | grep -vx -f documented >out
    [ ! -s out ]
}

(cd "$srcdir" && find grammar src -name '*.[ly]' && ls src/scanner/*.h) >sources
check 'the grammars are found' grep -qx grammar/literal.y sources
while read -r source; do
    check "$source keeps to documented names" uses_documented_names "$srcdir/$source"
    case $source in
    *.y) check "$source asks for bison 3.6" grep -qx '%require "3.6"' "$srcdir/$source" ;;
    esac
done <sources

echo '#define yyoverflow(...) YYNOMEM' >newer
uses_documented_names newer
check 'a newer name is caught' printed YYNOMEM

# flex takes its case rules from the locale, and in Turkish the capital of i is not I.
if has_turkish; then
    grep -E '^(run_flex|FLEX|MKDIR_P) =' "$build/Makefile" >Makefile
    # shellcheck disable=SC2016 # make expands these
    printf 'scanner.c:\n\t$(run_flex) $(srcdir)/grammar/literal.l\n' >>Makefile
    generate_in() {
        LC_ALL=$1 MAKEFLAGS='' make -s && mv scanner.c "$1.c"
    }
    generate_in C
    generate_in tr_TR.UTF-8
    check 'a build in Turkish generates the same scanner' cmp C.c tr_TR.UTF-8.c
fi
finish
