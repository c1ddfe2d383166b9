description: Two expanders change at one instant, and each has a change count of its own.
topology: dual-path
clock: manual
steps:
  - fault: {type: unplug, at: exp-j:8, after: 5ms}
  - fault: {type: unplug, at: exp-i:10, after: 5ms}
  - mark
  - advance: 6ms
  - events:
    expect:
      pathChanges:
        contains: [{end: exp-i:10, state: DOWN}, {end: exp-j:8, state: DOWN}]
      broadcasts:
        contains: [{end: host-a:0}, {end: host-a:4}]
  # A host that read only one expander again holds a count that the other no longer has.
  - control: {at: exp-i:10, operation: NOP, expectedChangeCount: 1}
    refused: {functionResult: INVALID_EXPANDER_CHANGE_COUNT}
