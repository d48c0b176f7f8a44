// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a log into a capture for tshark. A pcap or pcapng file is one already.
 * Hex lines become "exported PDU" records, each of which names its dissector.
 */
#include <arpa/inet.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common/word.h"

#include "capture.h"

#define MAX_MESSAGE		16384
#define PCAP_MAGIC		0xa1b2c3d4
#define PCAP_NANOSECOND_MAGIC	0xa1b23c4d
#define PCAPNG_MAGIC		0x0a0d0d0a
#define LINKTYPE_UPPER_PDU	252
#define TAG_DISSECTOR_NAME	12
#define GZIP_MAGIC		"\x1f\x8b"
#define SEPARATORS		" \t,:;\""
#define HEX_DIGITS		"0123456789abcdefABCDEF"
#define MAX_TITLE_LINES		3
/* A year in a title has fewer, and SIB7 has this many. */
#define LEAST_MESSAGE_DIGITS	6

struct pcap_header {
	uint32_t magic;
	uint16_t major;
	uint16_t minor;
	uint32_t reserved[2];
	uint32_t snap_length;
	uint32_t link_type;
};

/* From @tag on it is the packet, whose numbers are big-endian. */
struct record {
	uint32_t time[2];
	uint32_t captured_length;
	uint32_t length;
	uint16_t tag;
	uint16_t tag_length;
	char dissector[32];
	uint32_t end_of_tags;
	uint8_t message[MAX_MESSAGE];
};

static const char *const channels[] = {
	"dl.dcch", "dl.ccch", "dl.shcch", "ul.dcch", "ul.ccch", "ul.shcch", "pcch", "mcch", "msch",
	"bcch.bch", "bcch.fach", "irat.ho_to_utran_cmd", "irat.irat_ho_info", "si.mib", "si.sb1",
	"si.sb2", "si.sib1", "si.sib2", "si.sib3", "si.sib4", "si.sib5", "si.sib5bis", "si.sib6",
	"si.sib7", "si.sib8", "si.sib9", "si.sib10", "si.sib11", "si.sib11bis", "si.sib12",
	"si.sib13", "si.sib14", "si.sib15", "si.sib16", "si.sib17", "si.sib18", "si.sib19",
	"si.sib20", "si.sib21", "si.sib22",
	NULL
};

static bool is_capture(const void *data, size_t size)
{
	uint32_t magic;

	if (size < sizeof(magic))
		return false;
	if (!memcmp(data, GZIP_MAGIC, strlen(GZIP_MAGIC)))
		return true;
	memcpy(&magic, data, sizeof(magic));
	if (magic >> 24 != PCAP_MAGIC >> 24)
		magic = __builtin_bswap32(magic);
	return magic == PCAP_MAGIC || magic == PCAP_NANOSECOND_MAGIC || magic == PCAPNG_MAGIC;
}

static const char *find_channel(const char *word)
{
	const char *const *channel = channels;

	if (!strncasecmp(word, "rrc.", 4))
		word += 4;
	while (*channel && !word_equal(word, *channel))
		channel++;
	return *channel;
}

static int refuse_channel(const char *word, struct diag *diag)
{
	struct suggestion suggestion = { .word = word };
	const char *const *channel;

	for (channel = channels; *channel; channel++)
		suggestion_offer(&suggestion, *channel);
	return diag_set(diag, "'%.40s' is not a channel such as dl.dcch%s", word,
			suggestion_text(&suggestion));
}

static const char *skip_0x(const char *word)
{
	return word + (strncasecmp(word, "0x", 2) ? 0 : 2);
}

/* A title does not end as a message does, whose channel may be misspelt or missing. */
static bool is_title(const char *line)
{
	char *copy = xstrdup(line), *rest, *word = strtok_r(copy, SEPARATORS, &rest);
	bool message_like = word && (find_channel(word) || !strncasecmp(word, "dl.", 3));
	size_t digits = 0;

	for (; word; word = strtok_r(NULL, SEPARATORS, &rest)) {
		size_t length = strspn(skip_0x(word), HEX_DIGITS);

		digits = skip_0x(word)[length] ? 0 : digits + length;
	}
	free(copy);
	return !message_like && digits < LEAST_MESSAGE_DIGITS;
}

/* Returns the number of octets, or -1. */
static int parse_hex(char *rest, uint8_t *octets, struct diag *diag)
{
	int count = 0;
	char *word;

	while ((word = strtok_r(NULL, SEPARATORS, &rest))) {
		const char *digits = skip_0x(word);
		size_t length = strspn(digits, HEX_DIGITS);

		if (digits[length] || !length)
			return diag_set(diag, "'%.20s' is not hexadecimal",
					length ? digits + length : word);
		if (length % 2)
			return diag_set(diag, "an odd number of hex digits in '%.20s'", word);
		if (length / 2 > MAX_MESSAGE - count)
			return diag_set(diag, "a message may have at most %d octets", MAX_MESSAGE);
		for (; *digits; digits += 2) {
			char pair[] = { digits[0], digits[1], '\0' };

			octets[count++] = strtoul(pair, NULL, 16);
		}
	}
	return count ?: diag_set(diag, "the channel must be followed by the message in hex");
}

static void write_header(FILE *out)
{
	static const struct pcap_header header = {
		.magic = PCAP_MAGIC,
		.major = 2,
		.minor = 4,
		.snap_length = sizeof(struct record),
		.link_type = LINKTYPE_UPPER_PDU,
	};

	fwrite(&header, sizeof(header), 1, out);
}

static int write_line(FILE *out, char *line, struct diag *diag)
{
	struct record record;
	char *rest, *word = strtok_r(line, SEPARATORS, &rest);
	const char *channel = find_channel(word);
	int octets;

	if (!channel)
		return refuse_channel(word, diag);
	memset(&record, 0, offsetof(struct record, message));
	snprintf(record.dissector, sizeof(record.dissector), "rrc.%s", channel);
	octets = parse_hex(rest, record.message, diag);
	if (octets < 0)
		return -1;

	record.tag = htons(TAG_DISSECTOR_NAME);
	record.tag_length = htons(sizeof(record.dissector));
	record.length = offsetof(struct record, message) - offsetof(struct record, tag) + octets;
	record.captured_length = record.length;
	fwrite(&record, offsetof(struct record, message) + octets, 1, out);
	return 0;
}

/* The next line that has more than a comment, or NULL */
static char *next_content(struct text *text)
{
	char *line;

	while ((line = text_next_line(text))) {
		line[strcspn(line, "#")] = '\0';
		line = text_trim(line);
		if (*line != ';' && line[strspn(line, SEPARATORS)])
			break;
	}
	return line;
}

static int write_lines(FILE *out, const char *name, const void *data, size_t size,
		       struct diag *diag)
{
	struct text text;
	int err = 0, titles = 0;
	char *line;

	if (text_decode(&text, name, data, size, diag))
		return -1;
	write_header(out);
	while ((line = next_content(&text)) && titles++ < MAX_TITLE_LINES && is_title(line))
		message("%s:%u: taken as a title", name, text.line);
	for (; line && !err; line = next_content(&text))
		if (write_line(out, line, diag))
			err = diag_locate(diag, name, text.line);
	text_close(&text);
	return err;
}

static int write_capture(int fd, const char *name, const void *data, size_t size,
			 struct diag *diag)
{
	FILE *out = fdopen(dup(fd), "w");
	bool failed;
	int err = 0;

	if (!out)
		return diag_set(diag, "cannot open a temporary file: %s", strerror(errno));
	if (is_capture(data, size))
		fwrite(data, size, 1, out);
	else
		err = write_lines(out, name, data, size, diag);
	failed = ferror(out);
	if (fclose(out) || failed || lseek(fd, 0, SEEK_SET))
		return diag_set(diag, "cannot write a temporary file: %s", strerror(errno));
	return err;
}

int capture_make(const char *name, const void *data, size_t size, struct diag *diag)
{
	int fd = memfd_create("rrc", MFD_CLOEXEC);

	if (fd < 0)
		return diag_set(diag, "cannot make a temporary file: %s", strerror(errno));
	if (!write_capture(fd, name, data, size, diag))
		return fd;
	close(fd);
	return -1;
}

int capture_open(const char *path, struct diag *diag)
{
	size_t size;
	void *data;
	int fd;

	if (file_read(path, CAPTURE_SIZE_LIMIT, &data, &size, diag))
		return -1;
	fd = capture_make(file_name(path), data, size, diag);
	free(data);
	return fd;
}
