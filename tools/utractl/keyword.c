// SPDX-License-Identifier: GPL-2.0-only
/* Keyword and value pairs. */
#include <string.h>

#include "common/word.h"
#include "utractl/command.h"

static int store(struct keyword *keyword, const char *value)
{
	struct diag diag;

	if (keyword->given)
		return usage_error("'%s' is given twice", keyword->name);
	if (!value != (keyword->kind == KEYWORD_FLAG))
		return usage_error("'%s' %s value", keyword->name, value ? "takes no" : "needs a");
	if (keyword->kind == KEYWORD_NUMBER &&
	    number_parse(value, &keyword->spec, &keyword->number, &diag))
		return usage_error("%s: %s", keyword->name, diag.text);
	keyword->given = true;
	keyword->word = value;
	return 0;
}

int keyword_take(int argc, char **argv, struct keyword *const *keywords)
{
	bool dashed = !strncmp(argv[0], "--", 2);
	const char *name = argv[0] + (dashed ? 2 : 0);
	size_t length = dashed ? strcspn(name, "=") : strlen(name);
	const char *value = name[length] ? name + length + 1 : NULL;
	struct keyword *keyword;
	int used = 1;

	while ((keyword = *keywords++))
		if (!strncmp(keyword->name, name, length) && !keyword->name[length])
			break;
	if (!keyword)
		return 0;

	if (!value && keyword->kind != KEYWORD_FLAG && argc > 1)
		value = argv[used++];
	if (store(keyword, value))
		return -1;
	return used + (used < argc && number_is_unit(argv[used], keyword->spec.unit));
}

static int stray_word(const char *word, struct keyword *const *keywords)
{
	struct suggestion suggestion = { .word = word + strspn(word, "-") };

	for (; *keywords; keywords++)
		suggestion_offer(&suggestion, (*keywords)->name);
	return usage_error("unexpected '%.40s'%s", word, suggestion_text(&suggestion));
}

int keywords_parse(int argc, char **argv, struct keyword *const *keywords, const char **operand)
{
	int used;

	if (operand)
		*operand = NULL;
	for (; argc > 0; argc -= used, argv += used) {
		used = keyword_take(argc, argv, keywords);
		if (used < 0)
			return EXIT_USAGE;
		if (used)
			continue;
		if (!operand || *operand || (argv[0][0] == '-' && argv[0][1]))
			return stray_word(argv[0], keywords);
		*operand = argv[used++];
	}
	return 0;
}
