description: A SATA drive is replaced in its bay, and DISCOVER shows the same address and type as before.
topology:
  initiators:
    host: {phys: 1}
  expanders:
    exp:
      phys: 2
      phySettings:
        1: {stpAddress: "0x5000000000000101"}
  drives:
    disk: {serial: OLD-0001}
  links:
    - [host:0, exp:0]
    - [exp:1, disk]
steps:
  - write: {drive: disk, text: on the old disk}
  - discover: exp:1
    expect: &same {attachedSataDevice: true, attachedSasAddress: 0x5000000000000101}
  - hotPlug:
      drives:
        disk: {serial: NEW-0002}
  - discover: exp:1
    expect: *same
  - read: disk
    expect: {fill: 0}
  # Only the serial number tells: INQUIRY, page 80h.
  - scsi: {at: exp:1, cdb: 12 01 80 00 40 00}
    expect: {text: {contains: NEW-0002}}
