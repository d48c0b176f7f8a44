// SPDX-License-Identifier: GPL-2.0-only
/* Configuration files, and the library's configuration objects. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <utra.h>

#include "common/config.h"

static struct utra_params params;
static struct diag diag;

static int patch_with(const char *file)
{
	struct config_patch patch = { 0 };
	struct text text;
	int err = text_decode(&text, "f", file, strlen(file), &diag);

	if (err)
		return err;
	err = config_patch_parse(&patch, &text, &diag);
	if (!err)
		config_patch_apply(&patch, &params);
	config_patch_free(&patch);
	text_close(&text);
	return err;
}

static void a_patch_changes_only_what_it_names(void **state)
{
	utra_params_init(&params);
	assert_int_equal(patch_with("[dtx]\ncycle-1=4\ncycle-2=8\noffset=3\n[drx]\ncycle=4\n"
				    "[link.2]\nset=1\ncode=9\n"), 0);
	assert_int_equal(patch_with("[dtx]\ncycle-2=16\noffset=default\n[delete drx]\n[hsdpa]\n"
				    "[delete link.2]\n[link.2]\ncode=7\n"), 0);
	assert_int_equal(params.dtx.cycle_1, 4);
	assert_int_equal(params.dtx.cycle_2, 16);
	assert_int_equal(params.dtx.offset, 0);
	assert_false(params.drx.present);
	assert_true(params.hsdpa.present);
	assert_int_equal(params.link[2].set, 0);
	assert_int_equal(params.link[2].code, 7);
}

static void a_refused_key_leaves_no_section_behind(void **state)
{
	utra_params_init(&params);
	assert_int_equal(config_set(&params, "link.1", "frame-offset", "100", &diag), -1);
	assert_false(params.link[1].present);
	assert_int_equal(config_set(&params, "link.1", "frame-offset", "512 chips", &diag), 0);
	assert_int_equal(params.link[1].frame_offset, 512);
}

static void check_round_trip(const struct utra_section *section, const struct utra_param *key,
			     s32 value)
{
	s32 values[UTRA_PARAM_MAX_ITEMS], back[UTRA_PARAM_MAX_ITEMS];
	struct utra_config *config = utra_config_new();
	char text[PARAM_TEXT_SIZE], name[SECTION_NAME_SIZE];
	unsigned int count = key->items ?: 1;

	for (unsigned int i = 0; i < count; i++)
		values[i] = (key->flags & UTRA_PARAM_PAIRS) && i % 2 ? key->pair_max : value;
	param_format(text, key, values, count);
	if (param_parse(section, key, text, back, &diag) != count)
		fail_msg("%s", diag.text);
	assert_memory_equal(values, back, count * sizeof(*back));

	section_format(name, section, 0);
	assert_int_equal(utra_config_set_text(config, name, key->name, text), 0);
	assert_int_equal(utra_config_get(config, section->id, 0, key->id, back, count), count);
	assert_memory_equal(values, back, count * sizeof(*back));
	utra_config_free(config);
}

static void every_key_reads_what_it_prints(void **state)
{
	for (const struct utra_section *s = utra_sections; s->name; s++) {
		for (const struct utra_param *key = s->params; key->name; key++) {
			for (int i = 0; i < key->n_names; i++)
				check_round_trip(s, key, key->names[i].value);
			for (int i = 0; i < key->n_values; i++)
				check_round_trip(s, key, key->values[i]);
			if (key->n_values || (key->flags & UTRA_PARAM_NAMES_ONLY))
				continue;
			check_round_trip(s, key, key->min);
			check_round_trip(s, key, key->max - (key->max - key->min) % key->step);
		}
	}
}

/* Under the sanitizers, damage anywhere in a file must end in a result or a placed message. */
static void damaged_files_are_survived(void **state)
{
	static const char clean[] = "[edch]\nreference = [3:11, 5 : 2]\n[delete dtx]\n"
				    "[tfc.1]\nbits='4 0x9' ;1a\n[ue]\nmax-power: -1e1 dBm\n";
	static const char damage[] = "\n\r []=:;#,.-'09e\xe2\xff";
	char file[sizeof(clean)];

	assert_int_equal(patch_with(clean), 0);
	for (size_t at = 0; at < sizeof(clean) - 1; at++) {
		for (size_t i = 0; i < sizeof(damage); i++) {
			memcpy(file, clean, sizeof(file));
			file[at] = damage[i];
			if (patch_with(file))
				assert_memory_equal(diag.text, "f:", 2);
		}
	}
}

static void the_library_refuses_malformed_text(void **state)
{
	static const char *const malformed[][3] = {
		{ "ue", "max-power", "" }, { "ue", "max-power", "1.5" },
		{ "ue", "max-power", "1 2" },
		{ "ue", "max-power", "4294967297" }, { "dpch", "type", "1" },
		{ "tfc.0", "bits", "65536" }, { "edch", "reference", "3" },
	};
	static const char *const unknown[] = { "link", "link.8", "link.-1", "dtx.0", "dt" };
	struct utra_config *config = utra_config_new();
	uint32_t section, index, key;

	for (size_t i = 0; i < ARRAY_SIZE(malformed); i++) {
		assert_int_equal(utra_config_set_text(config, malformed[i][0], malformed[i][1],
						      malformed[i][2]), -1);
		assert_int_equal(errno, EINVAL);
	}
	for (size_t i = 0; i < ARRAY_SIZE(unknown); i++) {
		assert_int_equal(utra_config_set_text(config, unknown[i], NULL, NULL), -1);
		assert_int_equal(errno, ENOENT);
	}
	assert_int_equal(utra_config_set_number(config, UTRA_A_SECTION_TFC, 0, UTRA_A_TFC_BITS, 1),
			 -1);
	assert_false(utra_config_entry(config, 0, &section, &index, &key));
	utra_config_free(config);
}

static void the_library_deletes_one_section_of_many(void **state)
{
	struct utra_config *config = utra_config_new();
	int32_t value;

	for (int i = 1023; i >= 0; i--)
		assert_int_equal(utra_config_set_number(config, UTRA_A_SECTION_TFC, i,
							UTRA_A_TFC_REFERENCE, i), 0);
	assert_int_equal(utra_config_delete_section(config, UTRA_A_SECTION_TFC, 500), 0);
	for (int i = 0; i < 1024; i++) {
		value = 500;
		assert_int_equal(utra_config_has_section(config, UTRA_A_SECTION_TFC, i), i != 500);
		assert_int_equal(utra_config_get(config, UTRA_A_SECTION_TFC, i,
						 UTRA_A_TFC_REFERENCE,
						 &value, 1), i == 500 ? -1 : 1);
		assert_int_equal(value, i);
	}
	utra_config_free(config);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_patch_changes_only_what_it_names),
		cmocka_unit_test(a_refused_key_leaves_no_section_behind),
		cmocka_unit_test(every_key_reads_what_it_prints),
		cmocka_unit_test(damaged_files_are_survived),
		cmocka_unit_test(the_library_refuses_malformed_text),
		cmocka_unit_test(the_library_deletes_one_section_of_many),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
