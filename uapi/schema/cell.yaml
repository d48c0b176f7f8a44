# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
# Cell search (TS 25.214 4.1, annex C), S-CCPCH soft combining (4.2.2) and IPDL (8).

sections:
  - name: ipdl
    id: 28
    mode: fdd
    doc: Idle periods in the serving cell's downlink; burst mode with the three burst keys
    keys:
      - {name: spacing, id: 1, unit: frames, values: [5, 7, 10, 15, 20, 30, 40, 50], default: 5,
         clause: '8.2', doc: From one frame with an idle period to the next}
      - {name: length, id: 2, unit: symbols, values: [5, 10], default: 10, clause: '8.2',
         doc: Length of an idle period}
      - {name: offset, id: 3, unit: symbols, range: [0, 9], default: 0, clause: '8.2',
         doc: The cell's offset}
      - {name: seed, id: 4, range: [0, 63], default: 0, clause: '8.2',
         doc: Seed of the positions}
      - {name: burst-start, id: 5, range: [0, 15], optional: true, clause: '8.2',
         doc: The first burst starts at 256 times this SFN}
      - {name: burst-length, id: 6, range: [10, 25], optional: true, clause: '8.2',
         doc: Idle periods in a burst}
      - {name: burst-freq, id: 7, range: [1, 16], optional: true, clause: '8.2',
         doc: A burst starts every 256 times this many frames}

  - name: search
    id: 29
    mode: fdd
    doc: How to search for cells; without the section a search uses the defaults
    keys:
      - {name: codes, id: 1, items: 32, range: [0, 511], optional: true, clause: C,
         doc: "Primary scrambling codes to search for; left out, all"}
      - {name: primary-slots, id: 2, unit: slots, range: [1, 240], default: 30, clause: C,
         doc: Over which step 1 accumulates each position}
      - {name: secondary-frames, id: 3, unit: frames, range: [1, 16], default: 2, clause: C,
         doc: Over which step 2 accumulates}
      - {name: peaks, id: 4, range: [1, 16], default: 12, clause: C,
         doc: Most slot timings that go on to step 2}
      - {name: min-ec-io, id: 5, unit: dB, range: [-26, 0], default: -24, clause: C,
         doc: Least CPICH Ec/Io of a cell that is reported}
      - {name: max-cells, id: 6, range: [1, 32], default: 32, clause: C,
         doc: A search ends when it has found this many}

  - name: sccpch
    id: 30
    count: 8
    mode: fdd
    doc: An S-CCPCH. Number 0 is the serving cell's, and the others are soft combined with it
    keys:
      - {name: scrambling-code, id: 1, range: [0, 511], default: 0, clause: 4.2.2,
         doc: Primary scrambling code of its cell}
      - {name: code, id: 2, range: [0, 255], default: 0, clause: 25.213 5.2.1,
         doc: Channelisation code}
      - {name: frame-offset, id: 3, unit: chips, range: [0, 38144], step: 256, default: 0,
         clause: 25.211 7.1, doc: Start of its frame after its cell's P-CCPCH frame}
      - {name: delay, id: 4, unit: chips, range: [-309760, 309760], step: 256, default: 0,
         clause: 4.2.2, doc: How much later than on sccpch.0 the same data arrive}
      - {name: cycle, id: 5, unit: frames, values: [32, 64, 128, 256, 512, 1024], default: 32,
         clause: 4.2.2, doc: Length of its L1 combining schedule}
      - {name: cycle-offset, id: 6, unit: frames, range: [0, 1020], step: 4, default: 0,
         clause: 4.2.2, doc: The serving cell's SFN modulo the cycle at which that starts}
      - {name: periods, id: 7, items: 16, range: [0, 1020], pair: [4, 1024], optional: true,
         clause: 4.2.2, doc: "Start:duration in frames of when it is combined; left out, always"}

  - name: combining
    id: 31
    mode: fdd
    doc: What soft combined S-CCPCHs share; without the section they use the defaults
    keys:
      - {name: tti, id: 1, unit: ms, values: [10, 20, 40, 80], default: 40, clause: 4.2.2,
         doc: Their longest TTI}
      - {name: sf, id: 2, values: [4, 8, 16, 32, 64, 128, 256], default: 256,
         clause: 25.211 5.3.3.4, doc: Their spreading factor}
      - {name: max-links, id: 3, range: [1, 8], default: 3, clause: 4.2.2,
         doc: How many the terminal can combine at a time}

status:
  - {name: search-step, id: 120, doc: "The step, 1 to 3, of the cell search that runs"}
  - {name: combined-sccpchs, id: 121, doc: A bit for each S-CCPCH of this L1 combining period}

counters:
  - {name: searches, id: 120, doc: Cell searches begun}
  - {name: cells-found, id: 121, doc: Cells that they reported}
  - {name: idle-periods, id: 122, doc: IPDL idle periods}

events:
  - {name: search-start, id: 120, index: tag, doc: A cell search begins}
  - {name: cell-found, id: 121, index: cell, value: code,
     doc: A cell and its primary scrambling code; the next three events describe it}
  - {name: cell-timing, id: 122, index: slots, value: chips,
     doc: Its P-CCPCH frame starts this long after the terminal's frame}
  - {name: cell-ec-io, id: 123, index: cell, value: centi-db, doc: Its CPICH Ec/Io}
  - {name: cell-rscp, id: 124, index: cell, value: centi-dbm, doc: Its CPICH RSCP}
  - {name: search-done, id: 125, index: tag, value: cells,
     doc: The search is over; with a cause it was cut short}
  - {name: combining-period, id: 126, index: set,
     doc: An L1 combining period starts; the set has a bit for each S-CCPCH}

causes:
  - {name: no-correlations, id: 120, doc: The accelerator did not answer the search's jobs}

requests:
  - {name: search, id: 12, doc: "Search for the cells of search.codes, or for all"}
  - {name: search-code, id: 13, doc: Search for the cell with primary scrambling code `value`}
  - {name: search-stop, id: 14, doc: End the search}
