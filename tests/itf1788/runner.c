/* Runs every ITF1788 file in the folder that ITF1788_DIR names, with its corrections.tsv. */
#include "itf1788/statement.h"

#include <dirent.h>

enum { MAX_UNKNOWN = 64, MAX_FILES = 256 };

static const char *folder;

static struct {
    int passed, tighter, failed, unknown;
    char unknown_names[MAX_UNKNOWN * 32];
} tally;

static FILE *open_in_folder(const char *name)
{
    char path[LINE_SIZE];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *const file = fopen(path, "r");
    assert_non_null(file);
    return file;
}

static void apply_correction(items_t *expected, const char *place)
{
    static char corrections[1 << 16];
    if (corrections[0] == '\0') {
        FILE *const file = open_in_folder("corrections.tsv");
        corrections[0] = '\n';
        const size_t room = sizeof corrections - 2;
        const size_t size = fread(corrections + 1, 1, room, file);
        fclose(file);
        assert_true(size < room);
    }
    char text[LINE_SIZE + 2];
    const int length = snprintf(text, sizeof text, "\n%s\t", place);
    const char *const line = strstr(corrections, text);
    if (line != NULL) {
        snprintf(text, sizeof text, "%.*s", (int)strcspn(line + length, "\t\n"), line + length);
        read_items(expected, text);
    }
}

/* The vectors do not keep to one sign of zero, except for inf and sup; other tests see to it. */
static bool same_item(const item_t *a, const item_t *b)
{
    if (a->type != b->type)
        return false;
    if (a->type == ITEM_NUMBER)
        return a->numbers[0] == b->numbers[0] || (isnan(a->numbers[0]) && isnan(b->numbers[0]));
    if (a->type == ITEM_WORD)
        return strcmp(a->word, b->word) == 0;
    return a->x.bare.lo == b->x.bare.lo && a->x.bare.hi == b->x.bare.hi && a->x.dec == b->x.dec;
}

static bool same_results(const items_t *a, const items_t *b)
{
    bool same = a->count == b->count && strcmp(a->signal, b->signal) == 0;
    for (size_t i = 0; same && i < a->count; i++)
        same = same_item(&a->items[i], &b->items[i]);
    return same;
}

static void note_unknown(const char *operation)
{
    char word[40];
    snprintf(word, sizeof word, " %s,", operation);
    const size_t used = strlen(tally.unknown_names);
    if (strstr(tally.unknown_names, word) == NULL)
        snprintf(tally.unknown_names + used, sizeof tally.unknown_names - used, "%s", word);
    tally.unknown++;
}

static void run_statement(const char *place, const char *line)
{
    char operation[32];
    int length;
    items_t operands;
    items_t expected;
    items_t results;
    describe("%s", place);
    check(sscanf(line, "%31s%n", operation, &length) == 1);
    read_items(&expected, read_items(&operands, line + length) + 1);
    apply_correction(&expected, place);

    const ivald_t *const ours = &results.items[0].x;
    const ivald_t *const vector = &expected.items[0].x;
    if (!perform(&results, operation, &operands)) {
        note_unknown(operation);
    } else if (same_results(&expected, &results)) {
        tally.passed++;
    } else if (ours->dec == vector->dec &&
               is_proven_tighter(operation, &operands, ours->bare, vector->bare)) {
        print_message("%s: tighter, and proven\n", place);
        tally.passed++;
        tally.tighter++;
    } else {
        print_error("%s:%s    got [%a, %a] %s, or %a, or '%s'; signal %s\n", place, line,
                    ours->bare.lo, ours->bare.hi, ival_dec_name(ours->dec),
                    results.items[0].numbers[0], results.items[0].word, results.signal);
        tally.failed++;
    }
}

static void run_file(void **state)
{
    const char *const name = *state;
    FILE *const file = open_in_folder(name);
    const int failed_before = tally.failed;
    int statements = 0;
    bool in_comment = false;
    char line[LINE_SIZE];
    for (int number = 1; fgets(line, sizeof line, file) != NULL; number++) {
        const char *const start = line + strspn(line, " \t");
        in_comment |= strncmp(start, "/*", 2) == 0;
        if (!in_comment && strncmp(start, "//", 2) != 0 && strchr(line, '=') != NULL) {
            char place[LINE_SIZE];
            snprintf(place, sizeof place, "%s:%d", name, number);
            run_statement(place, line);
            statements++;
        }
        in_comment &= strstr(line, "*/") == NULL;
    }
    fclose(file);
    assert_true(statements > 0);
    assert_int_equal(failed_before, tally.failed);
}

/* Without MPFR the elementary functions are unknown, and that is as it should be. */
TEST(every_operation_is_known)
{
    print_message("ITF1788: %d statements passed (%d of them tighter than the vector), %d failed, "
                  "%d with an unknown operation%s\n",
                  tally.passed, tally.tighter, tally.failed, tally.unknown, tally.unknown_names);
    assert_true(tally.passed > 0);
#ifdef HAVE_MPFR
    assert_int_equal(0, tally.unknown);
#endif
}

static int compare_tests(const void *a, const void *b)
{
    return strcmp(((const struct CMUnitTest *)a)->name, ((const struct CMUnitTest *)b)->name);
}

static int run_group(void)
{
    static struct CMUnitTest tests[MAX_FILES + 1];
    size_t count = 0;
    DIR *const files = opendir(folder);
    for (const struct dirent *file; files != NULL && (file = readdir(files)) != NULL;) {
        const char *const extension = strrchr(file->d_name, '.');
        if (extension == NULL || strcmp(extension, ".itl") != 0 || count++ >= MAX_FILES)
            continue;
        char *const name = strdup(file->d_name);
        tests[count - 1] =
            (struct CMUnitTest){.name = name, .test_func = run_file, .initial_state = name};
    }
    if (files != NULL)
        closedir(files);
    if (count == 0 || count > MAX_FILES) {
        print_error("%s must hold from 1 to %d .itl files\n", folder, MAX_FILES);
        return 1;
    }
    qsort(tests, count, sizeof *tests, compare_tests);
    tests[count] = (struct CMUnitTest)cmocka_unit_test(every_operation_is_known);
    return _cmocka_run_group_tests("tests", tests, count + 1, NULL, NULL);
}

int main(void)
{
    folder = getenv("ITF1788_DIR");
    if (folder == NULL || folder[0] == '\0') {
        puts("[  SKIPPED ] set ITF1788_DIR to a folder of ITF1788 vectors to run them");
        return EXIT_SKIPPED;
    }
    return on_each_backend(run_group);
}
