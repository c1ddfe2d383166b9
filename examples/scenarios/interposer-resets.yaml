description: A SAS-to-SATA interposer, which hosts see as a SAS drive, resets one of its ports five times.
topology: mixed
steps:
  - write: {drive: sas-disk0, text: still here}
  - mark
  - fault: {type: flap, at: sas-disk0:0, period: 1s, down: 200ms, count: 5}
  - events:
    expect: {pathChanges: {size: 10, each: {end: exp-i:8}, -1: ACTIVE}}
  - faults:
    expect: []
  - read: {drive: sas-disk0, via: exp-i}
    expect: {text: still here}
