description: A background probe on the old owner takes a drive back just after its release.
topology: dual-path
steps:
  - read: disk-x
    initiator: host-a
  - fault:
      type: probe
      at: disk-x
      initiator: host-a
      onRequest: {function: PHY_CONTROL, expander: exp-j, phy: 8}
  - control: {at: exp-j:8, operation: CLEAR_AFFILIATION}
    initiator: host-a
  - paths: disk-x
    expect: {exp-j:8: {affiliatedInitiator: host-a}}
  - read: disk-x
    initiator: host-b
    refused: AFFILIATION_HELD
  # With no probe, the same release works.
  - control: {at: exp-j:8, operation: CLEAR_AFFILIATION}
    initiator: host-a
  - read: disk-x
    initiator: host-b
