/* For the end of a .l file: runs the scanner inside its workspace. There is nothing to free. */
#ifndef IVAL_SCANNER_EPILOGUE_H
#define IVAL_SCANNER_EPILOGUE_H

/* A scanner over one fixed buffer allocates its state as it starts, in sizes that do not depend on
 * the text. So an arena that is too small for some version of flex fails every test. */
void *yyalloc(size_t size, yyscan_t scanner)
{
    workspace_t *const workspace = yyget_extra(scanner);
    void *const block = workspace->arena + workspace->used;
    workspace->used += (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (workspace->used > sizeof workspace->arena)
        __builtin_trap();
    return block;
}

/* Only a growing buffer or a second one would need this. */
void *yyrealloc(void *block, size_t size, yyscan_t scanner)
{
    (void)block, (void)size, (void)scanner;
    return NULL;
}

void yyfree(void *block, yyscan_t scanner)
{
    (void)block, (void)scanner;
}

__attribute__((flatten)) static yyscan_t start_scanner(workspace_t *workspace, size_t offset)
{
    yyscan_t scanner;
    workspace->used = 0;
    yylex_init_extra(workspace, &scanner);
    yy_scan_buffer(workspace->text + offset, workspace->length - offset + 2, scanner);
    return scanner;
}

#endif
