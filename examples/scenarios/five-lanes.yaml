description: Five lanes, on any phys and in any order, form one port because they share an address.
topology:
  initiators:
    host: {phys: 8, sasAddress: "0x5000000000000a00"}
  expanders:
    exp: {phys: 12}
  drives:
    disk: {}
  links:
    - [host:0-3, exp:4-7]
    - [host:6, exp:1]
    - [exp:8, disk]
steps:
  - discovery:
    expect:
      problems: []
      expanders:
        - phys:
            1: {attachedSasAddress: 0x5000000000000a00, attachedPhyIdentifier: 6}
            7: {attachedSasAddress: 0x5000000000000a00, attachedPhyIdentifier: 3}
  - fault: {type: unplug, at: host:0-3}
  - read: disk
    expect: {via: exp:8}
