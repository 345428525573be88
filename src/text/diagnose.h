/* Naming the mistake in text that the parser has refused. */
#ifndef IVAL_TEXT_DIAGNOSE_H
#define IVAL_TEXT_DIAGNOSE_H

#include "exact/literal.h"

/* Replaces the parser's account of a syntax error by a more telling one, if there is one. */
fault_t ival__diagnose(fault_t syntax, const char *text, size_t length, ival_kind_t kind);

#endif
