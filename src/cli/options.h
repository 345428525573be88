/* What the command line asks for. This has no function, so that every part may include it. */
#ifndef IVAL_CLI_OPTIONS_H
#define IVAL_CLI_OPTIONS_H

#include <ival/exact.h>

enum { DEFAULT_STEPS = 100000 };

typedef enum { STATUS_VALID, STATUS_INVALID, STATUS_TROUBLE } status_t;

typedef enum {
    COMMAND_NONE,
    COMMAND_CHECK,
    COMMAND_EXACT,
    COMMAND_ROUND,
    COMMAND_SHOW,
    COMMAND_CONVERT,
    COMMAND_EVAL, /* from here on, they take expressions */
    COMMAND_RANGE
} command_t;

typedef struct {
    const char *text;
    bool is_file;
} source_t;

typedef struct {
    const char *text;
    size_t number; /* from 1, or 0 if the text is a heading */
} column_option_t;

typedef struct {
    command_t command;
    ival_kind_t kind;
    ival_flavor_t flavor;
    int digits; /* 0 for as many as a double needs */
    bool uncertain, hex, bare, json, raw, sum, help, version;
    size_t max_messages;        /* --max-errors */
    size_t steps;               /* the boxes that range may spend on a bound */
    const char *within;         /* an expression, or NULL */
    const char *append;         /* the stem of the new headings, or NULL */
    column_option_t columns[2]; /* --column, or --lower and --upper */
    size_t column_count;
    const char *formula; /* with --table, the expression; the sources are then the tables */
    char separator;      /* 0 if not given */
    unsigned marks;      /* for ival_convert_with: what is said of the decimal mark in cells */
    source_t *sources;   /* operands and files, in order */
    size_t source_count;
} options_t;

#endif
