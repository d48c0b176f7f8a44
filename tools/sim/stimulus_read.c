// SPDX-License-Identifier: GPL-2.0-only
/* Reading a stimulus from CSV. */
#include "alloc.h"
#include "common/number.h"
#include "common/word.h"
#include "csv.h"
#include "options.h"
#include "stimulus.h"

#define MAX_COLUMNS	256

static const struct sim_input row_input = { "n", .max = SIM_MAX_ROWS - 1 };

/* Where a column's cells go. Two topics may take the same column. */
struct binding {
	int column;
	const struct sim_input *input;
	struct sim_series *series;
	unsigned int modes;
};

struct reader {
	struct sim_stimulus *stimulus;
	struct text *text;
	unsigned int modes;
	char separator;
	char *cell[MAX_COLUMNS];
	int n_cells;
	bool named[MAX_COLUMNS];
	int n_named;
	int row_column;
	struct binding *binding;
	size_t n_bindings;
};

static int split(struct reader *r, char *line, struct diag *diag)
{
	const char *why;

	r->n_cells = sim_csv_split(line, r->separator, r->cell, MAX_COLUMNS, &why);
	return r->n_cells < 0 ? text_error(r->text, diag, "%s", why) : 0;
}

/* Cuts the unit off "rscp (dBm)" or "rscp [dBm]" and returns it; or NULL. */
static char *cut_unit(char *heading)
{
	char *open = strpbrk(heading, "(["), *last = heading + strlen(heading) - 1;

	if (!open || open == heading || *last != (*open == '(' ? ')' : ']'))
		return NULL;

	*open = '\0';
	*last = '\0';
	text_trim(heading);
	return text_trim(open + 1);
}

static int bind_input(struct reader *r, struct binding b, const char *unit, struct diag *diag)
{
	const struct sim_input *input = b.input;

	if (unit && !(input->unit && number_is_unit(unit, input->unit)))
		return text_error(r->text, diag, "column %s cannot be in '%.40s'", input->name,
				  unit);
	for (size_t i = 0; i < r->n_bindings; i++)
		if (r->binding[i].input == input)
			return text_error(r->text, diag, "column %s is there twice", input->name);

	r->binding = sim_grow(r->binding, r->n_bindings, sizeof(*r->binding));
	r->binding[r->n_bindings++] = b;
	return 0;
}

static bool is_for_people(const char *heading)
{
	static const char *const words[] = { "comment", "note", "remark" };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (number_is_unit(heading, words[i]))
			return true;
	return false;
}

#define WRONG_MODE	"column %s needs ue.mode %s"

static int narrow_modes(struct reader *r, size_t first, struct diag *diag)
{
	const char *name = r->binding[first].input->name;
	struct sim_stimulus *stimulus = r->stimulus;
	unsigned int modes = 0;

	for (size_t i = first; i < r->n_bindings; i++)
		modes |= r->binding[i].modes;
	if (!(stimulus->modes & modes))
		return text_error(r->text, diag, WRONG_MODE, name, sim_mode_name(__ffs(modes)));
	if (stimulus->modes & ~modes)
		stimulus->telling = name;
	stimulus->modes &= modes;
	return 0;
}

int sim_stimulus_check_mode(const struct sim_stimulus *stimulus, int mode, struct diag *diag)
{
	if (stimulus->modes & BIT(mode))
		return 0;
	return diag_set(diag, WRONG_MODE, stimulus->telling, sim_mode_name(__ffs(stimulus->modes)));
}

static int bind_column(struct reader *r, int column, struct diag *diag)
{
	struct suggestion suggestion = { .word = r->cell[column] };
	const char *unit = cut_unit(r->cell[column]);
	size_t before = r->n_bindings;

	if (word_equal(r->cell[column], row_input.name)) {
		r->row_column = column;
		return bind_input(r, (struct binding){ column, &row_input }, NULL, diag);
	}

	for (size_t i = 0; i < r->stimulus->n_tracks; i++) {
		const struct sim_track *track = &r->stimulus->track[i];

		for (size_t k = 0; k < track->n_series; k++) {
			struct binding b = { column, &track->topic->inputs[k], &track->series[k],
					     sim_mode_set(track->topic->mode) };

			if (!word_equal(r->cell[column], b.input->name))
				suggestion_offer(&suggestion, b.input->name);
			else if (bind_input(r, b, unit, diag))
				return -1;
		}
	}
	if (r->n_bindings > before)
		return narrow_modes(r, before, diag);
	if (!is_for_people(r->cell[column]))
		return text_error(r->text, diag, "unknown column '%.40s'%s", r->cell[column],
				  suggestion_text(&suggestion));
	return 0;
}

/* Takes @line as the header. After a failure, @r->n_named says how close it came. */
static int try_header(struct reader *r, char *line, struct diag *diag)
{
	struct diag later;
	int err = 0;

	r->separator = sim_csv_separator(line);
	r->stimulus->modes = r->modes;
	r->row_column = -1;
	r->n_bindings = 0;
	r->n_named = 0;
	memset(r->named, 0, sizeof(r->named));
	if (split(r, line, diag))
		return -1;

	for (int i = 0; i < r->n_cells; i++) {
		if (!*r->cell[i])
			continue;
		r->named[i] = !bind_column(r, i, err ? &later : diag);
		r->n_named += r->named[i];
		if (!r->named[i])
			err = -1;
	}
	return err || r->n_bindings ? err : text_error(r->text, diag, "no column has a meaning");
}

/* A space must follow, or a spreadsheet's #N/A would drop its row unnoticed. */
static bool is_comment(const char *line)
{
	line += strspn(line, " \t");
	return line[0] == '#' && (!line[1] || line[1] == ' ');
}

/* The header is the first line that has only names of columns. If none has, blame the closest. */
static int read_header(struct reader *r, struct diag *diag)
{
	int closest = -1, tried = 0;
	struct diag why;
	char *line;

	diag_at(diag, r->text->name, 0, "there is no header row, such as n,tpc0,hs");
	while (tried <= TEXT_MAX_TITLE && (line = text_next_line(r->text))) {
		if (is_comment(line) || !line[strspn(line, " \t,;\"")])
			continue;
		if (!try_header(r, line, &why))
			return 0;
		if (r->n_named > closest) {
			closest = r->n_named;
			*diag = why;
		}
		tried++;
	}
	return -1;
}

static int refuse_word(const struct sim_input *input, const char *text, struct diag *diag)
{
	if (input->min == input->max)
		diag_set(diag, "'%.40s' must be", text);
	else
		diag_set(diag, "%s, or", diag->text);

	for (const struct utra_name *word = input->words; word->name; word++)
		diag_set(diag, "%s%s %s", diag->text,
			 word == input->words ? "" : word[1].name ? "," : " or", word->name);
	return -1;
}

/* Most cells are a few plain digits, and long files need them read fast. */
static bool parse_plain(const struct sim_input *input, const char *text, s32 *value)
{
	size_t length = 0;
	s32 number = 0;

	for (; text[length] >= '0' && text[length] <= '9' && length < 9; length++)
		number = 10 * number + text[length] - '0';
	*value = number;
	return !text[length] && !input->decimals && input->min < input->max &&
	       number >= input->min && number <= input->max;
}

static int parse_cell(const struct sim_input *input, const char *text, s32 *value,
		      struct diag *diag)
{
	const struct number_spec spec = {
		input->min, input->max, input->decimals, input->unit, .round = input->decimals,
	};
	int64_t number;

	if (parse_plain(input, text, value))
		return 0;

	for (const struct utra_name *word = input->words; word && word->name; word++) {
		if (word_equal(text, word->name)) {
			*value = word->value;
			return 0;
		}
	}

	if (input->min == input->max || number_parse(text, &spec, &number, diag))
		return input->words ? refuse_word(input, text, diag) : -1;
	*value = number;
	return 0;
}

static const char *cell_text(const struct reader *r, int column)
{
	return column < r->n_cells ? r->cell[column] : "";
}

static int read_row_number(const struct reader *r, u32 *row, struct diag *diag)
{
	const char *text = cell_text(r, r->row_column);
	s32 n;

	if (!*text)
		return diag_set(diag, "n is empty");
	if (parse_cell(&row_input, text, &n, diag))
		return diag_set(diag, "n: %s", diag->text);
	if (n < r->stimulus->rows)
		return diag_set(diag, "row %d comes after row %u: n must rise", n,
				r->stimulus->rows - 1);
	*row = n;
	return 0;
}

static int store_cells(const struct reader *r, u32 row, struct diag *diag)
{
	for (int i = 0; i < r->n_cells; i++)
		if (!r->named[i] && *r->cell[i])
			return diag_set(diag, "cell %d, '%.40s', has no column in the header",
					i + 1, r->cell[i]);

	for (size_t i = 0; i < r->n_bindings; i++) {
		const struct binding *b = &r->binding[i];
		const char *text = cell_text(r, b->column);
		struct sim_series *series = b->series;
		s32 value;

		if (!*text || !(b->modes & r->stimulus->modes))
			continue;
		if (parse_cell(b->input, text, &value, diag)) {
			/* While the mode is open, a word that FDD alone has settles it. */
			if (!(r->stimulus->modes & ~b->modes & BIT(UTRA_UE_MODE_FDD)))
				return diag_set(diag, "%s: %s", b->input->name, diag->text);
			r->stimulus->modes &= ~b->modes;
			r->stimulus->telling = b->input->name;
			continue;
		}
		series->sample = sim_grow(series->sample, series->count, sizeof(*series->sample));
		series->sample[series->count++] = (struct sim_sample){ row, value };
	}
	return 0;
}

static int read_row(const struct reader *r, u32 row, struct diag *diag)
{
	if (r->row_column >= 0 && read_row_number(r, &row, diag))
		return -1;
	if (row >= SIM_MAX_ROWS)
		return diag_set(diag, "there are more than %d rows", SIM_MAX_ROWS);
	if (store_cells(r, row, diag))
		return -1;

	for (size_t i = 0; i < r->stimulus->n_tracks; i++) {
		const struct sim_track *track = &r->stimulus->track[i];
		const char *why = track->topic->check ? track->topic->check(track->series, row) :
							NULL;

		if (why)
			return diag_set(diag, "%s", why);
	}
	r->stimulus->rows = row + 1;
	return 0;
}

/* A second line of header, as in "-,dBm,[dB]": at least one column's unit, and nothing else */
static bool is_row_of_units(const struct reader *r)
{
	int units = 0;

	for (int column = 0; column < r->n_cells; column++) {
		const char *text = r->cell[column] + strspn(r->cell[column], "([");
		bool is_unit = false;
		char unit[16];

		snprintf(unit, sizeof(unit), "%.*s", (int)strcspn(text, ")]"), text);
		for (size_t i = 0; i < r->n_bindings; i++)
			is_unit |= r->binding[i].column == column &&
				   number_is_unit(unit, r->binding[i].input->unit);
		if (!is_unit && *unit && strcmp(unit, "-"))
			return false;
		units += is_unit;
	}
	return units;
}

/*
 * Without an n column, a line of empty cells is a row. So is a blank line in a
 * file of one column, which has no other way to leave a cell empty, but only if
 * a row follows it.
 */
static int read_rows(struct reader *r, struct diag *diag)
{
	u32 blank_rows = 0;
	char *line;

	while ((line = text_next_line(r->text))) {
		if (!line[strspn(line, r->separator == '\t' ? " " : " \t")]) {
			blank_rows += !r->separator;
			continue;
		}
		if (is_comment(line))
			continue;
		if (split(r, line, diag))
			return -1;
		if ((!r->n_cells && r->row_column >= 0) || (!r->stimulus->rows && is_row_of_units(r)))
			continue;
		if (read_row(r, r->stimulus->rows + blank_rows, diag))
			return diag_locate(diag, r->text->name, r->text->line);
		blank_rows = 0;
	}
	return 0;
}

int sim_stimulus_parse(struct sim_stimulus *stimulus, struct text *text, struct diag *diag)
{
	struct reader r = { .stimulus = stimulus, .text = text, .modes = stimulus->modes };
	int err = read_header(&r, diag) ?: read_rows(&r, diag);

	free(r.binding);
	return err;
}

int sim_stimulus_load(struct sim_stimulus *stimulus, const char *path, struct diag *diag)
{
	struct text text;
	int err;

	if (text_open(&text, path, SIM_STIMULUS_SIZE_LIMIT, diag))
		return -1;
	err = sim_stimulus_parse(stimulus, &text, diag);
	text_close(&text);
	return err;
}
