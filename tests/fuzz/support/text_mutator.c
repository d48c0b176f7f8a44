// SPDX-License-Identifier: GPL-2.0-only
/* Mutations that leave a text well formed, and so reach what lies behind its syntax. */
#include <ctype.h>
#include <stdio.h>

#include "fuzz.h"
#include "l1/random.h"

struct span {
	size_t start;
	size_t end;
};

struct buffer {
	uint8_t *data;
	size_t size;
	size_t room;
	u32 random;
};

static void replace(struct buffer *b, struct span old, const void *text, size_t length)
{
	size_t size = b->size - (old.end - old.start) + length;

	if (size > b->room)
		return;
	memmove(b->data + old.start + length, b->data + old.end, b->size - old.end);
	memcpy(b->data + old.start, text, length);
	b->size = size;
}

static struct span any_line(struct buffer *b)
{
	size_t at = utra_random_below(&b->random, b->size);
	struct span line = { at, at + 1 };

	while (line.start && b->data[line.start - 1] != '\n')
		line.start--;
	while (line.end < b->size && b->data[line.end - 1] != '\n')
		line.end++;
	return line;
}

static void copy_line(struct buffer *b, bool beside_itself)
{
	struct span line = any_line(b);
	size_t length = line.end - line.start, to = beside_itself ? line.end : any_line(b).start;
	unsigned int copies = beside_itself ? 1 << utra_random_below(&b->random, 7) : 1;
	char text[512];

	if (length > sizeof(text))
		return;
	memcpy(text, b->data + line.start, length);
	while (copies--)
		replace(b, (struct span){ to, to }, text, length);
}

/* Puts a number at or beside a power of two, of either sign, in place of one. */
static void change_number(struct buffer *b)
{
	struct span number = { .start = utra_random_below(&b->random, b->size) };
	u32 bits = utra_random_below(&b->random, utra_random(&b->random) % 2 ? 9 : 65);
	u64 value = (bits < 64 ? BIT_ULL(bits) : 0) + utra_random_below(&b->random, 3) - 1;
	const char *sign = utra_random(&b->random) % 8 ? "" : "-";
	char text[24];

	while (number.start < b->size && !isdigit(b->data[number.start]))
		number.start++;
	for (number.end = number.start; number.end < b->size && isdigit(b->data[number.end]);)
		number.end++;
	replace(b, number, text, sprintf(text, "%s%llu", sign, (unsigned long long)value));
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned int seed)
{
	struct buffer b = { data, size, room, seed };

	if (!size || size > room || utra_random(&b.random) % 2)
		return LLVMFuzzerMutate(data, size, room);

	switch (utra_random(&b.random) % 6) {
	case 0:
		replace(&b, any_line(&b), "\n", 1);
		break;
	case 1:
		copy_line(&b, true);
		break;
	case 2:
		copy_line(&b, false);
		break;
	default:
		change_number(&b);
	}
	return b.size;
}
