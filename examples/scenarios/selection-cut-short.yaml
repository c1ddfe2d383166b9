description: The cable comes out 11 ms into the selection signal, so the old path stays active.
topology: dual-path
steps:
  - fault: {type: unplug, at: exp-i:8, after: 11ms}
  - failover: {drive: disk-x, to: exp-i}
    refused:
      code: DRIVE_NOT_READY
      detail: {contains: [exp-j:8 is still active, unplug at exp-i:8, 11ms into the fail-over]}
  - paths: disk-x
    expect: {exp-j:8: ACTIVE, exp-i:8: DOWN}
