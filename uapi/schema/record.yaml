# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# The flight recorder's commands.

attribute-sets:
  - name: utra
    attributes:
      - {name: position, value: 40, type: u32, doc: "Bytes into the ring's stream, or into a record."}
      - {name: end, value: 41, type: u32, doc: The position after the last byte that there is.}
      - {name: data, value: 42, type: binary, doc: Records of utra_record.h from the position on.}
      - {name: layout, value: 43, type: flag, doc: Read the record that describes a state.}
      - {name: frozen, value: 44, type: flag, doc: A radio link failure has stopped the recorder.}

operations:
  - name: record-get
    value: 18
    doc: >-
      Read the recorder's ring, or the layout, or the configuration of a generation.
      Where the ring's position is left out or has been overwritten, the answer
      starts at its oldest state.
    attribute-set: utra
    flags: [admin-perm]
    do:
      request:
        attributes: [dev-id, position, layout, generation]
      reply:
        attributes: [dev-id, position, end, data, frozen]
  - name: record-rearm
    value: 19
    doc: Let a frozen recorder go on.
    attribute-set: utra
    flags: [admin-perm]
    do:
      request:
        attributes: [dev-id]
