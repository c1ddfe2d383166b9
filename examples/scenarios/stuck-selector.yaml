description: A Port Selector hears the selection signal, but does not switch.
topology: dual-path
steps:
  - fault: {type: stuck-selector, at: ps-x, name: stuck}
  - failover: {drive: disk-x, to: exp-i}
    refused: {code: DRIVE_NOT_READY, detail: {contains: has not switched}}
  - trace: {at: ps-x, kind: selection}
    expect: {lines: {contains: {detail: {contains: stuck}}}}
  - undo: stuck
  - failover: {drive: disk-x, to: exp-i}
    expect: {changed: true}
