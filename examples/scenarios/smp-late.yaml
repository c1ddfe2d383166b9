description: An SMP reply arrives just as a ten-second timer ends. A client of the server really waits that long.
topology: dual-path
steps:
  - fault: {type: smp-late, at: exp-i, delay: 10s, count: 1}
  - general: exp-i
    expect: {numberOfPhys: 12, delayNs: 10s}
  - general: exp-i
    expect: {delayNs: 0}
