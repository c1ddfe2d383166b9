description: An expander's firmware locks up with its links up, and only a power cycle brings it back.
topology: dual-path
steps:
  - fault: {type: hang, at: exp-j}
  - port: host-a:4
    expect: {active: true}
  - general: exp-j
    refused: NO_RESPONSE
  - read: {drive: disk-x, via: exp-j}
    refused: NO_RESPONSE
  - fault: {type: power-off, at: exp-j, name: cycle}
  - undo: cycle
  - faults:
    expect: []
  - read: {drive: disk-x, via: exp-j}
