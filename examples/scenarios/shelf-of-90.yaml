description: A 90-drive shelf has three expanders on each side, so phy numbers repeat.
topology: shelf-90
steps:
  - discovery:
    expect: {expanders: {size: 6}, problems: []}
  - paths: shelf-disk12
    expect: {exp-i1:8: ACTIVE, exp-j1:8: STANDBY}
  - paths: shelf-disk51
    expect: {exp-i2:8: ACTIVE, exp-j2:8: STANDBY}
  - fault: {type: power-off, at: exp-i}
  - failover: {to: exp-j}
    expect: {size: 90, each: {state: DONE, changed: true}}
