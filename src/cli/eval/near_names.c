#include "cli/eval/near_names.h"

#include "cli/eval/operations.h"
#include "cli/input/ascii.h"

enum { MAX_NAME = 32, MIN_LENGTH_FOR_TYPO = 3, RECENT_VARIABLES = 1000 };

/* What other languages and libraries call a thing, in lower case and without underscores. */
typedef struct {
    const char *theirs, *ours;
} synonym_t;

static const synonym_t SYNONYMS[] = {
    {"ln", "'log'"},
    {"lg", "'log10' or 'log2'"},
    {"lb", "'log2'"},
    {"ld", "'log2'"},
    {"log1p", "'logp1'"},
    {"power", "'x^y'"},
    {"square", "'sqr'"},
    {"root", "'rootn'"},
    {"nthroot", "'rootn'"},
    {"inv", "'recip'"},
    {"reciprocal", "'recip'"},
    {"fabs", "'abs'"},
    {"fmin", "'min'"},
    {"fmax", "'max'"},
    {"minimum", "'min'"},
    {"maximum", "'max'"},
    {"sgn", "'sign'"},
    {"signum", "'sign'"},
    {"ceiling", "'ceil'"},
    {"int", "'trunc' or 'floor'"},
    {"fix", "'trunc'"},
    {"round", "'roundTiesToEven' or 'roundTiesToAway'"},
    {"rint", "'roundTiesToEven'"},
    {"tg", "'tan'"},
    {"ctg", "'cot'"},
    {"cotan", "'cot'"},
    {"cosec", "'csc'"},
    {"hull", "'convexHull'"},
    {"union", "'convexHull'"},
    {"join", "'convexHull'"},
    {"intersect", "'intersection'"},
    {"meet", "'intersection'"},
    {"width", "'wid'"},
    {"diam", "'wid'"},
    {"diameter", "'wid'"},
    {"radius", "'rad'"},
    {"midpoint", "'mid'"},
    {"median", "'mid'"},
    {"center", "'mid'"},
    {"centre", "'mid'"},
    {"magnitude", "'mag'"},
    {"mignitude", "'mig'"},
    {"lo", "'inf'"},
    {"low", "'inf'"},
    {"lower", "'inf'"},
    {"left", "'inf'"},
    {"infimum", "'inf'"},
    {"hi", "'sup'"},
    {"high", "'sup'"},
    {"upper", "'sup'"},
    {"right", "'sup'"},
    {"supremum", "'sup'"},
    {"contains", "'subset' or 'isMember', with the container last"},
    {"in", "'subset' or 'isMember'"},
    {"issubset", "'subset'"},
    {"decoration", "'decorationPart'"},
    {"interval", "'[a, b]'"},
    {"infsup", "'[a, b]'"},
    {"fromnums", "'numsToInterval'"},
    {"blow", "'inflate'"},
    {"widen", "'inflate'"},
    {"split", "'bisect'"},
    {"sum", "'intervalSum'"},
    {"dot", "'intervalDot'"},
};

static const synonym_t CONSTANT_SYNONYMS[] = {
    {"nai", "'[nai]'"}, {"nan", "'[nai]'"},      {"oo", "'inf'"},
    {"infty", "'inf'"}, {"mpi", "'pi'"},         {"euler", "'e'"},
    {"tau", "'2*pi'"},  {"emptyset", "'empty'"}, {"whole", "'entire'"},
};

/* A name in lower case and without underscores. That of a very long name is "". */
typedef struct {
    char text[MAX_NAME + 1];
} folded_t;

static folded_t fold(name_t name)
{
    folded_t folded = {""};
    for (size_t i = 0, length = 0; i < name.length && name.length <= MAX_NAME; i++)
        if (name.text[i] != '_')
            folded.text[length++] = to_lower(name.text[i]);
    return folded;
}

/* One character added, dropped or changed, or two neighbours swapped. */
static bool is_typo(const char *a, const char *b)
{
    if (strlen(a) < MIN_LENGTH_FOR_TYPO || strlen(b) < MIN_LENGTH_FOR_TYPO)
        return false;
    while (*a != '\0' && *a == *b)
        a++, b++;
    if (*a == '\0' || *b == '\0')
        return strlen(a) + strlen(b) == 1;
    return strcmp(a + 1, b) == 0 || strcmp(a, b + 1) == 0 || strcmp(a + 1, b + 1) == 0 ||
           (a[0] == b[1] && a[1] == b[0] && strcmp(a + 2, b + 2) == 0);
}

typedef enum { UNLIKE, TYPO, SAME_LETTERS } likeness_t;

/* The first two of the names that are most like the one typed. */
typedef struct {
    folded_t typed;
    likeness_t likeness;
    name_t names[2];
} search_t;

static void consider(search_t *search, name_t candidate)
{
    const folded_t folded = fold(candidate);
    likeness_t likeness = is_typo(search->typed.text, folded.text) ? TYPO : UNLIKE;
    if (folded.text[0] != '\0' && strcmp(search->typed.text, folded.text) == 0)
        likeness = SAME_LETTERS;
    if (likeness > search->likeness)
        *search = (search_t){search->typed, likeness, {candidate}};
    else if (likeness == search->likeness && search->names[1].text == NULL)
        search->names[1] = candidate;
}

static void consider_operations(search_t *search, bool constants_alone)
{
    for (size_t i = 0; operation_at(i) != NULL; i++)
        if (!constants_alone || operation_at(i)->parameters[0] == '\0')
            consider(search, name_of(operation_at(i)->name));
}

static void note_findings(problem_t *problem, const search_t *search)
{
    const name_t *const names = search->names;
    if (search->likeness == UNLIKE)
        return;
    if (names[1].text == NULL)
        add_note(problem, "write '%.*s'", shown(names[0]), names[0].text);
    else
        add_note(problem, "write '%.*s' or '%.*s'", shown(names[0]), names[0].text, shown(names[1]),
                 names[1].text);
}

/* arcsin is asin, arsinh is asinh, and ival_sin is sin. */
static void try_without_prefix(search_t *search)
{
    static const struct {
        const char *prefix;
        bool keeps_a;
    } prefixes[] = {{"arc", true}, {"ar", true}, {"ivald", false}, {"ival", false}};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        const size_t length = strlen(prefixes[i].prefix);
        if (search->likeness == SAME_LETTERS ||
            strncmp(search->typed.text, prefixes[i].prefix, length) != 0)
            continue;
        search_t shorter = {.typed = {"a"}};
        const char *const rest = search->typed.text + length;
        memcpy(shorter.typed.text + prefixes[i].keeps_a, rest, strlen(rest) + 1);
        consider_operations(&shorter, false);
        if (shorter.likeness == SAME_LETTERS)
            *search = shorter;
    }
}

static bool note_synonym(problem_t *problem, const search_t *search, const synonym_t *synonyms,
                         size_t count)
{
    for (size_t i = 0; i < count && search->likeness != SAME_LETTERS; i++)
        if (strcmp(search->typed.text, synonyms[i].theirs) == 0) {
            add_note(problem, "write %s", synonyms[i].ours);
            return true;
        }
    return false;
}

void note_near_function(problem_t *problem, name_t name, const variables_t *variables)
{
    search_t search = {.typed = fold(name)};
    consider_operations(&search, false);
    try_without_prefix(&search);
    if (find_variable(variables, name) != NULL)
        add_note(problem, "write '%.*s*(' for a product", shown(name), name.text);
    else if (!note_synonym(problem, &search, SYNONYMS, sizeof SYNONYMS / sizeof *SYNONYMS))
        note_findings(problem, &search);
}

void note_near_variable(problem_t *problem, name_t name, const variables_t *variables)
{
    search_t search = {.typed = fold(name)};
    const variable_t *variable = variables->newest;
    for (int i = 0; i < RECENT_VARIABLES && variable != NULL; i++, variable = variable->older)
        consider(&search, variable->name);
    consider_operations(&search, true);
    consider(&search, name_of("infinity"));
    if (!note_synonym(problem, &search, CONSTANT_SYNONYMS,
                      sizeof CONSTANT_SYNONYMS / sizeof *CONSTANT_SYNONYMS))
        note_findings(problem, &search);
}
