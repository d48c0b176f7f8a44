/* SPDX-License-Identifier: GPL-2.0-only */
/* What the libFuzzer targets share. They run from the top of the tree. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>

#define SCENARIOS	"tools/sim/scenarios"

/* libFuzzer's interface, for which it ships no C header */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned int seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

/* Makes the input the standard input, so that a parser reads it as the file "-". */
void fuzz_stdin(const void *data, size_t size);

/* Reports a finding where the sanitisers do, since stderr may be closed. */
__attribute__((__noreturn__)) void fuzz_fail(const char *finding);

#define fuzz_assert(condition)	((condition) ? (void)0 : fuzz_fail("not true: " #condition))

#endif /* FUZZ_FUZZ_H */
