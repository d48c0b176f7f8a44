# SPDX-License-Identifier: (GPL-2.0-only OR BSD-3-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/utra,accelerator.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: UMTS baseband accelerator with a utra mailbox

maintainers:
  - The utra project <maintainers@example.org>

description:
  The accelerator does the chip-rate work of a UMTS terminal. Once a slot it puts
  a report into its mailbox and interrupts, and the host answers with a command
  and a doorbell.

properties:
  compatible:
    description: The number is the major version of the mailbox.
    const: utra,accelerator-v1

  reg:
    items:
      - description: Registers; the doorbell is at offset 12
      - description: The mailbox, 16 KiB or more

  reg-names:
    items:
      - const: registers
      - const: mailbox

  interrupts:
    items:
      - description: The slot interrupt; an edge, which needs no acknowledgement

  clocks:
    items:
      - description: Must run for the mailbox to be readable

  resets:
    items:
      - description: Resets the accelerator alone, and turns its transmitter off

  utra,max-power-mdbm:
    $ref: /schemas/types.yaml#/definitions/int32
    description:
      The most that the board may send, at the antenna connector, in 0.001 dBm.
      The lower of this and the accelerator's own limit holds.
    minimum: -50000
    maximum: 33000

  utra,gain-offset-mdb:
    $ref: /schemas/types.yaml#/definitions/int32
    description:
      How much more gain the board's transmit path has than the accelerator
      assumes, in 0.001 dB; negative for a loss. The accelerator takes it off
      every power, so that powers hold at the antenna connector.
    minimum: -20000
    maximum: 20000
    default: 0

required:
  - compatible
  - reg
  - reg-names
  - interrupts

additionalProperties: false

examples:
  - |
    modem@10000000 {
        compatible = "utra,accelerator-v1";
        reg = <0x10000000 0x100>, <0x10100000 0x4000>;
        reg-names = "registers", "mailbox";
        interrupts = <0 48 1>;
        clocks = <&clock_controller 7>;
        resets = <&reset_controller 3>;
        utra,max-power-mdbm = <23500>;
        utra,gain-offset-mdb = <(-1250)>;
    };
