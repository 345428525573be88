/* What differs between systems. To the rest of the program, all names and typed text are UTF-8. */
#ifndef IVAL_CLI_SYSTEM_SYSTEM_H
#define IVAL_CLI_SYSTEM_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

/* To mingw's GCC, plain "printf" means Microsoft's dialect, which has no %zu. */
#ifdef __MINGW_PRINTF_FORMAT
#define PRINTF_LIKE(text, values) __attribute__((format(__MINGW_PRINTF_FORMAT, text, values)))
#else
#define PRINTF_LIKE(text, values) __attribute__((format(printf, text, values)))
#endif

/* The key that ends what is typed at a terminal. */
#ifdef _WIN32
#define END_OF_INPUT "Ctrl-Z"
#else
#define END_OF_INPUT "Ctrl-D"
#endif

/* Comes first in main, and returns the arguments to use. From then on the standard streams carry
 * bytes as they are, so lines end in LF everywhere. */
char **start_system(char **argv);

/* Like open(2) and read(2), with no byte translated. A terminal's lines end in LF. */
int open_bytes(const char *path);
ssize_t read_bytes(int descriptor, void *buffer, size_t size);

/* Waits for a terminal's input, and returns false instead once a signal has made `is_called_off`
 * true. A plain read would sleep through one that came just before it. */
bool await_input(int terminal, bool (*is_called_off)(void));

/* Whether something of that name exists, and is no folder. */
bool names_file(const char *path);

/* 0 for a pipe or a terminal. */
uintmax_t size_of_file(int descriptor);

bool is_terminal(int descriptor);
bool takes_escape_sequences(int descriptor);

/* The columns that a printable character takes on a terminal. */
int character_width(uint32_t code);

/* From a clock that never goes back. */
int64_t now_ms(void);

#endif
