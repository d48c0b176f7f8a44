/* SPDX-License-Identifier: GPL-2.0-only */
/* Tracepoints, for perf and trace-cmd. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM utra

#if !defined(UTRA_CORE_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define UTRA_CORE_TRACE_H

#include <linux/tracepoint.h>
#include <utra_hw.h>

TRACE_EVENT(utra_slot,
	    TP_PROTO(u32 dev_id, const struct utra_hw_command *cmd),
	    TP_ARGS(dev_id, cmd),
	    TP_STRUCT__entry(__field(u32, dev_id)
			     __field(u32, slot)
			     __field(s32, dpcch_power)
			     __field(s32, total_power)
			     __field(u16, flags)
			     __field(u8, why_on)
			     __field(u8, why_step)),
	    TP_fast_assign(__entry->dev_id = dev_id;
			   __entry->slot = le32_to_cpu(cmd->slot);
			   __entry->dpcch_power = le32_to_cpu(cmd->dpcch_power);
			   __entry->total_power = le32_to_cpu(cmd->total_power);
			   __entry->flags = le16_to_cpu(cmd->flags);
			   __entry->why_on = cmd->why_on;
			   __entry->why_step = cmd->why_step;),
	    TP_printk("utra%u slot=%u flags=%#x dpcch_mdbm=%d total_mdbm=%d why_on=%#x why_step=%#x",
		      __entry->dev_id, __entry->slot, __entry->flags, __entry->dpcch_power,
		      __entry->total_power, __entry->why_on, __entry->why_step));

TRACE_EVENT(utra_event,
	    TP_PROTO(u32 dev_id, const struct utra_hw_event *event),
	    TP_ARGS(dev_id, event),
	    TP_STRUCT__entry(__field(u32, dev_id)
			     __field(u16, frame)
			     __field(s16, value)
			     __field(u8, slot)
			     __field(u8, type)
			     __field(u8, cause)
			     __field(u8, index)),
	    TP_fast_assign(__entry->dev_id = dev_id;
			   __entry->frame = le16_to_cpu(event->frame);
			   __entry->value = le16_to_cpu(event->value);
			   __entry->slot = event->slot;
			   __entry->type = event->type;
			   __entry->cause = event->cause;
			   __entry->index = event->index;),
	    TP_printk("utra%u frame=%u slot=%u type=%u cause=%u index=%u value=%d", __entry->dev_id,
		      __entry->frame, __entry->slot, __entry->type, __entry->cause, __entry->index,
		      __entry->value));

TRACE_EVENT(utra_commit,
	    TP_PROTO(u32 dev_id, u32 generation, int activation_cfn),
	    TP_ARGS(dev_id, generation, activation_cfn),
	    TP_STRUCT__entry(__field(u32, dev_id)
			     __field(u32, generation)
			     __field(int, activation_cfn)),
	    TP_fast_assign(__entry->dev_id = dev_id;
			   __entry->generation = generation;
			   __entry->activation_cfn = activation_cfn;),
	    TP_printk("utra%u generation=%u activation_cfn=%d", __entry->dev_id,
		      __entry->generation, __entry->activation_cfn));

#endif /* UTRA_CORE_TRACE_H */

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH core
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
