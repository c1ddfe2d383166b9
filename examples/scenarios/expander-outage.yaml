description: A drive fails over when its expander loses power, keeps its data, and is not taken back.
topology: dual-path
steps:
  - write: {drive: disk-x, lba: 7, text: payroll}
  - fault: {type: power-off, at: exp-j, name: outage}
  - failover: {drive: disk-x, to: exp-i}
    expect: {changed: true, to: exp-i:8}
  - read: {drive: disk-x, lba: 7}
    expect: {text: payroll, via: exp-i:8}
  - undo: outage
  - advance: 1min
  - paths: disk-x
    expect: {exp-i:8: ACTIVE, exp-j:8: STANDBY}
