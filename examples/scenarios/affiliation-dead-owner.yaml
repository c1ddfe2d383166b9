description: The owner of a drive hangs with its links up, and only a hard reset frees the drive.
topology: dual-path
steps:
  - write: {drive: disk-x, text: last words}
    initiator: host-a
  - advance: 1h
  - sata: exp-j:8
    initiator: host-b
    expect: {affiliationValid: true, stpItNexusLossOccurred: false}
  - control: {at: exp-j:8, operation: CLEAR_AFFILIATION}
    initiator: host-b
    refused: SMP_FUNCTION_REFUSED
  - control: {at: exp-j:8, operation: HARD_RESET}
    initiator: host-b
  - read: disk-x
    initiator: host-b
    expect: {text: last words}
