#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The guest's process 1: runs /etc/command with its standard streams on the
# host's. session.py is the other end of the control port.

export PATH=/usr/local/bin:/bin HOME=/root

# port NAME: the device of a virtio-serial port, once the host has named it
port()
{
	until file=$(grep -lx "$1" /sys/class/virtio-ports/*/name 2>/dev/null); do
		usleep 5000
	done
	file=${file%/name}
	echo "/dev/${file##*/}"
}

# The command's leftovers would hold its streams open. Ours are in session 0.
kill_leftovers()
{
	for stat in /proc/[0-9]*/stat; do
		read -r line <"$stat" || continue
		# shellcheck disable=SC2086
		set -- ${line##*) }
		[ "$4" = 0 ] || kill -9 "${line%% *}"
	done 2>/dev/null
}

run_command()
{
	echo ready >&3
	setsid sh /etc/command 3>&- 4<&- 5>&-
	echo "status $?" >&3
	kill_leftovers
}

# relay NAME: copy to that port, then tell the host how many bytes to expect
relay()
{
	echo "$1 $(tee "$(port "$1")" | wc -c)" >&3
}

# An object is reported once it is 5 s old and two scans have found it unchanged.
scan_for_leaks()
{
	leaks=/sys/kernel/debug/kmemleak
	[ -e $leaks ] || return 0
	sleep 5
	for _ in 1 2; do
		echo scan >$leaks || echo "WARNING: kmemleak cannot scan" >/dev/kmsg
	done
	cat $leaks >/dev/console
}

finish()
{
	scan_for_leaks
	echo "tainted $(cat /proc/sys/kernel/tainted)" >&3
	echo end >&3
	while :; do
		sleep 3600
	done
}

/bin/busybox --install -s /bin
mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs sys /sys
mount -t debugfs debug /sys/kernel/debug 2>/dev/null
mount -t tracefs trace /sys/kernel/tracing 2>/dev/null
ln -s /proc/self/fd /dev/fd
ln -s fd/0 /dev/stdin
ln -s fd/1 /dev/stdout
ln -s fd/2 /dev/stderr
ip link set lo up
for module in /lib/modules/console/*.ko; do
	[ ! -e "$module" ] || insmod "$module" || poweroff -f
done

# A write waits until the port is connected, and the others connect before this one.
exec 3>"$(port control)"
echo booted >&3
dmesg -n 7

sh /etc/setup || finish

# A port can be opened only once, so the command gets pipes.
exec 4<"$(port stdin)"
cat <&4 | {
	{ run_command 2>&1 >&5 | relay stderr; } 5>&1 | relay stdout
	finish
}
