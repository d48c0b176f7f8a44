/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Lists that the linker gathers, so that a subcommand, a backend or a topic is
 * one new file. Their order is that of the link, and means nothing.
 */
#ifndef SIM_REGISTRY_H
#define SIM_REGISTRY_H

#include <stdint.h>

#define SIM_REGISTER(list, type, object) \
	static typeof(const type *) const list##_##object \
	__attribute__((__used__, __section__(#list))) = &(object)

#define SIM_REGISTRY(list, type) \
	extern typeof(const type *) const __start_##list[], __stop_##list[]

#define sim_registry_size(list) \
	(((uintptr_t)__stop_##list - (uintptr_t)__start_##list) / sizeof(void *))
#define sim_registry_entry(list, i)	(__start_##list[i])

#endif /* SIM_REGISTRY_H */
