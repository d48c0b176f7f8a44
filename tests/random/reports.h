/* SPDX-License-Identifier: GPL-2.0-only */
/* Random slot reports, with every extension and every kind of request. */
#ifndef RANDOM_REPORTS_H
#define RANDOM_REPORTS_H

#include "dice.h"
#include "l1/engine.h"

/**
 * struct weather - what a stretch of reports is like
 * @dice: for the reports
 * @noise: how much of a report is arbitrary: from 0, nothing, to NOISE_ALL
 * @extensions: those that may be flagged
 * @request_gap: mean slots between requests, or 0 for none
 * @tpc: every link's soft command, or 0 for random ones
 * @good: the downlink's quality is good, whatever the noise
 * @rscp: 0.01 dBm
 */
struct weather {
	struct dice dice;
	u8 noise;
	u16 extensions;
	u8 request_gap;
	s8 tpc;
	bool good;
	s16 rscp;
};

#define NOISE_ALL	4

void random_weather(struct dice *dice, struct weather *weather);

/* Overwrites a report, or a zeroed @in, with that of slot @number. The host's requests stay. */
void random_report(struct weather *weather, u32 number, struct utra_input *in);

/* One that has a fair chance of being accepted in frame @cfn */
void random_request(struct dice *dice, u8 cfn, struct utra_hw_request *request);

#endif /* RANDOM_REPORTS_H */
