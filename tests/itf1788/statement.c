#include "itf1788/statement.h"

static const char *skip_space(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

static bool starts_with(const char *text, const char *word)
{
    return strncmp(text, word, strlen(word)) == 0;
}

static const char *read_numbers(item_t *item, const char *text)
{
    for (char *end; item->count < MAX_NUMBERS; text = end + strspn(end, " ,")) {
        item->numbers[item->count] = strtod(text, &end);
        if (end == text)
            break;
        item->count++;
    }
    return text;
}

static const char *read_interval(item_t *item, const char *text)
{
    static const char *const suffixes[] = {"_ill", "_trv", "_def", "_dac", "_com"};
    text = read_numbers(item, skip_space(text + 1));
    item->type = starts_with(text, "nai") ? ITEM_DECORATED : ITEM_BARE;
    item->x.bare = starts_with(text, "entire") ? ENTIRE : EMPTY;
    if (item->count > 0)
        item->x.bare = (ival_t){item->numbers[0], item->numbers[item->count - 1]};
    else
        check(starts_with(text, "nai") || starts_with(text, "entire") ||
              starts_with(text, "empty"));

    text += strcspn(text, "]") + 1;
    for (size_t i = 0; i < COUNT(suffixes); i++) {
        if (starts_with(text, suffixes[i])) {
            item->type = ITEM_DECORATED;
            item->x.dec = (ival_dec_t)(4 * i);
            text += strlen(suffixes[i]);
        }
    }
    return text;
}

static const char *read_item(item_t *item, const char *text)
{
    *item = (item_t){.type = ITEM_WORD};
    if (*text == '[')
        return read_interval(item, text);
    if (*text == '{') {
        item->type = ITEM_LIST;
        return read_numbers(item, text + 1) + 1;
    }
    const int quoted = *text == '"';
    const int length = (int)strcspn(text + quoted, quoted ? "\"" : " \t\r\n;");
    snprintf(item->word, sizeof item->word, "%.*s", length, text + quoted);
    if (!quoted && *read_numbers(item, item->word) == '\0')
        item->type = ITEM_NUMBER;
    return text + quoted + length + quoted;
}

const char *read_items(items_t *out, const char *text)
{
    out->count = 0;
    strcpy(out->signal, "OK");
    for (text = skip_space(text); strchr("=;", *text) == NULL; text = skip_space(text)) {
        int length = 0;
        if (sscanf(text, "signal %31[a-zA-Z]%n", out->signal, &length) == 1) {
            text += length;
        } else {
            check(out->count < MAX_ITEMS);
            text = read_item(&out->items[out->count++], text);
        }
    }
    return text;
}
