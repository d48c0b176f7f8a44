/* SPDX-License-Identifier: GPL-2.0-only */
/* The tables that map information elements to parameters, and their interpreter. */
#ifndef UTRACTL_RRC_RULE_H
#define UTRACTL_RRC_RULE_H

#include "state.h"

/**
 * struct rrc_import - the work on one message
 * @state: a copy, which is kept only if the whole message is good
 * @old: the state before the message
 * @params: what rules write to: the terminal's stored values, or the cell's
 * @tfcs: the TFCS that rules write to
 * @message: the message, unwrapped
 * @index: the instance of a numbered section (a link, a gap sequence) that rules write to
 * @hard_handover: the message's list of links replaces the active set
 * @note: something to tell of a message that is used, or NULL
 * @error: why the message cannot be used, or empty
 */
struct rrc_import {
	struct rrc_state *state;
	const struct rrc_state *old;
	struct utra_params *params;
	struct rrc_tfc *tfcs;
	struct ie *message;
	unsigned int index;
	bool hard_handover;
	const char *note;
	char error[200];
};

/**
 * struct rrc_rule - a row of a table; rows act in their order
 * @path: the row acts on every element at this path in the table's own; "" is that itself
 * @act: what it does; NULL ends the table
 * @rules: a table for the element's content
 * @call: a function for an element that takes more than a key
 * @section: UTRA_A_SECTION_*
 * @key: the attribute within the section
 * @scale: the key's value, in the unit of struct utra_params, is @scale times the number ...
 * @base: ... plus this
 */
struct rrc_rule {
	const char *path;
	void (*act)(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
	const struct rrc_rule *rules;
	void (*call)(struct rrc_import *import, struct ie *ie);
	u16 section;
	u16 key;
	int scale;
	int base;
};

#define RULE_KEY(path_, act_, SECTION, KEY, scale_, base_) \
	{ .path = path_, .act = act_, .section = UTRA_A_SECTION_##SECTION, \
	  .key = UTRA_A_##SECTION##_##KEY, .scale = scale_, .base = base_ }

/* The key takes the element's value, ... */
#define SCALED(path, SECTION, KEY, scale, base) \
	RULE_KEY(path, rrc_act_value, SECTION, KEY, scale, base)
#define VALUE(path, SECTION, KEY)	SCALED(path, SECTION, KEY, 1, 0)
/* ... a constant, if the element is there, ... */
#define SET(path, SECTION, KEY, value)	SCALED(path, SECTION, KEY, 0, value)
/* ... the number in the name of its value (20 for sub-frames-20), ... */
#define NAMED(path, SECTION, KEY)	RULE_KEY(path, rrc_act_named, SECTION, KEY, 1, 0)
/* ... the values of all the leaves in it, ... */
#define LIST(path, SECTION, KEY)	RULE_KEY(path, rrc_act_list, SECTION, KEY, 1, 0)
/* ... or its default: this goes before a row whose element does not last when left out. */
#define RESET(path, SECTION, KEY)	RULE_KEY(path, rrc_act_reset, SECTION, KEY, 0, 0)

#define TABLE(path_, rules_)	{ .path = path_, .act = rrc_act_table, .rules = rules_ }
#define CALL(path_, call_)	{ .path = path_, .act = rrc_act_call, .call = call_ }
/* The element is not for layer 1. What no row names is reported as not handled. */
#define HIGHER_LAYER(path_)	{ .path = path_, .act = rrc_act_dismiss }
/* The element's first value (off, none) asks for nothing; any other is not handled. */
#define UNLESS_ZERO(path_)	{ .path = path_, .act = rrc_act_unless_zero }

void rrc_act_value(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_named(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_list(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_reset(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_table(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_call(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_dismiss(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);
void rrc_act_unless_zero(struct rrc_import *import, const struct rrc_rule *rule, struct ie *ie);

void rrc_apply_rules(struct rrc_import *import, const struct rrc_rule *rules, struct ie *scope);

/* Refuses the message. The first reason is kept. */
void rrc_refuse(struct rrc_import *import, const char *format, ...)
	__attribute__((format(printf, 2, 3)));
void rrc_refuse_tdd(struct rrc_import *import, struct ie *ie);

/* The value at @path. If it is missing or not @min to @max, refuses and returns @min. */
int rrc_need(struct rrc_import *import, struct ie *scope, const char *path, int min, int max);

/* In format.c. A set with a dynamic TTI gives false. */
bool rrc_read_format_set(struct rrc_import *import, struct ie *set, struct rrc_dch *dch);
int rrc_read_size(struct rrc_import *import, struct ie *size);
/* Adds a combination, whose gain factors are in @item or else as in @tfc, to import->tfcs. */
void rrc_add_tfc(struct rrc_import *import, struct ie *item, struct rrc_tfc *tfc);

/* Each applies to an element that stands in several places. */
extern const struct rrc_rule rrc_tfcs_rules[];
extern const struct rrc_rule rrc_power_control_rules[];
extern const struct rrc_rule rrc_feedback_rules[];
extern const struct rrc_rule rrc_harq_rules[];
extern const struct rrc_rule rrc_e_dpcch_rules[];
extern const struct rrc_rule rrc_e_dpdch_rules[];
extern const struct rrc_rule rrc_link_diversity_rules[];
extern const struct rrc_rule rrc_preconfigured_dpch_rules[];
extern const struct rrc_rule rrc_prach_rules[];
extern const struct rrc_rule rrc_edch_preamble_rules[];
extern const struct rrc_rule rrc_ccch_format_rules[];

/* Each applies to a whole message, and has a file of its name. */
extern const struct rrc_rule rrc_transport_rules[];
extern const struct rrc_rule rrc_dpch_rules[];
extern const struct rrc_rule rrc_link_rules[];
extern const struct rrc_rule rrc_hspa_rules[];
extern const struct rrc_rule rrc_cpc_rules[];
extern const struct rrc_rule rrc_gap_rules[];
extern const struct rrc_rule rrc_diversity_rules[];
extern const struct rrc_rule rrc_multicell_rules[];
extern const struct rrc_rule rrc_secondary_uplink_rules[];

/* In broadcast.c */
extern const struct rrc_rule rrc_sib5_rules[];
extern const struct rrc_rule rrc_sib7_rules[];

/* In identity.c: for every downlink message, and for those that the terminal sends on the CCCH */
extern const struct rrc_rule rrc_addressee_rules[];
extern const struct rrc_rule rrc_sender_rules[];

enum rrc_role {
	RRC_ORDER,	/* the network changes the terminal's state */
	RRC_FAILURE,	/* the terminal says that it could not follow an order */
	RRC_UPLINK,
	RRC_BROADCAST,
};

/* @failure names the answer with which the terminal goes back to the state before the message. */
struct rrc_message {
	const char *name;
	const struct rrc_rule *rules;
	enum rrc_role role;
	const char *failure;
};

/* The message or system information block that @ie is, or NULL */
const struct rrc_message *rrc_message_of(const struct ie *ie);

#endif /* UTRACTL_RRC_RULE_H */
