/* Every row of literals.tsv, through each way in. */
#include "text/rows.h"

typedef struct {
    const char *literal, *all_flavor, *exact, *hull;
} row_t;

/* Takes off the quotes, and turns \t into a tab. */
static const char *unquote(char *cell)
{
    cell[strlen(cell) - 1] = '\0';
    for (char *tab; (tab = strstr(cell, "\\t")) != NULL;) {
        memmove(tab, tab + 1, strlen(tab));
        *tab = '\t';
    }
    return cell + 1;
}

static ival_literal_t *parse(const row_t *row, ival_flavor_t flavor)
{
    return ival_literal_parse(row->literal, strlen(row->literal), IVAL_KIND_INTERVAL, flavor, NULL);
}

static void check_flavor(const row_t *row)
{
    const bool expected = strcmp(row->all_flavor, "yes") == 0;
    ival_literal_t *const strict = parse(row, IVAL_FLAVOR_ALL);
    ival_literal_t *const literal = parse(row, IVAL_FLAVOR_SET_BASED);
    check((strict != NULL) == expected);
    check((literal != NULL && ival_literal_is_all_flavor(literal)) == expected);
    ival_literal_free(strict);
    ival_literal_free(literal);
}

static const char *bound_text(char *buffer, const ivalq_number_t *bound)
{
    if (bound->category != IVALQ_FINITE)
        return bound->category == IVALQ_PLUS_INFINITY ? "inf" : "-inf";
    return mpq_get_str(buffer, 10, bound->value);
}

static void check_exact(const row_t *row)
{
    ival_literal_t *const literal = parse(row, IVAL_FLAVOR_SET_BASED);
    check((literal == NULL) == (strcmp(row->exact, "invalid") == 0));
    if (literal != NULL && strcmp(row->exact, "-") != 0) {
        ivalq_t value;
        ivalq_init(&value);
        check(ival_literal_value(&value, literal, NULL));
        const bool is_nai = ival_literal_form(literal) == IVAL_FORM_NAI;
        char bounds[2][64];
        char text[256];
        const int length = ivalq_is_empty(&value)
                               ? sprintf(text, "[%s]", is_nai ? "nai" : "empty")
                               : sprintf(text, "[%s, %s]", bound_text(bounds[0], &value.lo),
                                         bound_text(bounds[1], &value.hi));
        if (ival_literal_kind(literal) == IVAL_KIND_DECORATED && !is_nai)
            sprintf(text + length, "_%s", ival_dec_name(ival_literal_dec(literal)));
        check_text(row->exact, text);
        ivalq_clear(&value);
    }
    ival_literal_free(literal);
}

static void check_hull(const row_t *row)
{
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        ival_error_t error;
        ival_error_t bare_error;
        char text[IVAL_TEXT_SIZE];
        enter_mode(mode);
        const ivald_t x = ivald_from_text(row->literal, &error);
        const ival_t bare = ival_from_text(row->literal, &bare_error);
        ivald_to_exact(text, sizeof text, x);
        leave_mode(mode);

        check_text(row->hull, error.signal == IVAL_OK ? text : ival_signal_name(error.signal));
        check(error.signal == IVAL_OK || ivald_is_nai(x));
        const bool is_bare = strchr(row->literal, '_') == NULL && !ivald_is_nai(x);
        check_interval(is_bare ? x.bare : EMPTY, bare);
        check(bare_error.signal == (is_bare ? IVAL_OK : IVAL_UNDEFINED_OPERATION));
    }
}

static void check_row(char *const cells[MAX_CELLS])
{
    const row_t row = {unquote(cells[0]), cells[1], cells[2], cells[3]};
    check_flavor(&row);
    check_exact(&row);
    check_hull(&row);
}

TEST(flavors_values_and_hulls_in_every_mode)
{
    assert_int_equal(91, for_each_row("literals.tsv", check_row));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flavors_values_and_hulls_in_every_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
