# SPDX-License-Identifier: GPL-2.0-only
"""A model of TS 25.214, written from the standard without sight of the engine.

It sees a whole call at once and works in absolute time: slots and 256-chip
units from slot 0 of CFN 0, or chips from SFN 0 where a cell's timing leads.
Powers are floats in dB, and amplitudes are squared
fractions until they are quantised. Where the standard is open it follows the
choices in Documentation/. When it disagrees with the engine, change it only if
it has misread one of those two.
"""
