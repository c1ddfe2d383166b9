description: SMP goes unanswered while I/O goes on, so the request to reset a drive is lost.
topology: dual-path
steps:
  - fault: {type: smp-silent, at: exp-j, count: 2}
  - mark
  - control: &reset {at: exp-j:8, operation: HARD_RESET}
    times: 2
    refused: NO_RESPONSE
  - write: {drive: disk-x, text: links are up}
  - events:
    expect: {pathChanges: []}
  - control: *reset
  - requests:
    expect:
      contains: [{outcome: NO_RESPONSE}, {outcome: NO_RESPONSE}, {operation: HARD_RESET, outcome: SMP_FUNCTION_ACCEPTED}]
  - fault: {type: smp-silent, at: exp-j}
  - write: {drive: disk-x, text: links are still up}
