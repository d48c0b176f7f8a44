// SPDX-License-Identifier: GPL-2.0-only
/* utractl record: the flight recorder, saved or streamed. */
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utra_recording.h>

#include "utractl/output.h"
#include "utractl/target.h"

#define POLL_MS		100

struct job {
	struct target target;
	const char *path;
	bool stream;
	struct keyword timeout;
};

struct outcome {
	u64 slots;
	u64 lost;
	bool frozen;
};

static volatile sig_atomic_t interrupted;

static void interrupt(int signal)
{
	interrupted = 1;
}

/* A stream has its own copy of a radio link failure, so it lets the recorder go on. */
static int follow(const struct job *job, struct utra_recording *recording)
{
	s64 left = job->timeout.number;

	signal(SIGINT, interrupt);
	signal(SIGTERM, interrupt);
	for (; !interrupted && (!job->timeout.given || left > 0); left -= POLL_MS) {
		if (utra_recording_frozen(recording) &&
		    utra_recorder_rearm(job->target.utra, job->target.id))
			return -1;
		usleep(POLL_MS * 1000);
		if (utra_recording_update(recording))
			return -1;
	}
	return 0;
}

static int copy(const struct job *job, FILE *file, struct outcome *outcome)
{
	struct utra_recording *recording = utra_recording_open(job->target.utra, job->target.id, file);
	int status = EXIT_SUCCESS;

	if (!recording)
		return target_fail(&job->target, "record");
	if (utra_recording_update(recording) || (job->stream && follow(job, recording)))
		status = target_fail(&job->target, "record");

	outcome->slots = utra_recording_slots(recording);
	outcome->lost = utra_recording_lost(recording);
	outcome->frozen = !job->stream && utra_recording_frozen(recording);
	if (utra_recording_close(recording) && !status)
		status = target_fail(&job->target, "record");
	return status;
}

/* A recording holds identities, so only its owner may read it. An old file outlives a failure. */
static int copy_to_file(const struct job *job, struct outcome *outcome)
{
	struct stat old;
	bool in_place = job->stream || (!lstat(job->path, &old) && !S_ISREG(old.st_mode));
	char *path = xcalloc(strlen(job->path) + sizeof(".XXXXXX"), 1);
	int status, fd;
	FILE *file;

	umask(077);
	sprintf(path, in_place ? "%s" : "%s.XXXXXX", job->path);
	fd = in_place ? -1 : mkstemp(path);
	file = in_place ? fopen(path, "w") : fd < 0 ? NULL : fdopen(fd, "w");
	if (!file) {
		status = fail("cannot write %s: %s", job->path, strerror(errno));
	} else {
		status = copy(job, file, outcome);
		if ((fclose(file) || (!status && !in_place && rename(path, job->path))) && !status)
			status = fail("cannot write %s: %s", job->path, strerror(errno));
	}
	if (status && fd >= 0)
		unlink(path);
	free(path);
	return status;
}

static int deliver(const struct job *job)
{
	bool to_stdout = !strcmp(job->path, "-");
	struct outcome outcome = { };
	int status;

	if (to_stdout && isatty(STDOUT_FILENO))
		return fail("a recording is binary: name a file, or redirect the output");
	status = to_stdout ? copy(job, stdout, &outcome) : copy_to_file(job, &outcome);
	if (status)
		return status;

	if (!to_stdout) {
		output_open(NULL, OUTPUT_LINE);
		output_title("dev", job->target.name);
		output_uint("slots", outcome.slots);
		output_uint("lost", outcome.lost);
		output_bool("frozen", outcome.frozen);
		output_close();
	} else if (outcome.lost) {
		message("%llu slots were lost", (unsigned long long)outcome.lost);
	}
	if (outcome.frozen)
		message("a radio link failure froze the recorder; 'utractl record rearm' restarts it");
	return EXIT_SUCCESS;
}

static int cmd_record(int argc, char **argv)
{
	struct job job = { .timeout = { "timeout", KEYWORD_NUMBER, { 1, 1000000000, 3, "s" } } };
	bool rearm = argc && !strcmp(argv[0], "rearm");
	int status;

	job.stream = argc && !strcmp(argv[0], "stream");
	if (!rearm && !job.stream && !(argc && !strcmp(argv[0], "save")))
		return usage_error("record needs save, stream or rearm");
	if (keywords_parse(argc - 1, argv + 1, job.stream ? KEYWORDS(&job.timeout) : NO_KEYWORDS,
			   rearm ? NULL : &job.path))
		return EXIT_USAGE;
	if (!rearm && !job.path)
		return usage_error("the FILE to write is missing");

	status = target_open(&job.target);
	if (status)
		return status;
	if (!rearm)
		status = deliver(&job);
	else if (utra_recorder_rearm(job.target.utra, job.target.id))
		status = target_fail(&job.target, "rearm the recorder of");
	target_close(&job.target);
	return status;
}

COMMAND(record,
	.summary = "Save or stream the flight recorder",
	.usage = "utractl record save FILE\n"
		 "utractl record stream FILE [timeout SECONDS]\n"
		 "utractl record rearm\n",
	.help = "The recorder always holds the last seconds, and freezes on radio link failure\n"
		"until it is rearmed. save writes what it holds; stream goes on until it is\n"
		"interrupted. FILE may be - for stdout. 'utra-sim replay FILE' checks the result.\n"
		"\nExamples:\n"
		"  utractl record save failure.rec\n"
		"  utractl record stream - | ssh laptop 'cat > drive.rec'\n",
	.run = cmd_record);
