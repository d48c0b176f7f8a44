// SPDX-License-Identifier: GPL-2.0-only
/* An accelerator that the test plays itself. */
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "accel.h"

#define IVSHMEM_MODALIAS	"pci:v00001AF4d00001110"
/* Registers, as indices of 32-bit words */
#define IVSHMEM_POSITION	2
#define IVSHMEM_DOORBELL	3
#define IVSHMEM_REGISTERS_SIZE	256
/* The same in an entry of the MSI-X table */
#define MSIX_ADDRESS		0
#define MSIX_DATA		2

/* Only a failure waits this long, in seconds. */
#define PATIENCE		20

static bool is_ivshmem(const char *modalias)
{
	char text[sizeof(IVSHMEM_MODALIAS)] = "";
	FILE *file = fopen(modalias, "r");
	bool match;

	if (!file)
		return false;
	match = fgets(text, sizeof(text), file) && !strcmp(text, IVSHMEM_MODALIAS);
	fclose(file);
	return match;
}

static bool find_address(struct accel *accel, unsigned int n)
{
	glob_t found;

	if (glob("/sys/bus/pci/devices/*/modalias", 0, NULL, &found))
		return false;
	for (size_t i = 0; i < found.gl_pathc && !*accel->address; i++)
		if (is_ivshmem(found.gl_pathv[i]) && !n--)
			snprintf(accel->address, sizeof(accel->address), "%s",
				 basename(dirname(found.gl_pathv[i])));
	globfree(&found);
	return *accel->address;
}

/* Small BARs may share a page, and a mapping starts where the page does. */
static size_t offset_in_page(const struct accel *accel, int bar)
{
	char path[80], line[80] = "";
	FILE *file;

	snprintf(path, sizeof(path), "/sys/bus/pci/devices/%s/resource", accel->address);
	file = fopen(path, "r");
	if (!file)
		return 0;
	while (fgets(line, sizeof(line), file) && bar)
		bar--;
	fclose(file);
	return strtoull(line, NULL, 16) % getpagesize();
}

static void *map_bar(const struct accel *accel, int bar, size_t size)
{
	char path[80], *memory;
	int fd;

	snprintf(path, sizeof(path), "/sys/bus/pci/devices/%s/resource%d", accel->address, bar);
	fd = open(path, O_RDWR);
	memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (memory == MAP_FAILED)
		perror(path);
	else
		memory += offset_in_page(accel, bar);
	close(fd);
	return memory;
}

static int write_address(const struct accel *accel, const char *path)
{
	int fd = open(path, O_WRONLY);
	int err;

	if (fd < 0)
		return -errno;
	err = write(fd, accel->address, strlen(accel->address)) < 0 ? -errno : 0;
	close(fd);
	return err;
}

int accel_bind(const struct accel *accel)
{
	return write_address(accel, "/sys/bus/pci/drivers/utra/bind");
}

int accel_unbind(const struct accel *accel)
{
	return write_address(accel, "/sys/bus/pci/drivers/utra/unbind");
}

bool accel_open(struct accel *accel, unsigned int n)
{
	*accel = (struct accel){};
	if (!find_address(accel, n)) {
		fprintf(stderr, "# no ivshmem device %u: see utra-vm --blank-ivshmem\n", n);
		return false;
	}
	accel_unbind(accel);
	accel->registers = map_bar(accel, 0, IVSHMEM_REGISTERS_SIZE);
	accel->mailbox = map_bar(accel, 2, UTRA_HW_SIZE);
	if (accel->registers == MAP_FAILED || accel->mailbox == MAP_FAILED)
		return false;
	sim_mailbox_init(accel->mailbox, UTRA_HW_CAP_FDD, BOARD_MAX_POWER);
	return true;
}

bool accel_shortcut(struct accel *accel)
{
	const size_t page_size = getpagesize();
	u32 *entry = map_bar(accel, 1, page_size);
	u32 address;
	char *page;
	int memory;

	if (entry == MAP_FAILED)
		return false;
	address = __atomic_load_n(&entry[MSIX_ADDRESS], __ATOMIC_RELAXED);
	accel->msi_data = __atomic_load_n(&entry[MSIX_DATA], __ATOMIC_RELAXED);
	munmap(entry, page_size);

	memory = open("/dev/mem", O_RDWR | O_SYNC);
	page = mmap(NULL, page_size, PROT_READ | PROT_WRITE, MAP_SHARED, memory,
		    address - address % page_size);
	close(memory);
	if (page != MAP_FAILED)
		accel->msi = (u32 *)(page + address % page_size);
	/* cppcheck-suppress memleak */
	return accel->msi;
}

void accel_interrupt(const struct accel *accel)
{
	u32 self;

	__atomic_thread_fence(__ATOMIC_SEQ_CST);
	if (accel->msi) {
		__atomic_store_n(accel->msi, accel->msi_data, __ATOMIC_RELAXED);
		return;
	}
	self = __atomic_load_n(&accel->registers[IVSHMEM_POSITION], __ATOMIC_RELAXED);
	__atomic_store_n(&accel->registers[IVSHMEM_DOORBELL], self << 16, __ATOMIC_RELAXED);
}

void accel_report(struct accel *accel, struct utra_input *in)
{
	*in = (struct utra_input){};
	sim_report_init(in, accel->next++);
	in->report.late = accel->late;
	in->report.tpc[0] = accel->tpc;
	in->report.sir = cpu_to_le16(1000);
	in->report.rscp = cpu_to_le16(-8000);
	in->report.tpc_error = 0;
}

bool accel_exchange(struct accel *accel, const struct utra_input *in)
{
	time_t start = time(NULL);

	sim_mailbox_post(accel->mailbox, in);
	accel_interrupt(accel);
	while (!sim_mailbox_fetch(accel->mailbox, le32_to_cpu(in->report.slot), &accel->out)) {
		if (!sim_mailbox_running(accel->mailbox) || time(NULL) - start > PATIENCE ||
		    __atomic_load_n(&accel->halt, __ATOMIC_RELAXED))
			return false;
		/* An idle guest leaves the host's CPU to the thread that delivers interrupts. */
		usleep(1);
	}
	return true;
}

bool accel_step(struct accel *accel, unsigned int count)
{
	struct utra_input in;

	while (count--) {
		accel_report(accel, &in);
		if (!accel_exchange(accel, &in))
			return false;
	}
	return true;
}

bool accel_step_refused(struct accel *accel, int count)
{
	const struct utra_hw_request request = { .type = UTRA_REQUEST_EDCH };
	struct utra_input in;

	accel_report(accel, &in);
	while (count--)
		sim_report_request(&in, &request);
	return accel_exchange(accel, &in);
}

static void *run_slots(void *argument)
{
	struct accel *accel = argument;

	while (!__atomic_load_n(&accel->halt, __ATOMIC_RELAXED)) {
		if (!sim_mailbox_running(accel->mailbox) || !accel_step(accel, 1)) {
			usleep(1000);
			continue;
		}
		if (accel->check && !accel->check(accel))
			accel->rejected++;
		__atomic_add_fetch(&accel->answered, 1, __ATOMIC_RELAXED);
	}
	return NULL;
}

bool accel_run(struct accel *accel)
{
	return !pthread_create(&accel->thread, NULL, run_slots, accel);
}

static unsigned int accel_answered(const struct accel *accel)
{
	return __atomic_load_n(&accel->answered, __ATOMIC_RELAXED);
}

bool accel_await(const struct accel *accel, unsigned int slots)
{
	unsigned int goal = accel_answered(accel) + slots;
	time_t start = time(NULL);

	while (accel_answered(accel) < goal) {
		if (time(NULL) - start > PATIENCE)
			return false;
		usleep(1000);
	}
	return true;
}

void accel_halt(struct accel *accel)
{
	__atomic_store_n(&accel->halt, true, __ATOMIC_RELAXED);
	pthread_join(accel->thread, NULL);
	accel->halt = false;
}

const struct utra_hw_setup *accel_setup(const struct accel *accel)
{
	return sim_mailbox_setup(accel->mailbox,
				 !!(le16_to_cpu(accel->out.command.flags) & UTRA_HW_CMD_BANK));
}
