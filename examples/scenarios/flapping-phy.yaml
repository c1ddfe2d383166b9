description: A phy goes down and up without end, so broadcasts pile up until the host disables it.
topology: dual-path
steps:
  - mark
  - fault: {type: flap, at: exp-j:8, period: 400ms, name: loose}
  - clock:
    expect: {settled: false, unsettled: {contains: {contains: flap at exp-j:8}}}
  - events:
    expect: {broadcasts: {size: {atLeast: 100}}}
  - control: {at: exp-j:8, operation: DISABLE}
  - mark
  - advance: 10s
  - events:
    expect: {broadcasts: []}
  - undo: loose
  - clock:
    expect: {settled: true}
