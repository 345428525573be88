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
    [COMMAND_EVAL] = "eval",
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
    OPTION_DIGITS,
    OPTION_DECIMAL_COMMA,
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
    FOR_ALL = (2 << COMMAND_EVAL) - 1,
    FOR_EVAL = 1 << COMMAND_EVAL,
    FOR_TEXTS = FOR_ALL - FOR_EVAL,
    FOR_LITERALS = FOR_TEXTS - (1 << COMMAND_CONVERT),
    FOR_ROUNDING = FOR_EVAL | 1 << COMMAND_ROUND
};

static const struct {
    const char *name;
    int commands;
} known_options[] = {
    [OPTION_FILE] = {"--file", FOR_ALL},
    [OPTION_TABLE] = {"--table", FOR_EVAL},
    [OPTION_COLUMN] = {"--column", FOR_TEXTS},
    [OPTION_LOWER] = {"--lower", FOR_TEXTS},
    [OPTION_UPPER] = {"--upper", FOR_TEXTS},
    [OPTION_SEPARATOR] = {"--separator", FOR_ALL},
    [OPTION_KIND] = {"--kind", FOR_LITERALS},
    [OPTION_DIGITS] = {"--digits", FOR_ROUNDING},
    [OPTION_DECIMAL_COMMA] = {"--decimal-comma", FOR_ALL},
    [OPTION_ALL_FLAVOR] = {"--all-flavor", FOR_LITERALS},
    [OPTION_UNCERTAIN] = {"--uncertain", FOR_ROUNDING},
    [OPTION_HEX] = {"--hex", FOR_ROUNDING},
    [OPTION_BARE] = {"--bare", FOR_EVAL},
    [OPTION_JSON] = {"--json", FOR_ALL},
    [OPTION_RAW] = {"--raw", FOR_ALL},
    [OPTION_HELP] = {"--help", FOR_ALL},
    [OPTION_VERSION] = {"--version", FOR_ALL},
};

static bool usage_error(const char *subject, const char *problem)
{
    print_message(subject, problem);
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
    return command != COMMAND_EVAL && is_letter(word[1]) &&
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

static bool set_digits(options_t *options, const char *value)
{
    char *end;
    const long digits = strtol(value, &end, 10);
    if (*end != '\0' || digits < 1 || digits > IVAL_MAX_DIGITS)
        return usage_error("--digits", "expected a whole number from 1 to 767");
    options->digits = (int)digits;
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
    return operand_count == 1 ||
           usage_error("--table", "needs just one expression; ';' parts its statements");
}

static bool check_tables(options_t *options, const bool *given)
{
    if (given[OPTION_TABLE])
        return given[OPTION_FILE] ? usage_error("--table", "does not go with --file")
                                  : take_formula(options);
    if (given[OPTION_LOWER] != given[OPTION_UPPER])
        return usage_error(NULL, "--lower and --upper go with each other, and not with --column");
    if (given[OPTION_LOWER] && given[OPTION_KIND])
        return usage_error("--kind", "does not go with --lower and --upper, which read numbers");

    options->column_count = given[OPTION_LOWER] ? 2 : given[OPTION_COLUMN];
    if (options->column_count == 0 && (given[OPTION_SEPARATOR] || given[OPTION_DECIMAL_COMMA]))
        return usage_error(given[OPTION_SEPARATOR] ? "--separator" : "--decimal-comma",
                           "is for a table: give --column, --lower and --upper, or --table");
    for (size_t i = 0; i < options->source_count && options->column_count > 0; i++)
        if (!options->sources[i].is_file)
            return usage_error(options->sources[i].text,
                               "a table is read from standard input, or from a file after -f");
    return true;
}

static bool check_combination(options_t *options, const bool *given)
{
    if (options->command == COMMAND_NONE)
        return usage_error(NULL, "expected a command: check, exact, round, show, convert or eval");
    for (option_t option = OPTION_FILE; option < OPTION_UNKNOWN; option++)
        if (given[option] && (known_options[option].commands >> options->command & 1) == 0)
            return usage_error(known_options[option].name, "not an option of this command");
    if (options->hex && (options->uncertain || options->digits != 0))
        return usage_error("--hex", "is exact, and goes with neither --digits nor --uncertain");
    return check_tables(options, given);
}

bool parse_options(options_t *options, int argc, char *const *argv)
{
    *options = (options_t){.sources = malloc(((size_t)argc + 1) * sizeof(source_t))};
    if (options->sources == NULL) {
        print_message(NULL, ival_cause_message(IVAL_CAUSE_NO_MEMORY));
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
    if (options->source_count == 0)
        options->sources[options->source_count++] = (source_t){"-", true};

    options->flavor = given[OPTION_ALL_FLAVOR] ? IVAL_FLAVOR_ALL : IVAL_FLAVOR_SET_BASED;
    options->uncertain = given[OPTION_UNCERTAIN];
    options->hex = given[OPTION_HEX];
    options->bare = given[OPTION_BARE];
    options->json = given[OPTION_JSON];
    options->raw = given[OPTION_RAW];
    options->decimal_comma = given[OPTION_DECIMAL_COMMA];
    options->help = given[OPTION_HELP];
    options->version = given[OPTION_VERSION];
    return options->help || options->version || check_combination(options, given);
}
