/* Not getopt: an operand such as -10?u or -x must need no "--" before it. */
#include "cli/arguments.h"

#include "cli/input/ascii.h"
#include "cli/output/format.h"
#include "cli/output/messages.h"
#include "cli/table/cells.h"

#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { SPREADSHEET_DIGITS = 15 };

static options_t options = {.max_messages = SIZE_MAX, .steps = DEFAULT_STEPS};

/* ---- Each of these takes an option's value, and returns NULL or what was expected ---- */

static const char *add_file(const char *value)
{
    options.sources[options.source_count++] = (source_t){value, true};
    return NULL;
}

static const char *set_column(column_option_t *column, const char *value)
{
    if (column->text != NULL)
        return "give one --column, or one --lower and one --upper";
    char *end;
    const long number = strtol(value, &end, 10);
    const bool is_number = end[strspn(end, " \t")] == '\0';
    *column = (column_option_t){value, is_number ? (size_t)number : 0};
    options.column_count++;
    /* No row has more cells than bytes. */
    return is_number && (number < 1 || number > IVAL_MAX_TEXT)
               ? "expected a heading, or a number from 1"
               : NULL;
}

static const char *set_first_column(const char *value)
{
    return set_column(&options.columns[0], value);
}

static const char *set_upper_column(const char *value)
{
    return set_column(&options.columns[1], value);
}

static const char *set_separator(const char *value)
{
    if (strcmp(value, "\\t") == 0 || is_word(value, strlen(value), "tab"))
        value = "\t";
    options.separator = value[0];
    return can_separate(value[0]) && value[1] == '\0'
               ? NULL
               : "expected one character such as , ; or |, or 'tab'";
}

static const char *set_kind(const char *value)
{
    for (options.kind = 0; options.kind <= IVAL_KIND_DECORATED; options.kind++)
        if (strcmp(value, kind_name(options.kind)) == 0)
            return NULL;
    return "expected integer, number, bare, decorated or interval";
}

/* Returns false unless the text is a whole number, of at least that much. A vast one is cut. */
static bool read_count(size_t *count, const char *text, long long least)
{
    char *end;
    const long long number = strtoll(text, &end, 10);
    *count = (uintmax_t)number < SIZE_MAX ? (size_t)number : SIZE_MAX;
    return end != text && *end == '\0' && number >= least;
}

static const char *set_digits(const char *value)
{
    size_t digits;
    if (!read_count(&digits, value, 1) || digits > IVAL_MAX_DIGITS)
        return "expected a whole number from 1 to 767";
    options.digits = (int)digits;
    return NULL;
}

static const char *set_steps(const char *value)
{
    return read_count(&options.steps, value, 1) ? NULL : "expected a whole number from 1";
}

static const char *set_max_errors(const char *value)
{
    return read_count(&options.max_messages, value, 0) ? NULL : "expected a whole number from 0";
}

/* ---- The options ---- */

/* Sets of commands. */
enum {
    FOR_ALL = (2 << COMMAND_RANGE) - 1,
    FOR_RANGE = 1 << COMMAND_RANGE,
    FOR_EXPRESSIONS = FOR_RANGE | 1 << COMMAND_EVAL,
    FOR_TEXTS = FOR_ALL - FOR_EXPRESSIONS,
    FOR_LITERALS = FOR_TEXTS - (1 << COMMAND_CONVERT),
    FOR_ROUNDING = FOR_EXPRESSIONS | 1 << COMMAND_ROUND
};

/* One with neither `set` nor `text` takes no value. */
typedef struct {
    const char *name, *letter;
    const char *(*set)(const char *value);
    const char **text;
    bool *flag;
    const char *excludes[4];
    int commands;
    bool needs_table, is_given;
} option_t;

static option_t known[] = {
    {"--file", "-f", .set = add_file, .commands = FOR_ALL},
    {"--files", .commands = FOR_ALL},
    {"--table", .set = add_file, .excludes = {"--file", "--files"}, .commands = FOR_EXPRESSIONS},
    {"--column", .set = set_first_column, .commands = FOR_TEXTS},
    {"--lower", .set = set_first_column, .commands = FOR_TEXTS},
    {"--upper", .set = set_upper_column, .commands = FOR_TEXTS},
    {"--separator", .set = set_separator, .commands = FOR_ALL, .needs_table = true},
    {"--decimal-comma", .excludes = {"--decimal-point"}, .commands = FOR_ALL, .needs_table = true},
    {"--decimal-point", .commands = FOR_ALL, .needs_table = true},
    {"--append", .text = &options.append, .excludes = {"--sum", "--json", "--hex", "--uncertain"},
     .commands = FOR_EXPRESSIONS, .needs_table = true},
    {"--sum", .flag = &options.sum, .commands = FOR_RANGE, .needs_table = true},
    {"--within", .text = &options.within, .commands = FOR_RANGE},
    {"--steps", .set = set_steps, .commands = FOR_RANGE},
    {"--kind", .set = set_kind, .excludes = {"--lower"}, .commands = FOR_LITERALS},
    {"--all-flavor", .commands = FOR_LITERALS},
    {"--digits", .set = set_digits, .commands = FOR_ROUNDING},
    {"--uncertain", .flag = &options.uncertain, .commands = FOR_ROUNDING},
    {"--hex", .flag = &options.hex, .excludes = {"--digits", "--uncertain"},
     .commands = FOR_ROUNDING},
    {"--bare", .flag = &options.bare, .commands = FOR_EXPRESSIONS},
    {"--json", .flag = &options.json, .commands = FOR_ALL},
    {"--raw", .flag = &options.raw, .commands = FOR_ALL},
    {"--max-errors", .set = set_max_errors, .commands = FOR_ALL},
    {"--help", "-h", .flag = &options.help, .commands = FOR_ALL},
    {"--version", .flag = &options.version, .commands = FOR_ALL},
};

static option_t *find_option(const char *word)
{
    const size_t length = strcspn(word, "=");
    for (option_t *option = known; option < known + COUNT(known); option++)
        if ((strncmp(word, option->name, length) == 0 && option->name[length] == '\0') ||
            (option->letter != NULL && strcmp(word, option->letter) == 0))
            return option;
    return NULL;
}

static bool has_option(const char *name)
{
    return name != NULL && find_option(name)->is_given;
}

static bool usage_error(const char *subject, const char *problem, const char *other)
{
    print_message(subject, "%s%s", problem, other);
    fputs("Try 'ival --help'.\n", stderr);
    return false;
}

/* "-z" is taken for an option only where it could not be an operand. */
static bool is_option(const char *word)
{
    if (word[0] != '-' || word[1] == '-')
        return word[0] == '-' && is_letter(word[2]);
    return find_option(word) != NULL ||
           (options.command < COMMAND_EVAL && is_letter(word[1]) &&
            !is_word(word, strnlen(word, 4), "-inf") && !is_word(word, strlen(word), "-nan"));
}

/* Takes the option at **words, and moves on to its value if that is the next word. */
static bool take_option(char *const **words)
{
    const char *const word = **words;
    option_t *const option = find_option(word);
    const char *const equals = strchr(word, '=');
    if (option == NULL)
        return usage_error(word, "unknown option", "");
    option->is_given = true;
    if (option->flag != NULL)
        *option->flag = true;
    if (option->set == NULL && option->text == NULL)
        return equals == NULL || usage_error(word, "this option takes no value", "");
    const char *const value = equals != NULL ? equals + 1 : *++*words;
    if (value == NULL)
        return usage_error(word, "this option needs a value", "");
    const char *problem = NULL;
    if (option->set != NULL)
        problem = option->set(value);
    else if (*option->text != NULL || value[0] == '\0')
        problem = "needs one value, which is not empty";
    else
        *option->text = value;
    return problem == NULL || usage_error(option->name, problem, "");
}

static bool take_operand(const char *word)
{
    static const char *const commands[] = {
        [COMMAND_CHECK] = "check", [COMMAND_EXACT] = "exact",     [COMMAND_ROUND] = "round",
        [COMMAND_SHOW] = "show",   [COMMAND_CONVERT] = "convert", [COMMAND_EVAL] = "eval",
        [COMMAND_RANGE] = "range"};
    if (options.command != COMMAND_NONE) {
        options.sources[options.source_count++] = (source_t){word, false};
        return true;
    }
    for (options.command = COMMAND_CHECK; options.command <= COMMAND_RANGE; options.command++)
        if (strcmp(word, commands[options.command]) == 0)
            return true;
    return usage_error(word, "unknown command", "");
}

/* With --table, the one operand is the expression, and only the tables remain as sources. */
static bool settle_sources(void)
{
    const size_t count = options.source_count;
    /* An empty list of files in a Makefile must not pass, nor wait for standard input. */
    if (count == 0 && has_option("--files"))
        return usage_error("--files", "no file is given", "");
    options.source_count = 0;
    for (size_t i = 0; i < count; i++) {
        const char *const text = options.sources[i].text;
        const bool is_file = options.sources[i].is_file || has_option("--files");
        if (!is_file && options.column_count > 0)
            return usage_error(text, "a table is read from standard input, from a file after -f, ",
                               "or from each operand under --files");
        if (!is_file && has_option("--table"))
            options.formula = text;
        else
            options.sources[options.source_count++] = (source_t){text, is_file};
    }
    if (count == 0)
        add_file("-");
    if (options.append != NULL && options.source_count > 1)
        return usage_error("--append", "writes back one table", "");
    return !has_option("--table") || options.source_count + 1 == count ||
           usage_error("--table", "needs just one expression; ';' parts its statements", "");
}

static bool check_option(const option_t *option)
{
    if ((option->commands >> options.command & 1) == 0)
        return usage_error(option->name, "not an option of this command", "");
    for (size_t i = 0; i < COUNT(option->excludes); i++)
        if (has_option(option->excludes[i]))
            return usage_error(option->name, "does not go with ", option->excludes[i]);
    return !option->needs_table || options.column_count > 0 || has_option("--table") ||
           usage_error(option->name, "is for a table: give ",
                       options.command >= COMMAND_EVAL ? "--table"
                                                       : "--column, or --lower and --upper");
}

static bool check_combination(void)
{
    if (options.command == COMMAND_NONE)
        return usage_error(
            NULL, "expected a command: ", "check, exact, round, show, convert, eval or range");
    for (size_t i = 0; i < COUNT(known); i++)
        if (known[i].is_given && !check_option(&known[i]))
            return false;
    if (has_option("--lower") != has_option("--upper"))
        return usage_error(NULL, "--lower and --upper go with each other, and not with --column",
                           "");
    return settle_sources();
}

const options_t *parse_options(char *const *argv, source_t *sources)
{
    options.sources = sources;
    bool only_operands = false;
    for (char *const *word = argv + (*argv != NULL); *word != NULL; word++) {
        if (!only_operands && strcmp(*word, "--") == 0)
            only_operands = true;
        else if (!only_operands && is_option(*word) ? !take_option(&word) : !take_operand(*word))
            return NULL;
    }
    options.flavor = has_option("--all-flavor") ? IVAL_FLAVOR_ALL : IVAL_FLAVOR_SET_BASED;
    options.marks = (has_option("--decimal-comma") ? IVAL_CONVERT_DECIMAL_COMMA : 0U) |
                    (has_option("--decimal-point") ? IVAL_CONVERT_DECIMAL_POINT : 0U);
    if ((options.command == COMMAND_RANGE || options.append != NULL) && options.digits == 0 &&
        !options.hex && !options.uncertain)
        options.digits = SPREADSHEET_DIGITS;
    return options.help || options.version || check_combination() ? &options : NULL;
}
