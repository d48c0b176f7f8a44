// SPDX-License-Identifier: GPL-2.0-only
/* The HS-DSCH cells: HS-SCCH subframes and CPICH quality in, the HS-DPCCH out. */
#include "sim/hs_rx.h"
#include "sim/topic.h"

#define DEFAULT_CPICH_SINR	(-700)
#define EMPTY			(-1)
/* The precoding weights that the stimulus does not name are this much worse. */
#define OTHER_WEIGHTS		300
/* In the value of an hs column, above the first block's CRC */
#define BLOCK_FLAGS(flags)	((flags) << 8)
#define TWO_BLOCKS		BLOCK_FLAGS(UTRA_HW_RX_TWO_BLOCKS)
#define SECOND_GOOD		(TWO_BLOCKS | BLOCK_FLAGS(UTRA_HW_RX_SECOND_GOOD))

enum {
	HS,
	ORDER = HS + UTRA_HW_HS_CELLS, ORDER_CELLS, ORDER_ACCESS,
	ORDER_FROM, CHANNEL, SCCH_CRC, CODES, MODULATION, PROCESS, CRC_DELAY, KIND,
	TARGET_ORDER, PAGED, MIMO_PCI, MIMO_SINGLE, MIMO_PRIMARY, MIMO_SECONDARY,
	CPICH_SINR,
};

enum { TYPE_1, BLIND, TYPE_2, BCCH };

static const struct utra_name hs_words[] = {
	{ UTRA_HW_CRC_GOOD, "ack" }, { UTRA_HW_CRC_BAD, "nack" },
	{ UTRA_HW_CRC_GOOD | SECOND_GOOD, "ack+ack" },
	{ UTRA_HW_CRC_GOOD | TWO_BLOCKS, "ack+nack" },
	{ UTRA_HW_CRC_BAD | SECOND_GOOD, "nack+ack" },
	{ UTRA_HW_CRC_BAD | TWO_BLOCKS, "nack+nack" },
	{ }
};

static const struct utra_name kind_words[] = {
	{ TYPE_1, "normal" }, { BLIND, "blind" }, { TYPE_2, "retransmission" }, { BCCH, "bcch" },
	{ }
};

static const struct utra_name order_words[] = {
	{ 0, "none" },
	{ UTRA_HW_ORDER_DRX, "drx" },
	{ UTRA_HW_ORDER_DTX, "dtx" },
	{ UTRA_HW_ORDER_DTX | UTRA_HW_ORDER_DRX, "dtx+drx" },
	{ }
};

static const struct utra_name crc_words[] = { { 0, "good" }, { 1, "bad" }, { } };

static const struct utra_name modulation_words[] = {
	{ UTRA_HW_QPSK, "qpsk" }, { UTRA_HW_16QAM, "16qam" }, { UTRA_HW_64QAM, "64qam" }, { }
};

/* Columns PREFIX1 to PREFIX7 */
#define SECONDARY_INPUTS(prefix, ...) \
	{ prefix "1", __VA_ARGS__ }, { prefix "2", __VA_ARGS__ }, { prefix "3", __VA_ARGS__ }, \
	{ prefix "4", __VA_ARGS__ }, { prefix "5", __VA_ARGS__ }, { prefix "6", __VA_ARGS__ }, \
	{ prefix "7", __VA_ARGS__ }
#define SINR	"dB", sim_level_words, -10000, 10000, 2

static const struct sim_input inputs[] = {
	[HS] = { "hs", "data in the first HS-SCCH subframe that starts in or after this row",
		 .words = hs_words },
	SECONDARY_INPUTS("hs", "as hs, in this secondary cell", .words = hs_words),
	[ORDER] = { "order", "an order in that subframe: what is to be active, or its bits",
		    .words = order_words, .max = 7 },
	[ORDER_CELLS] = { "order_cells",
			  "an order for cells: bit n activates cell n, bit 0 the secondary uplink",
			  .max = 255 },
	[ORDER_ACCESS] = { "order_access", "1: an order for Node-B-triggered HS-DPCCH", .max = 1 },
	[ORDER_FROM] = { "order_from", "the cell that sends the order",
			 .max = UTRA_HW_HS_CELLS - 1 },
	[CHANNEL] = { "scch_channel", "its position in the HS-SCCH set",
		      .max = UTRA_HW_SCCHS - 1 },
	[SCCH_CRC] = { "scch_crc", "the HS-SCCH's own CRC", .words = crc_words },
	[CODES] = { "hs_codes", "number of HS-PDSCHs", .min = 1, .max = 15 },
	[MODULATION] = { "hs_modulation", "their modulation", .words = modulation_words },
	[PROCESS] = { "hs_process", "HARQ process", .max = 15 },
	[CRC_DELAY] = { "crc_delay", "reports by which the block's CRC is late", .max = 6 },
	[KIND] = { "hs_kind", "how the serving cell's block is announced", .words = kind_words },
	[TARGET_ORDER] = { "target_order", "1: this report has the target cell's order", .max = 1 },
	[PAGED] = { "paged", "1: the next paging occasion has the terminal's indicator", .max = 1 },
	[MIMO_PCI] = { "mimo_pci", "the best precoding weight of the MIMO cells; a level",
		       .max = UTRA_HW_PCIS - 1 },
	[MIMO_SINGLE] = { "mimo_single", "SINR of a lone stream with that weight; a level", SINR },
	[MIMO_PRIMARY] = { "mimo_primary", "its SINR as one of two streams; a level", SINR },
	[MIMO_SECONDARY] = { "mimo_secondary", "the other stream's; a level", SINR },
	[CPICH_SINR] = { "cpich_sinr", "CPICH chip energy over noise and interference; a level",
			 SINR },
	SECONDARY_INPUTS("cpich_sinr", "as cpich_sinr, which it follows until it is given", SINR),
	{ }
};

/* How many of the columns @first to @last have a cell in the row just read */
static unsigned int given(const struct sim_series *series, u32 row, int first, int last)
{
	unsigned int count = 0;

	for (int i = first; i <= last; i++)
		count += sim_series_has(&series[i], row);
	return count;
}

static const char *check(const struct sim_series *series, u32 row)
{
	const struct sim_series *from = &series[ORDER_FROM];
	unsigned int orders = given(series, row, ORDER, ORDER_ACCESS);
	bool data = given(series, row, HS, ORDER - 1), moved = sim_series_has(from, row);
	int cell = moved ? from->sample[from->count - 1].value : 0;

	if (orders > 1)
		return "a row takes only one of order, order_cells and order_access";
	if (orders && sim_series_has(&series[HS + cell], row))
		return "an HS-SCCH subframe cannot carry both hs and an order";
	if (moved && !orders)
		return "order_from needs an order in its row";
	if (!data && !orders && given(series, row, CHANNEL, SCCH_CRC))
		return "scch_channel and scch_crc need an hs or an order in their row";
	if (!data && given(series, row, CODES, CRC_DELAY))
		return "hs_codes, hs_modulation, hs_process and crc_delay need an hs in their row";
	if (sim_series_has(&series[KIND], row) && !sim_series_has(&series[HS], row))
		return "hs_kind needs an hs in its row";
	return NULL;
}

struct hsdpa {
	struct sim_hs_rx rx;
	/* What the @waiting cells send in the next subframe; a later row replaces it. */
	struct sim_hs_subframe next[UTRA_HW_HS_CELLS];
	u8 waiting;
	bool target_monitored;
	bool paged;
};

static s32 value(const struct sim_play *p, int column, s32 otherwise)
{
	return sim_series_value(&p->series[column], p->row, otherwise);
}

static s32 level(const struct sim_play *p, int column, s32 otherwise)
{
	return sim_series_level(&p->series[column], p->row, otherwise);
}

static struct sim_hs_subframe *schedule(const struct sim_play *p, unsigned int cell)
{
	struct hsdpa *hs = p->state;

	hs->waiting |= BIT(cell);
	hs->next[cell] = (struct sim_hs_subframe){
		.channel = value(p, CHANNEL, 0), .scch_bad = value(p, SCCH_CRC, 0),
	};
	return &hs->next[cell];
}

static void schedule_data(const struct sim_play *p, unsigned int cell, s32 blocks)
{
	struct sim_hs_subframe *sf = schedule(p, cell);
	int kind = cell ? TYPE_1 : value(p, KIND, TYPE_1);

	sf->codes = value(p, CODES, 1);
	sf->modulation = value(p, MODULATION, UTRA_HW_QPSK);
	sf->process = value(p, PROCESS, 0);
	sf->crc_delay = value(p, CRC_DELAY, 0);
	sf->crc = blocks % BLOCK_FLAGS(1);
	sf->flags = blocks / BLOCK_FLAGS(1) | (kind == TYPE_2 ? UTRA_HW_RX_TYPE_2 : 0) |
		    (kind == BCCH ? UTRA_HW_RX_BCCH : 0);
	sf->blind = kind == BLIND;
}

static void schedule_order(const struct sim_play *p, enum utra_hw_order type, s32 bits)
{
	struct sim_hs_subframe *sf;

	if (bits == EMPTY)
		return;
	sf = schedule(p, value(p, ORDER_FROM, 0));
	sf->order = type;
	sf->order_bits = bits;
}

static void report_streams(const struct sim_play *p, struct utra_hw_hs_streams *streams, s32 cpich)
{
	s32 single = level(p, MIMO_SINGLE, cpich), best = level(p, MIMO_PCI, 0);
	s32 primary = level(p, MIMO_PRIMARY, UTRA_HW_NO_LEVEL);
	s32 secondary = level(p, MIMO_SECONDARY, primary);
	s32 lone = max_t(s32, single - OTHER_WEIGHTS, UTRA_HW_NO_LEVEL);
	s32 paired = max_t(s32, min_t(s32, primary, secondary) - OTHER_WEIGHTS, UTRA_HW_NO_LEVEL);

	for (int pci = 0; pci < UTRA_HW_PCIS; pci++) {
		streams->single[pci] = cpu_to_le16(pci == best ? single : lone);
		streams->dual[pci] = cpu_to_le16(paired);
	}
	streams->dual[best] = cpu_to_le16(primary);
	streams->dual[UTRA_HW_PCIS - 1 - best] = cpu_to_le16(secondary);
	p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_HS_MIMO);
}

static void report(const struct sim_play *p)
{
	s32 serving = level(p, CPICH_SINR, DEFAULT_CPICH_SINR);
	struct utra_hw_hs_rx *first = &p->in->report.hs.rx[0];
	struct hsdpa *hs = p->state;

	/* Before the first command it measures every cell of the setup. */
	for (unsigned int n = 0; n < UTRA_HW_HS_CELLS && (!n || p->setup->hs.cell[n].scchs); n++) {
		s32 sinr = level(p, CPICH_SINR + n, serving);

		if (n && p->out->command.hs.cells && !(p->out->command.hs.cells & BIT(n)))
			sinr = UTRA_HW_NO_LEVEL;
		else
			sim_hs_report_sinr(p->in, n, sinr);
		if (p->setup->hs.cell[n].flags & UTRA_HW_HS_CELL_MIMO)
			report_streams(p, &p->in->hs_mimo.cell[n], sinr);
	}
	sim_hs_rx_report(&hs->rx, p->number, p->in);

	if (value(p, TARGET_ORDER, 0) && hs->target_monitored)
		first->flags |= UTRA_HW_RX_TARGET_ORDER;
	hs->paged |= value(p, PAGED, 0);
	if (hs->paged && sim_hs_paging_occasion(p->setup, p->number)) {
		first->flags |= UTRA_HW_RX_PAGED;
		hs->paged = false;
	}
}

static void command(const struct sim_play *p)
{
	struct hsdpa *hs = p->state;
	int offset = sim_hs_rx_command(&hs->rx, p->setup, p->number, p->out);

	for (unsigned int n = 0; n < UTRA_HW_HS_CELLS; n++) {
		if (value(p, HS + n, 0))
			schedule_data(p, n, value(p, HS + n, 0));
	}
	schedule_order(p, UTRA_HW_ORDER_CPC, value(p, ORDER, EMPTY));
	schedule_order(p, UTRA_HW_ORDER_CELLS, value(p, ORDER_CELLS, EMPTY));
	schedule_order(p, UTRA_HW_ORDER_HS_DPCCH, value(p, ORDER_ACCESS, 0) ? 0 : EMPTY);

	if (!(le16_to_cpu(p->setup->flags) & UTRA_HW_SETUP_HSDPA))
		hs->waiting = 0;
	if (offset < 0)
		return;
	hs->target_monitored = p->out->command.hs.cell[0].monitor & UTRA_HW_MONITOR_TARGET;
	for (; hs->waiting; hs->waiting &= hs->waiting - 1)
		sim_hs_rx_receive(&hs->rx, __ffs(hs->waiting), p->out,
				  &hs->next[__ffs(hs->waiting)]);
}

static void write_a_hs(struct sim_trace *t, const struct sim_row *row, int arg)
{
	u32 before = le32_to_cpu(row->cmd->a_hs[0]), after = le32_to_cpu(row->cmd->a_hs[1]);

	if (sim_row_sends(row))
		sim_cell_amplitude(t, max_t(u32, before, after));
}

enum { HARQ, CQI, SCCH_SET, PCI };

/* What @cmd has for a column, or NULL; a number is printed into @text. */
static const char *field(const struct utra_hw_hs_cell_command *cmd, int column, char text[4])
{
	static const char *const answers[] = {
		[UTRA_HW_HARQ_ACK] = "ACK", "NACK", "PRE", "POST",
		"ACK+ACK", "ACK+NACK", "NACK+ACK", "NACK+NACK",
	};
	u8 number = cmd->monitor & UTRA_HW_MONITOR_SET;

	if (column == HARQ)
		return cmd->harq < ARRAY_SIZE(answers) ? answers[cmd->harq] : NULL;
	if (column == SCCH_SET ? !number : !(cmd->flags & UTRA_HW_HS_CQI))
		return NULL;
	if (column != SCCH_SET)
		number = column == CQI ? cmd->cqi : cmd->flags >> UTRA_HW_HS_PCI_SHIFT;
	snprintf(text, 4, "%u", number);
	return text;
}

static void write_serving(struct sim_trace *t, const struct sim_row *row, int column)
{
	char number[4];
	const char *text = field(&row->cmd->hs.cell[0], column, number);

	if (text)
		sim_cell_text(t, text);
}

/* Appends CELL:VALUE for each of @cells that has one. */
static void write_cells(struct sim_trace *t, const struct sim_row *row, unsigned int cells,
			int column)
{
	for (; cells; cells &= cells - 1) {
		const struct utra_hw_hs_cell_command *cmd = sim_hs_command(row->out, __ffs(cells));
		char number[4], label[] = { '0' + __ffs(cells), ':', '\0' };
		const char *text = field(cmd, column, number);

		if (!text)
			continue;
		sim_cell_word(t, label);
		if (column == PCI)
			sim_cell_text(t, cmd->flags & UTRA_HW_HS_TYPE_A ? "A" : "B");
		sim_cell_text(t, text);
	}
}

/* The cells of the setup that have all of @flags */
static unsigned int cells_with(const struct sim_row *row, u8 flags)
{
	unsigned int cells = 0;

	for (unsigned int n = 0; n < UTRA_HW_HS_CELLS && row->setup->hs.cell[n].scchs; n++)
		cells |= ((row->setup->hs.cell[n].flags & flags) == flags) << n;
	return cells;
}

static void write_secondary(struct sim_trace *t, const struct sim_row *row, int column)
{
	write_cells(t, row, cells_with(row, 0) & ~BIT(0), column);
}

static void write_pci(struct sim_trace *t, const struct sim_row *row, int arg)
{
	write_cells(t, row, cells_with(row, UTRA_HW_HS_CELL_MIMO), PCI);
}

static void write_monitor(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, !!(row->cmd->hs.cell[0].monitor & UTRA_HW_MONITOR_SET));
}

static void write_active(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (row->setup->hs.cell[1].scchs && row->cmd->hs.cells)
		sim_cell_int(t, row->cmd->hs.cells);
}

static void write_also(struct sim_trace *t, const struct sim_row *row, int arg)
{
	const struct utra_hw_hs_cell_command *cmd = &row->cmd->hs.cell[0];

	if (cmd->monitor & UTRA_HW_MONITOR_BCCH)
		sim_cell_word(t, "bcch");
	if (cmd->monitor & UTRA_HW_MONITOR_TARGET)
		sim_cell_word(t, "target");
	if (cmd->flags & UTRA_HW_HS_BLIND)
		sim_cell_word(t, "blind");
}

static void write_second_code(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (row->cmd->hs.second_code)
		sim_cell_int(t, 1);
}

static const struct sim_trace_column columns[] = {
	{ "a_hs", write_a_hs },
	{ "harq", write_serving, HARQ },
	{ "cqi", write_serving, CQI },
	{ "monitor", write_monitor },
	{ "scch_set", write_serving, SCCH_SET },
	{ "hs_also", write_also },
	{ "hs_cells", write_active },
	{ "harq_secondary", write_secondary, HARQ },
	{ "cqi_secondary", write_secondary, CQI },
	{ "scch_secondary", write_secondary, SCCH_SET },
	{ "pci", write_pci },
	{ "hs_dpcch2", write_second_code },
	{ }
};

static const struct sim_topic hsdpa = {
	.name = "hsdpa",
	.order = 300,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.check = check,
	.state_size = sizeof(struct hsdpa),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(hsdpa);
