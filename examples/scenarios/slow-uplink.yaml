description: A 6G SATA drive behind a 3G uplink looks fine, but takes no command until its phy is slowed.
topology:
  initiators:
    host: {phys: 1, maxRate: 3G}
  expanders:
    exp: {phys: 4}
  drives:
    sata-disk: {type: sata, maxRate: 6G}
    sas-disk: {type: sas, maxRate: 6G}
  links:
    - [host:0, exp:0]
    - [exp:1, sata-disk]
    - [exp:2, sas-disk:0]
steps:
  - discover: exp:1
    expect: {attachedSataDevice: true, negotiatedRate: 6G}
  - read: sata-disk
    refused: {openReject: CONNECTION_RATE_NOT_SUPPORTED}
  - read: sas-disk
  - control: {at: exp:1, operation: LINK_RESET, maxRate: 3G}
  - read: sata-disk
