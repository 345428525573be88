/* For the end of each .l file: runs the scanner inside its workspace. There is nothing to free. */
#ifndef IVAL_GRAMMAR_SCANNER_EPILOGUE_H
#define IVAL_GRAMMAR_SCANNER_EPILOGUE_H

/* A scanner over one fixed buffer allocates these three things, once each. */
_Static_assert(sizeof(struct yyguts_t) + sizeof(struct yy_buffer_state) + sizeof(YY_BUFFER_STATE) +
                       3 * alignof(max_align_t) <=
                   sizeof((workspace_t *)NULL)->arena,
               "the arena must hold flex's state");

void *yyalloc(yy_size_t size, yyscan_t scanner)
{
    workspace_t *const workspace = yyget_extra(scanner);
    void *const block = workspace->arena + workspace->used;
    workspace->used += (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    return block;
}

/* Only a growing buffer or a second one would need this. */
void *yyrealloc(void *block, yy_size_t size, yyscan_t scanner)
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
