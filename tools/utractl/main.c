// SPDX-License-Identifier: GPL-2.0-only
#include "utractl/command.h"

int main(int argc, char **argv)
{
	return finish_stdout(command_main(argc - 1, argv + 1));
}
