description: Two ports of one adapter reach expanders with one address, and each hides the other's drive.
topology:
  initiators:
    host: {phys: 2}
  expanders:
    left:
      phys: 3
      sasAddress: "0x50000000000001ff"
      phySettings:
        2: {vacant: true}
    right:
      phys: 3
      sasAddress: "0x50000000000001ff"
      phySettings:
        1: {vacant: true}
  drives:
    left-disk: {}
    right-disk: {}
  links:
    - [host:0, left:0]
    - [host:1, right:0]
    - [left:1, left-disk]
    - [right:2, right-disk]
steps:
  - discovery:
    expect: {problems: {contains: {code: DUPLICATE_ADDRESS}}}
  - phys: left
    expect: {1: {attachedSataDevice: true}, 2: {vacant: true}}
  - phys: right
    expect: {1: {vacant: true}, 2: {attachedSataDevice: true}}
