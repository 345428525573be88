/* Tables: the scanner reads back whatever is written as RFC 4180 has it, the rows of any file
 * cover all its lines, and the commands give one line for each row. */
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
    rows_init(&table.rows, open_stream(readers, &stream));
    const cell_t *expected = written;
    for (row_t row; peek_row(&table.rows, &row, separator); drop_row(&table.rows, &row)) {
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
    require(row->fault == ROW_SOUND || row->text[row->fault_offset] == '"');
}

static void require_no_loss(const uint8_t *data, size_t size, char separator)
{
    stream_t streams[] = {{data, size, 1 + size % 3}, {data, size, SIZE_MAX}};
    rows_init(&table.rows, open_stream(&readers[0], &streams[0]));
    open_stream(&readers[1], &streams[1]);
    input_t line;
    for (row_t row; peek_row(&table.rows, &row, separator); drop_row(&table.rows, &row)) {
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

/* Empties standard output, and returns the lines that it had. */
static size_t take_output(void)
{
    static bool is_redirected;
    if (!is_redirected)
        require(dup2(fileno(tmpfile()), STDOUT_FILENO) >= 0);
    is_redirected = true;
    fflush(stdout);
    const off_t end = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    size_t count = 0;
    char block[BUFSIZ];
    for (off_t at = 0; at < end; at += BUFSIZ) {
        require(pread(STDOUT_FILENO, block, sizeof block, at) > 0);
        for (off_t i = 0; i < BUFSIZ && at + i < end; i++)
            count += block[i] == '\n';
    }
    rewind(stdout);
    return count;
}

static size_t count_rows(stream_t stream, const options_t *options, bool by_name)
{
    column_t columns[] = {{.name = {by_name ? "a" : NULL, 1}}, {.index = 1}};
    header_fault_t fault;
    const header_status_t status = open_table(&table, open_stream(readers, &stream), options,
                                              (columns_t){columns, options->column_count}, &fault);
    size_t count = 0;
    while ((status == HEADER_FOUND || status == HEADER_NOT_NEEDED) && next_row(&table))
        count++;
    return count;
}

/* The bits of `choice` pick the command and its options. */
static void require_line_for_row(const uint8_t *data, size_t size, unsigned choice)
{
    static const command_t commands[] = {COMMAND_ROUND, COMMAND_CONVERT, COMMAND_EVAL,
                                         COMMAND_ROUND};
    static options_t options;
    const bool by_name = (choice & 4) != 0;
    options = (options_t){.command = commands[choice & 3],
                          .columns = {{"a", !by_name}, {"2", 2}},
                          .column_count = (choice & 8) != 0 || (choice & 3) == 2 ? 2 : 1,
                          .decimal_comma = (choice & 16) != 0,
                          .raw = (choice & 32) != 0,
                          .json = (choice & 64) != 0};
    stream_t stream = {data, size, SIZE_MAX};
    const size_t rows = count_rows(stream, &options, by_name);
    take_output();
    start_tally(&options);
    static walk_t walk;
    walk.reader = open_stream(readers, &stream);
    walk.source = "table";
    walk.options = &options;
    if (options.command == COMMAND_EVAL) {
        const char *const text = by_name ? "[a , $2]" : "[$1, $2]";
        const input_t expression = {"", 1, text, strlen(text), text, strlen(text), false};
        require(evaluate_table(&walk, &expression));
    } else {
        run_on_columns(&walk);
    }
    require(take_output() == rows);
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
