// SPDX-License-Identifier: GPL-2.0-only
/* The CSV trace. It formats its own numbers, since printf would take most of a run's time. */
#include "alloc.h"
#include "topic.h"

#define FLUSH_AT	65536
#define NUMBER_MAX	24

/* Scripts rely on these, so they are always there, first and in this order. */
static const char *const fixed_columns[] = {
	"n", "cfn", "slot", "dpcch", "dpcch_dbm", "total_dbm", "beta_c", "beta_d",
	"a_hs", "a_ec", "a_ed", "harq", "cqi", "monitor", "gap",
	"preamble_dbm", "signature", "access_slot", "access_sfn", "idle_symbol", "advance",
	"event",
};

struct writer {
	const struct sim_trace_column *column;
	void *context;
	int mode;
};

struct column {
	const char *name;
	struct writer *writer;
	size_t n_writers;
};

struct sim_trace {
	FILE *file;
	struct column *column;
	size_t n_columns;
	bool begun;
	bool failed;
	char *text;
	size_t length;
	size_t capacity;
	size_t cell_start;
};

static struct column *column_named(struct sim_trace *t, const char *name)
{
	for (size_t i = 0; i < t->n_columns; i++)
		if (!strcmp(t->column[i].name, name))
			return &t->column[i];

	t->column = sim_grow(t->column, t->n_columns, sizeof(*t->column));
	t->column[t->n_columns] = (struct column){ .name = name };
	return &t->column[t->n_columns++];
}

static void add_columns(struct sim_trace *t, const struct sim_trace_column *list, void *context,
			int mode)
{
	for (; list && list->name; list++) {
		struct column *c = column_named(t, list->name);

		c->writer = sim_grow(c->writer, c->n_writers, sizeof(*c->writer));
		c->writer[c->n_writers++] = (struct writer){ list, context, mode };
	}
}

void sim_trace_add(struct sim_trace *t, const struct sim_trace_column *columns, void *context)
{
	add_columns(t, columns, context, UTRA_ANY_MODE);
}

struct sim_trace *sim_trace_open(FILE *file)
{
	struct sim_trace *t = xcalloc(1, sizeof(*t));

	t->file = file;
	for (size_t i = 0; i < ARRAY_SIZE(fixed_columns); i++)
		column_named(t, fixed_columns[i]);
	for (const struct sim_topic *const *topic = sim_topic_list(); *topic; topic++)
		add_columns(t, (*topic)->columns, NULL, (*topic)->mode);
	return t;
}

/* Lengthens the text by @count characters, and returns the first of them. */
static inline char *extend(struct sim_trace *t, size_t count)
{
	while (unlikely(t->length + count > t->capacity)) {
		t->text = sim_grow(t->text, t->capacity, 1);
		t->capacity = t->capacity ? 2 * t->capacity : 1;
	}
	t->length += count;
	return t->text + t->length - count;
}

void sim_cell_text(struct sim_trace *t, const char *text)
{
	size_t length = strlen(text);

	if (length)
		memcpy(extend(t, length), text, length);
}

void sim_cell_word(struct sim_trace *t, const char *word)
{
	if (t->length > t->cell_start)
		*extend(t, 1) = ' ';
	sim_cell_text(t, word);
}

void sim_cell_bits(struct sim_trace *t, u32 bits, const char *const *names, size_t count)
{
	for (size_t i = 0; bits && i < count; i++, bits >>= 1)
		if (bits & 1)
			sim_cell_word(t, names[i]);
}

static void put_number(struct sim_trace *t, bool negative, u64 digits, unsigned int decimals)
{
	char reversed[NUMBER_MAX], *to;
	unsigned int length = 0;

	negative = negative && digits;
	for (unsigned int place = 0; digits || place <= decimals; place++, digits /= 10) {
		if (place && place == decimals)
			reversed[length++] = '.';
		reversed[length++] = '0' + digits % 10;
	}
	if (negative)
		reversed[length++] = '-';

	for (to = extend(t, length); length; to++)
		*to = reversed[--length];
}

void sim_cell_int(struct sim_trace *t, s64 value)
{
	put_number(t, value < 0, llabs(value), 0);
}

void sim_cell_fixed(struct sim_trace *t, s64 value, u32 scale, unsigned int decimals)
{
	u64 digits = llabs(value);

	for (unsigned int i = 0; i < decimals; i++)
		digits *= 10;
	put_number(t, value < 0, digits ? (digits + scale / 2) / scale : 0, decimals);
}

void sim_cell_level(struct sim_trace *t, __le16 level)
{
	s16 value = le16_to_cpu(level);

	if (value != UTRA_HW_NO_LEVEL)
		put_number(t, value < 0, abs(value), 2);
}

void sim_cell_amplitude(struct sim_trace *t, u32 amplitude)
{
	sim_cell_fixed(t, amplitude, UTRA_HW_AMPLITUDE_ONE, 4);
}

void sim_write_flag(struct sim_trace *t, const struct sim_row *row, int arg)
{
	*extend(t, 1) = sim_row_flag(row, arg) ? '1' : '0';
}

static void end_cell(struct sim_trace *t, size_t i)
{
	*extend(t, 1) = i + 1 < t->n_columns ? ',' : '\n';
	t->cell_start = t->length;
}

static bool has_mode(const struct column *c, int mode)
{
	for (size_t k = 0; k < c->n_writers; k++)
		if (sim_mode_set(c->writer[k].mode) & BIT(mode))
			return true;
	return false;
}

/* But for the fixed ones, a trace has only the columns of its first row's mode. */
static void keep_mode(struct sim_trace *t, int mode)
{
	size_t kept = ARRAY_SIZE(fixed_columns);

	for (size_t i = kept; i < t->n_columns; i++) {
		if (has_mode(&t->column[i], mode))
			t->column[kept++] = t->column[i];
		else
			free(t->column[i].writer);
	}
	t->n_columns = kept;
}

static void begin(struct sim_trace *t)
{
	for (size_t i = 0; !t->begun && i < t->n_columns; i++) {
		sim_cell_text(t, t->column[i].name);
		end_cell(t, i);
	}
	t->begun = true;
}

static int flush(struct sim_trace *t)
{
	if (!t->failed && (fwrite(t->text, 1, t->length, t->file) != t->length ||
			   fflush(t->file))) {
		message("cannot write the trace: %m");
		t->failed = true;
	}
	t->length = 0;
	t->cell_start = 0;
	return t->failed ? -1 : 0;
}

int sim_trace_write(struct sim_trace *t, struct sim_row *row)
{
	if (!t->begun)
		keep_mode(t, row->setup->mode);
	begin(t);
	for (size_t i = 0; i < t->n_columns; i++) {
		const struct column *c = &t->column[i];

		for (size_t k = 0; k < c->n_writers; k++) {
			const struct writer *w = &c->writer[k];

			if (w->mode != UTRA_ANY_MODE && w->mode != row->setup->mode)
				continue;
			row->context = w->context;
			w->column->write(t, row, w->column->arg);
		}
		end_cell(t, i);
	}
	return t->length < FLUSH_AT ? 0 : flush(t);
}

int sim_trace_close(struct sim_trace *t)
{
	int err;

	begin(t);
	err = flush(t);
	for (size_t i = 0; i < t->n_columns; i++)
		free(t->column[i].writer);
	free(t->column);
	free(t->text);
	free(t);
	return err;
}
