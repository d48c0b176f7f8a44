/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * libutra: configure and watch the devices of the utra kernel module.
 *
 * Errors. A function that fails returns -1 or NULL and sets errno. Where the
 * kernel refused, utra_error_message() gives its words.
 *
 * Threads. An object may be used by one thread at a time. Different objects are
 * independent, and the library has no global state.
 *
 * Numbers. Sections, keys, status fields, counters, events and requests have
 * the numbers of utra_netlink.h. Values are integers, scaled as noted there.
 * Whatever goes by number also works for what a newer module has added.
 *
 * Every _free() and _close() function accepts NULL and leaves errno alone.
 */
#ifndef LIBUTRA_H
#define LIBUTRA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <utra_netlink.h>

#ifdef __cplusplus
extern "C" {
#endif

struct utra;
struct utra_config;
struct utra_device_info;
struct utra_device_list;
struct utra_mac_request;
struct utra_monitor;
struct utra_notice;
struct utra_values;

/* The library's release, such as "0.1.0" */
const char *utra_version(void);

/*
 * Connections
 */

/* Connects to the module. Fails with ENOENT if that is not loaded. */
struct utra *utra_open(void);
void utra_close(struct utra *utra);

/*
 * Why the last call on @utra failed: the kernel's message or, if it gave none,
 * that of the error number. Valid until the next call on @utra.
 */
const char *utra_error_message(const struct utra *utra);

/*
 * If the last call on @utra failed over a part of a configuration, returns true
 * and that part. *@key is 0 for a section as a whole.
 */
bool utra_error_key(const struct utra *utra, uint32_t *section, uint32_t *index, uint32_t *key);

/*
 * Devices
 */

/* Lists the devices; there may be none. */
struct utra_device_list *utra_device_list_read(struct utra *utra);
void utra_device_list_free(struct utra_device_list *list);
size_t utra_device_list_count(const struct utra_device_list *list);

/* The entry belongs to the list. Fails with ERANGE past the end. */
const struct utra_device_info *utra_device_list_get(const struct utra_device_list *list,
						    size_t position);

/* The number by which other functions take the device: N in utraN */
uint32_t utra_device_info_id(const struct utra_device_info *info);
const char *utra_device_info_name(const struct utra_device_info *info);
/* "pci", "platform" or "hwsim", and the device's name there */
const char *utra_device_info_bus(const struct utra_device_info *info);
const char *utra_device_info_address(const struct utra_device_info *info);
/* UTRA_HW_CAP_* bits of utra_hw.h */
uint32_t utra_device_info_capabilities(const struct utra_device_info *info);
/* The board's power limit, in 0.001 dBm */
int32_t utra_device_info_max_power(const struct utra_device_info *info);
bool utra_device_info_running(const struct utra_device_info *info);

/*
 * Finds the device called @name or, with NULL, the only one. Fails with ENODEV
 * if there is none, and with ENOTUNIQ if there are several.
 */
int utra_device_find(struct utra *utra, const char *name, uint32_t *device);

#define UTRA_START_POWER	(1U << 0)	/* begin in mid-call, at @power */
#define UTRA_START_SEED		(1U << 1)	/* use @seed for the random choices */

/*
 * Starts the slot clock and the procedures. @flags says which of @power, the
 * DPCCH's in 0.001 dBm, and @seed count. Needs CAP_NET_ADMIN.
 */
int utra_device_start(struct utra *utra, uint32_t device, unsigned int flags, int32_t power,
		      uint32_t seed);

/* Turns the transmitter off and stops the slot clock. Needs CAP_NET_ADMIN. */
int utra_device_stop(struct utra *utra, uint32_t device);

/*
 * Configurations
 *
 * A struct utra_config holds changes, or a whole configuration. It is built
 * without a device, and the module checks the values when it is applied. A
 * later call for the same key replaces the earlier one.
 */

struct utra_config *utra_config_new(void);
void utra_config_free(struct utra_config *config);

/*
 * By number: @section is a UTRA_A_SECTION_*, @index its instance or 0, and @key
 * one of its attributes. Setting or unsetting a key adds its section.
 */
int utra_config_add_section(struct utra_config *config, uint32_t section, uint32_t index);
/* Drops the section's earlier changes. Keys set afterwards start from the defaults. */
int utra_config_delete_section(struct utra_config *config, uint32_t section, uint32_t index);
/* Fails with EINVAL for a key that takes a list. */
int utra_config_set_number(struct utra_config *config, uint32_t section, uint32_t index,
			   uint32_t key, int32_t value);
/* A pair is two items. Fails with EINVAL unless the key takes a list and @count is 1 to 32. */
int utra_config_set_list(struct utra_config *config, uint32_t section, uint32_t index,
			 uint32_t key, const uint16_t *items, size_t count);
/* Returns a key to its default. */
int utra_config_unset(struct utra_config *config, uint32_t section, uint32_t index, uint32_t key);

/*
 * By name, as `utractl config show` prints: ("link.1", "frame-offset", "512"),
 * ("dpch", "type", "f-dpch"), ("edch", "reference", "3:11 53:24"). A NULL
 * @value unsets the key, and a NULL @key just adds the section. Fails with
 * ENOENT for an unknown name, and with EINVAL for a malformed value.
 */
int utra_config_set_text(struct utra_config *config, const char *section, const char *key,
			 const char *value);

/* Turns names into numbers; @key_name and @key may be NULL. Fails with ENOENT. */
int utra_config_resolve(const char *section_name, const char *key_name, uint32_t *section,
			uint32_t *index, uint32_t *key);

bool utra_config_has_section(const struct utra_config *config, uint32_t section, uint32_t index);

/*
 * Reads a key's value into @values, one number for a scalar, and returns how
 * many numbers it has. Fails with ENOENT if @config has no value for the key,
 * and with ENOSPC if @size numbers do not hold it.
 */
int utra_config_get(const struct utra_config *config, uint32_t section, uint32_t index,
		    uint32_t key, int32_t *values, size_t size);

/*
 * Walks through @config: names the section (*@key is 0) or key at @position,
 * counted from 0. Returns false past the end.
 */
bool utra_config_entry(const struct utra_config *config, size_t position, uint32_t *section,
		       uint32_t *index, uint32_t *key);

/* The generation that utra_config_read() found; 0 for any other configuration */
uint32_t utra_config_generation(const struct utra_config *config);

/* Reads the configuration last committed. Needs CAP_NET_ADMIN. */
struct utra_config *utra_config_read(struct utra *utra, uint32_t device);

#define UTRA_APPLY_REPLACE	(1U << 0)	/* start from an empty configuration */
#define UTRA_APPLY_DRY_RUN	(1U << 1)	/* validate, and change nothing */

#define UTRA_APPLY_NOW		(-1)

/*
 * Commits @config, all or nothing. It takes effect at the next start of frame
 * @cfn, 0 to 255, or with UTRA_APPLY_NOW at the next frame boundary.
 * @generation, unless NULL, gets the new configuration's number. Fails with
 * EINVAL if a rule is broken, and without UTRA_APPLY_REPLACE with EBUSY while
 * another configuration waits for its CFN. Needs CAP_NET_ADMIN.
 */
int utra_config_apply(struct utra *utra, uint32_t device, const struct utra_config *config,
		      unsigned int flags, int cfn, uint32_t *generation);

/*
 * MAC requests
 */

struct utra_mac_request *utra_mac_request_new(enum utra_request_type type);
void utra_mac_request_free(struct utra_mac_request *request);

/* Sets one of UTRA_A_REQUEST_*. With no CFN the request is for the earliest frame possible. */
int utra_mac_request_set(struct utra_mac_request *request, uint32_t attribute, uint32_t value);

/*
 * Copies the transport block set of a UTRA_REQUEST_RACH; a @size of 0 removes
 * it. Fails with EMSGSIZE for more than 255 bytes.
 */
int utra_mac_request_set_block(struct utra_mac_request *request, const void *block, size_t size);

/*
 * Queues @request, which may be changed and sent again. If the engine cannot
 * carry it out, a request-refused event says so. Needs CAP_NET_ADMIN.
 */
int utra_mac_request_send(struct utra *utra, uint32_t device,
			  const struct utra_mac_request *request);

/*
 * Sends @request, a UTRA_REQUEST_RACH, and returns the event that ends it, for
 * utra_notice_free(): UTRA_EVENT_RACH_TRANSMITTED, _GRANTED, _NACK, _NO_ACK or
 * _ABORTED, or UTRA_EVENT_REQUEST_REFUSED. A request with no tag is given one.
 * Fails with ETIMEDOUT after @timeout_ms, unless that is negative, with EINTR
 * after a signal and with ENOBUFS if events were lost; the access is then
 * cancelled. Needs CAP_NET_ADMIN.
 */
struct utra_notice *utra_random_access(struct utra *utra, uint32_t device,
				       const struct utra_mac_request *request, int timeout_ms);

/*
 * Status and counters
 */

/* The state as it stood between two slots; its fields are UTRA_A_STATUS_*. */
struct utra_values *utra_status_read(struct utra *utra, uint32_t device);
/* The counters; the fields are UTRA_A_COUNTER_*. */
struct utra_values *utra_stats_read(struct utra *utra, uint32_t device);
void utra_values_free(struct utra_values *values);

/* Both fail with ENOENT for a field that is unknown or does not apply at present. */
int utra_values_get(const struct utra_values *values, uint32_t field, int64_t *value);
int utra_values_get_by_name(const struct utra_values *values, const char *name, int64_t *value);

/* Walks through the fields, from @position 0. Returns false past the end. */
bool utra_values_entry(const struct utra_values *values, size_t position, uint32_t *field,
		       int64_t *value);

/*
 * Walks through the histograms that came with the counters, from @position 0.
 * *@wake_ups slots waited for the softirq, and *@runs slots then ran to the
 * doorbell, for at least *@from ns and less than the next row's. Returns false
 * past the end.
 */
bool utra_values_bucket(const struct utra_values *values, size_t position, uint32_t *from,
			uint64_t *wake_ups, uint64_t *runs);

/*
 * Reads what came with a status: UTRA_A_RUNNING, UTRA_A_GENERATION,
 * UTRA_A_PENDING_GENERATION or UTRA_A_NEXT_EVENT; or with the counters:
 * UTRA_A_WORST_*. Fails with ENOENT if it is absent.
 */
int utra_values_get_header(const struct utra_values *values, uint32_t attribute, uint32_t *value);

/*
 * Events
 */

#define UTRA_ALL_DEVICES	UINT32_MAX

/*
 * Subscribes to the events of @device, on a socket of its own. Fails with
 * ENOENT if the module is not loaded. Needs CAP_NET_ADMIN.
 */
struct utra_monitor *utra_monitor_open(uint32_t device);
void utra_monitor_close(struct utra_monitor *monitor);

/*
 * A descriptor for poll(), which stays the monitor's. When it is ready, call
 * utra_monitor_next() with no time-out until that fails with EAGAIN.
 */
int utra_monitor_fd(const struct utra_monitor *monitor);

/*
 * Waits up to @timeout_ms, or without end if that is negative, for an event,
 * which is valid until the next call. Fails with EAGAIN if none came and with
 * EINTR after a signal. Fails once with ENOBUFS when the socket has overflowed:
 * events are lost, and the monitor goes on working. Fails with ENOENT once the
 * module has been unloaded.
 */
const struct utra_notice *utra_monitor_next(struct utra_monitor *monitor, int timeout_ms);

/* Only for the result of utra_random_access() */
void utra_notice_free(struct utra_notice *notice);

uint32_t utra_notice_device(const struct utra_notice *notice);

/* One of UTRA_A_EVENT_*, or 0 if the event does not have it */
int64_t utra_notice_get(const struct utra_notice *notice, uint32_t attribute);

/* How many of this device's events were lost between the one before and this one */
uint32_t utra_notice_lost(const struct utra_notice *notice);

/* Names such as "out-of-sync", or NULL for a number that this release does not know */
const char *utra_event_type_name(uint32_t type);
const char *utra_event_cause_name(uint32_t cause);

#ifdef __cplusplus
}
#endif

#endif /* LIBUTRA_H */
