/* Not getopt: an operand such as -10?u or -x must need no "--" before it. */
#include "cli/arguments.h"

#include "cli/input/ascii.h"
#include "cli/output/format.h"
#include "cli/output/messages.h"
#include "cli/table/cells.h"

#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static const char *const command_names[] = {
    [COMMAND_NONE] = "",       [COMMAND_CHECK] = "check", [COMMAND_EXACT] = "exact",
    [COMMAND_ROUND] = "round", [COMMAND_SHOW] = "show",   [COMMAND_CONVERT] = "convert",
    [COMMAND_EVAL] = "eval",   [COMMAND_RANGE] = "range",
};

/* Those that take a value come first. */
typedef enum {
    OPTION_FILE,
    OPTION_TABLE,
    OPTION_COLUMN,
    OPTION_LOWER,
    OPTION_UPPER,
    OPTION_SEPARATOR,
    OPTION_KIND,
    OPTION_WITHIN,
    OPTION_APPEND,
    OPTION_STEPS,
    OPTION_MAX_ERRORS,
    OPTION_DIGITS,
    OPTION_FILES,
    OPTION_SUM,
    OPTION_DECIMAL_COMMA,
    OPTION_DECIMAL_POINT,
    OPTION_ALL_FLAVOR,
    OPTION_UNCERTAIN,
    OPTION_HEX,
    OPTION_BARE,
    OPTION_JSON,
    OPTION_RAW,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_UNKNOWN
} option_t;

/* Sets of commands. */
enum {
    FOR_ALL = (2 << COMMAND_RANGE) - 1,
    FOR_RANGE = 1 << COMMAND_RANGE,
    FOR_EXPRESSIONS = FOR_RANGE | 1 << COMMAND_EVAL,
    FOR_TEXTS = FOR_ALL - FOR_EXPRESSIONS,
    FOR_LITERALS = FOR_TEXTS - (1 << COMMAND_CONVERT),
    FOR_ROUNDING = FOR_EXPRESSIONS | 1 << COMMAND_ROUND
};

static const struct {
    const char *name;
    int commands;
} known_options[] = {
    [OPTION_FILE] = {"--file", FOR_ALL},
    [OPTION_TABLE] = {"--table", FOR_EXPRESSIONS},
    [OPTION_COLUMN] = {"--column", FOR_TEXTS},
    [OPTION_LOWER] = {"--lower", FOR_TEXTS},
    [OPTION_UPPER] = {"--upper", FOR_TEXTS},
    [OPTION_SEPARATOR] = {"--separator", FOR_ALL},
    [OPTION_KIND] = {"--kind", FOR_LITERALS},
    [OPTION_WITHIN] = {"--within", FOR_RANGE},
    [OPTION_APPEND] = {"--append", FOR_EXPRESSIONS},
    [OPTION_STEPS] = {"--steps", FOR_RANGE},
    [OPTION_MAX_ERRORS] = {"--max-errors", FOR_ALL},
    [OPTION_DIGITS] = {"--digits", FOR_ROUNDING},
    [OPTION_FILES] = {"--files", FOR_ALL},
    [OPTION_SUM] = {"--sum", FOR_RANGE},
    [OPTION_DECIMAL_COMMA] = {"--decimal-comma", FOR_ALL},
    [OPTION_DECIMAL_POINT] = {"--decimal-point", FOR_ALL},
    [OPTION_ALL_FLAVOR] = {"--all-flavor", FOR_LITERALS},
    [OPTION_UNCERTAIN] = {"--uncertain", FOR_ROUNDING},
    [OPTION_HEX] = {"--hex", FOR_ROUNDING},
    [OPTION_BARE] = {"--bare", FOR_EXPRESSIONS},
    [OPTION_JSON] = {"--json", FOR_ALL},
    [OPTION_RAW] = {"--raw", FOR_ALL},
    [OPTION_HELP] = {"--help", FOR_ALL},
    [OPTION_VERSION] = {"--version", FOR_ALL},
};

/* Pairs that exclude each other. */
static const option_t conflicts[][2] = {
    {OPTION_TABLE, OPTION_FILE},    {OPTION_TABLE, OPTION_FILES},
    {OPTION_KIND, OPTION_LOWER},    {OPTION_HEX, OPTION_DIGITS},
    {OPTION_HEX, OPTION_UNCERTAIN}, {OPTION_DECIMAL_COMMA, OPTION_DECIMAL_POINT},
    {OPTION_APPEND, OPTION_SUM},    {OPTION_APPEND, OPTION_JSON},
    {OPTION_APPEND, OPTION_HEX},    {OPTION_APPEND, OPTION_UNCERTAIN},
};

enum { SPREADSHEET_DIGITS = 15, DEFAULT_STEPS = 100000 };

static bool usage_error(const char *subject, const char *problem)
{
    print_message(subject, "%s", problem);
    fputs("Try 'ival --help'.\n", stderr);
    return false;
}

/* Returns `count` if the word is not there. */
static size_t find_name(const char *word, const char *const *names, size_t count)
{
    size_t i = 0;
    while (i < count && strcmp(word, names[i]) != 0)
        i++;
    return i;
}

/* "-z" is taken for an option only where it could not be an operand. */
static bool is_option(const char *word, command_t command)
{
    if (word[0] != '-')
        return false;
    if (word[1] == '-')
        return is_letter(word[2]);
    if (strcmp(word, "-f") == 0 || strcmp(word, "-h") == 0)
        return true;
    return command < COMMAND_EVAL && is_letter(word[1]) &&
           !is_word(word, strnlen(word, 4), "-inf") && !is_word(word, strlen(word), "-nan");
}

static option_t find_option(const char *word)
{
    if (strcmp(word, "-f") == 0)
        return OPTION_FILE;
    if (strcmp(word, "-h") == 0)
        return OPTION_HELP;
    const size_t length = strcspn(word, "=");
    option_t option = OPTION_FILE;
    while (option < OPTION_UNKNOWN && (strncmp(word, known_options[option].name, length) != 0 ||
                                       known_options[option].name[length] != '\0'))
        option++;
    return option;
}

static bool set_kind(options_t *options, const char *value)
{
    int kind = IVAL_KIND_DECORATED;
    while (kind >= 0 && strcmp(value, kind_name((ival_kind_t)kind)) != 0)
        kind--;
    if (kind < 0)
        return usage_error("--kind", "expected integer, number, bare, decorated or interval");
    options->kind = (ival_kind_t)kind;
    return true;
}

/* Returns false unless the text is a whole number, of at least that much. A vast one is cut. */
static bool read_count(size_t *count, const char *text, long long least)
{
    char *end;
    const long long number = strtoll(text, &end, 10);
    *count = (uintmax_t)number < SIZE_MAX ? (size_t)number : SIZE_MAX;
    return end != text && *end == '\0' && number >= least;
}

static bool set_digits(options_t *options, const char *value)
{
    size_t digits;
    if (!read_count(&digits, value, 1) || digits > IVAL_MAX_DIGITS)
        return usage_error("--digits", "expected a whole number from 1 to 767");
    options->digits = (int)digits;
    return true;
}

static bool set_text(const char **text, const char *name, const char *value)
{
    if (*text != NULL || value[0] == '\0')
        return usage_error(name, "needs one value, which is not empty");
    *text = value;
    return true;
}

static bool set_column(column_option_t *column, const char *name, const char *value)
{
    if (column->text != NULL)
        return usage_error(name, "give one --column, or one --lower and one --upper");
    char *end;
    const long number = strtol(value, &end, 10);
    const bool is_number = end[strspn(end, " \t")] == '\0';
    /* No row has more cells than bytes. */
    if (is_number && (number < 1 || number > IVAL_MAX_TEXT))
        return usage_error(name, "expected a heading, or a number from 1");
    *column = (column_option_t){value, is_number ? (size_t)number : 0};
    return true;
}

static bool set_separator(options_t *options, const char *value)
{
    if (strcmp(value, "\\t") == 0 || is_word(value, strlen(value), "tab"))
        value = "\t";
    if (!can_separate(value[0]) || value[1] != '\0')
        return usage_error("--separator", "expected one character such as , ; or |, or 'tab'");
    options->separator = value[0];
    return true;
}

static bool set_value(options_t *options, option_t option, const char *value)
{
    switch (option) {
    case OPTION_COLUMN:
    case OPTION_LOWER:
    case OPTION_UPPER:
        return set_column(&options->columns[option == OPTION_UPPER], known_options[option].name,
                          value);
    case OPTION_SEPARATOR:
        return set_separator(options, value);
    case OPTION_KIND:
        return set_kind(options, value);
    case OPTION_WITHIN:
        return set_text(&options->within, "--within", value);
    case OPTION_APPEND:
        return set_text(&options->append, "--append", value);
    case OPTION_STEPS:
        return read_count(&options->steps, value, 1) ||
               usage_error("--steps", "expected a whole number from 1");
    case OPTION_MAX_ERRORS:
        return read_count(&options->max_messages, value, 0) ||
               usage_error("--max-errors", "expected a whole number from 0");
    case OPTION_DIGITS:
        return set_digits(options, value);
    default:
        options->sources[options->source_count++] = (source_t){value, true};
        return true;
    }
}

/* Takes the option at **words, and moves on to its value if that is the next word. */
static bool take_option(options_t *options, bool *given, char *const **words)
{
    const char *const word = **words;
    const option_t option = find_option(word);
    const char *const equals = strchr(word, '=');
    if (option == OPTION_UNKNOWN)
        return usage_error(word, "unknown option");
    given[option] = true;
    if (option > OPTION_DIGITS)
        return equals == NULL || usage_error(word, "this option takes no value");
    if (equals == NULL && (*words)[1] == NULL)
        return usage_error(word, "this option needs a value");
    return set_value(options, option, equals != NULL ? equals + 1 : *++*words);
}

static bool take_operand(options_t *options, const char *word)
{
    if (options->command != COMMAND_NONE) {
        options->sources[options->source_count++] = (source_t){word, false};
        return true;
    }
    const size_t command = find_name(word, command_names, COUNT(command_names));
    if (command == COUNT(command_names) || command == COMMAND_NONE)
        return usage_error(word, "unknown command");
    options->command = (command_t)command;
    return true;
}

/* With --table, the one operand is the expression, and only the tables remain as sources. */
static bool take_formula(options_t *options)
{
    size_t table_count = 0;
    size_t operand_count = 0;
    for (size_t i = 0; i < options->source_count; i++) {
        if (options->sources[i].is_file) {
            options->sources[table_count++] = options->sources[i];
        } else {
            options->formula = options->sources[i].text;
            operand_count++;
        }
    }
    options->source_count = table_count;
    if (options->append != NULL && table_count > 1)
        return usage_error("--append", "writes back one table");
    return operand_count == 1 ||
           usage_error("--table", "needs just one expression; ';' parts its statements");
}

static bool check_tables(options_t *options, const bool *given)
{
    if (given[OPTION_TABLE])
        return take_formula(options);
    if (given[OPTION_LOWER] != given[OPTION_UPPER])
        return usage_error(NULL, "--lower and --upper go with each other, and not with --column");
    if (given[OPTION_APPEND] || given[OPTION_SUM])
        return usage_error(given[OPTION_SUM] ? "--sum" : "--append",
                           "is for a table: give --table");

    options->column_count = given[OPTION_LOWER] ? 2 : given[OPTION_COLUMN];
    static const option_t for_tables[] = {OPTION_SEPARATOR, OPTION_DECIMAL_COMMA,
                                          OPTION_DECIMAL_POINT};
    for (size_t i = 0; i < COUNT(for_tables) && options->column_count == 0; i++)
        if (given[for_tables[i]])
            return usage_error(known_options[for_tables[i]].name,
                               "is for a table: give --column, --lower and --upper, or --table");
    for (size_t i = 0; i < options->source_count && options->column_count > 0; i++)
        if (!options->sources[i].is_file)
            return usage_error(options->sources[i].text,
                               "a table is read from standard input, from a file after -f, or "
                               "from each operand under --files");
    return true;
}

static bool check_combination(options_t *options, const bool *given)
{
    if (options->command == COMMAND_NONE)
        return usage_error(NULL,
                           "expected a command: check, exact, round, show, convert, eval or range");
    for (option_t option = OPTION_FILE; option < OPTION_UNKNOWN; option++)
        if (given[option] && (known_options[option].commands >> options->command & 1) == 0)
            return usage_error(known_options[option].name, "not an option of this command");
    for (size_t i = 0; i < COUNT(conflicts); i++) {
        if (given[conflicts[i][0]] && given[conflicts[i][1]]) {
            char problem[MESSAGE_SIZE];
            snprintf(problem, sizeof problem, "does not go with %s",
                     known_options[conflicts[i][1]].name);
            return usage_error(known_options[conflicts[i][0]].name, problem);
        }
    }
    /* An empty list of files in a Makefile must not pass, nor wait for standard input. */
    if (given[OPTION_FILES] && options->source_count == 0)
        return usage_error("--files", "no file is given");
    for (size_t i = 0; i < options->source_count; i++)
        options->sources[i].is_file |= given[OPTION_FILES];
    if (options->source_count == 0)
        options->sources[options->source_count++] = (source_t){"-", true};
    if ((options->command == COMMAND_RANGE || given[OPTION_APPEND]) && !given[OPTION_DIGITS] &&
        !options->hex && !options->uncertain)
        options->digits = SPREADSHEET_DIGITS;
    return check_tables(options, given);
}

bool parse_options(options_t *options, int argc, char *const *argv)
{
    *options = (options_t){.max_messages = SIZE_MAX,
                           .steps = DEFAULT_STEPS,
                           .sources = malloc(((size_t)argc + 1) * sizeof(source_t))};
    if (options->sources == NULL) {
        print_message(NULL, "%s", ival_cause_message(IVAL_CAUSE_NO_MEMORY));
        return false;
    }
    bool given[OPTION_UNKNOWN] = {false};
    bool only_operands = false;
    for (char *const *word = argv + (argc > 0); *word != NULL; word++) {
        if (!only_operands && strcmp(*word, "--") == 0)
            only_operands = true;
        else if (!only_operands && is_option(*word, options->command)
                     ? !take_option(options, given, &word)
                     : !take_operand(options, *word))
            return false;
    }

    options->flavor = given[OPTION_ALL_FLAVOR] ? IVAL_FLAVOR_ALL : IVAL_FLAVOR_SET_BASED;
    options->uncertain = given[OPTION_UNCERTAIN];
    options->hex = given[OPTION_HEX];
    options->bare = given[OPTION_BARE];
    options->json = given[OPTION_JSON];
    options->raw = given[OPTION_RAW];
    options->sum = given[OPTION_SUM];
    options->marks = (given[OPTION_DECIMAL_COMMA] ? IVAL_CONVERT_DECIMAL_COMMA : 0U) |
                     (given[OPTION_DECIMAL_POINT] ? IVAL_CONVERT_DECIMAL_POINT : 0U);
    options->help = given[OPTION_HELP];
    options->version = given[OPTION_VERSION];
    return options->help || options->version || check_combination(options, given);
}
