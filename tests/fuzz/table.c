/* Tables: the scanner reads back whatever is written as RFC 4180 has it, the rows of any file
 * cover all its lines, the commands give one line for each row, and --append loses no byte. */
#include "cli/table/table.h"
#include "cli/commands/columns.h"
#include "cli/commands/evaluate_table.h"
#include "cli/output/tally.h"
#include "fuzz/fuzz.h"
#include "fuzz/stream.h"

#include <unistd.h>

enum { MAX_SIZE = 4096, NEXT_CELL = 0x1f, NEXT_ROW = 0x1e };

static reader_t readers[2];
static table_t table;

static reader_t *open_stream(reader_t *reader, stream_t *stream)
{
    reader_init(reader, read_chunk, stream);
    return reader;
}

static position_t past(const row_t *row)
{
    release_text(&table.ahead, position_below(row).offset);
    return position_below(row);
}

static size_t cell_length(const uint8_t *data, size_t size)
{
    size_t length = 0;
    while (length < size && data[length] != NEXT_CELL && data[length] != NEXT_ROW)
        length++;
    return length;
}

/* Returns the bytes stored. The reader would make a CR a newline, so this does too. */
static size_t write_cell(char *out, const uint8_t *cell, size_t length, char separator)
{
    const char special[] = {separator, '"', '\n', '\r', '[', '('};
    bool quoted = length % 3 == 1;
    for (size_t i = 0; i < length; i++)
        quoted = quoted || memchr(special, cell[i], sizeof special) != NULL;
    char *end = out;
    if (quoted)
        *end++ = '"';
    for (size_t i = 0; i < length; i++) {
        *end++ = (char)(cell[i] == '\r' ? '\n' : cell[i]);
        if (cell[i] == '"')
            *end++ = '"';
    }
    if (quoted)
        *end++ = '"';
    return (size_t)(end - out);
}

/* The data stands for cells of any bytes, with two control characters to part them. */
static void require_round_trip(const uint8_t *data, size_t size, char separator)
{
    static char file[4 * MAX_SIZE + 16] = "\xef\xbb\xbf";
    static cell_t written[MAX_SIZE + 1];
    size_t count = 0;
    size_t length = 3;
    for (size_t i = 0; i <= size; i++, count++) {
        const size_t bytes = cell_length(data + i, size - i);
        written[count] =
            (cell_t){file + length, write_cell(file + length, data + i, bytes, separator)};
        length += written[count].length;
        i += bytes;
        file[length++] = (char)(i < size && data[i] == NEXT_CELL ? separator : '\n');
    }

    stream_t stream = {(const uint8_t *)file, length, SIZE_MAX};
    lookahead_init(&table.ahead, open_stream(readers, &stream));
    const cell_t *expected = written;
    row_t row;
    for (position_t at = FIRST_ROW; peek_row(&table.ahead, &row, at, separator); at = past(&row)) {
        require(row.fault == ROW_SOUND && row.count <= (size_t)(written + count - expected));
        for (size_t i = 0; i < row.count; i++, expected++) {
            const cell_t cell = whole_cell(&row, i);
            require(cell.length == expected->length);
            require(memcmp(cell.text, expected->text, cell.length) == 0);
            require((expected->text[cell.length] == '\n') == (i + 1 == row.count));
        }
    }
    require(expected == written + count);
}

static void require_cells_in_order(const row_t *row)
{
    for (size_t i = 0; i < row->count; i++) {
        require(row->ends[i] <= row->length && (i == 0 || row->ends[i - 1] < row->ends[i]));
        require(row->ends[i] == row->length || row->text[row->ends[i]] == row->separator);
    }
    require(row->fault == ROW_UNCLOSED_QUOTE ||
            (row->count > 0 && row->ends[row->count - 1] == row->length));
    require(row->fault == ROW_SOUND || row->text[row->fault_place.begin] == '"');
}

static void require_no_loss(const uint8_t *data, size_t size, char separator)
{
    stream_t streams[] = {{data, size, 1 + size % 3}, {data, size, SIZE_MAX}};
    lookahead_init(&table.ahead, open_stream(&readers[0], &streams[0]));
    open_stream(&readers[1], &streams[1]);
    input_t line;
    row_t row;
    for (position_t at = FIRST_ROW; peek_row(&table.ahead, &row, at, separator); at = past(&row)) {
        require_cells_in_order(&row);
        for (size_t next = 0; next <= row.length; next += line.length + 1) {
            size_t offset = next;
            const input_t part = line_of_row(&row, "", &offset);
            require(read_line(&readers[1], &line) && line.number == part.number && offset == 0);
            require(line.length == part.length && memcmp(line.text, part.text, line.length) == 0);
        }
    }
    require(!read_line(&readers[1], &line));
}

/* Empties standard output, and returns what it had. */
static cell_t take_output(void)
{
    static char output[4096 * MAX_SIZE];
    static bool is_redirected;
    if (!is_redirected)
        require(dup2(fileno(tmpfile()), STDOUT_FILENO) >= 0);
    is_redirected = true;
    fflush(stdout);
    const off_t end = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    require(end <= (off_t)sizeof output && pread(STDOUT_FILENO, output, (size_t)end, 0) == end);
    rewind(stdout);
    return (cell_t){output, (size_t)end};
}

static void run(const uint8_t *data, size_t size, const options_t *options, bool by_name)
{
    stream_t stream = {data, size, SIZE_MAX};
    take_output();
    start_tally(options);
    table.reader = open_stream(readers, &stream);
    table.source = "table";
    table.options = options;
    table.row_count = 0;
    if (options->command == COMMAND_EVAL) {
        const char *const text = by_name ? "[a , $2]" : "[$1, $2]";
        const input_t expression = argument_input("", 1, text);
        require(evaluate_table(&table, &expression));
    } else {
        run_on_columns(&table);
    }
    end_source(table.source);
}

/* The bits of `choice` pick the command and its options. */
static void require_line_for_row(const uint8_t *data, size_t size, unsigned choice)
{
    static const command_t commands[] = {COMMAND_ROUND, COMMAND_CONVERT, COMMAND_EVAL,
                                         COMMAND_EVAL};
    static const unsigned marks[] = {0, IVAL_CONVERT_DECIMAL_COMMA, IVAL_CONVERT_DECIMAL_POINT};
    static options_t options;
    const bool by_name = (choice & 4) != 0;
    const bool appends = (choice & 3) == 3;
    options = (options_t){.command = commands[choice & 3],
                          .columns = {{"a", !by_name}, {"2", 2}},
                          .column_count = (choice & 8) != 0 ? 2 : 1,
                          .marks = marks[(choice & 16) != 0 ? 1 + size % 2 : 0],
                          .raw = (choice & 32) != 0,
                          .json = (choice & 64) != 0 && !appends,
                          .separator = (choice & 128) != 0 ? ' ' : '\0',
                          .append = appends ? "y" : NULL,
                          .max_messages = SIZE_MAX};
    run(data, size, &options, by_name);
    const cell_t output = take_output();
    size_t lines = 0;
    size_t kept = 0;
    for (size_t i = 0; i < output.length; i++) {
        lines += output.text[i] == '\n';
        kept += kept < size && (uint8_t)output.text[i] == data[kept];
    }
    if (!appends)
        require(lines == table.row_count);
    else if (output.length > 0 && readers[0].encoding == ENCODING_BYTES)
        require(kept == size);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0 || size > MAX_SIZE)
        return 0;
    require_round_trip(data + 1, size - 1, ",;\t|"[data[0] % 4]);
    require_no_loss(data + 1, size - 1, ",;\t| "[data[0] % 5]);
    require_line_for_row(data + 1, size - 1, data[0]);
    return 0;
}
