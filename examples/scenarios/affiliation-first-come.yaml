description: Two hosts share a SATA drive, and the first to send a command owns it.
topology: dual-path
steps:
  - sata: exp-j:8
    expect: {affiliationValid: false}
  - write: {drive: disk-x, text: from host-a}
    initiator: host-a
  # The expander names the owner to the other host too.
  - sata: exp-j:8
    initiator: host-b
    expect: {affiliationValid: true, affiliatedStpInitiatorSasAddress: 0x5000000000000a00}
  - read: disk-x
    initiator: host-b
    refused: {code: AFFILIATION_HELD, openReject: STP_RESOURCES_BUSY}
