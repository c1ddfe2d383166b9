description: An expander holds an enclosure device of its own, behind a virtual phy.
topology: mixed
steps:
  - discover: exp-i:20
    expect: {virtualPhy: true, attachedDeviceType: END_DEVICE, attachedSspTarget: true}
  # INQUIRY: peripheral device type 0Dh.
  - scsi: {at: exp-i:20, cdb: 12 00 00 00 24 00}
    expect: {status: GOOD, hex: {0: 0x0d}}
