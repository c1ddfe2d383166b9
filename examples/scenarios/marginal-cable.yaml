description: A marginal cable fills the error log, and a worse one drops the link.
topology: dual-path
seed: 7
steps:
  # At 3 Gbit/s this is about 30 flipped bits a second.
  - fault: {type: bit-errors, at: exp-j:8, rate: 1e-8}
  - advance: 10s
  - errors: exp-j:8
    expect:
      invalidDwordCount: {atLeast: 200, atMost: 600}
      runningDisparityErrorCount: {atLeast: 1}
      lossOfDwordSynchronizationCount: 0
  - fault: {type: bit-errors, at: exp-j:8, rate: 0.05, for: 100us}
  - advance: 1s
  - errors: exp-j:8
    expect: {lossOfDwordSynchronizationCount: {atLeast: 1}}
  - paths: disk-x
    expect: {exp-j:8: ACTIVE}
