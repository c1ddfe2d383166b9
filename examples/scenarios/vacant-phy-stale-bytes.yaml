description: The reply for a vacant phy holds another phy's address.
topology:
  initiators:
    host: {phys: 1, sasAddress: "0x5000000000000a00"}
  expanders:
    exp:
      phys: 4
      phySettings:
        1-3: {vacant: true}
  links:
    - [host:0, exp:0]
steps:
  - discover: exp:2
    expect: {vacant: true, hex: {size: 8}}
  - fault: {type: stale-vacant, at: exp}
  - discover: exp:2
    expect: {vacant: true, hex: {2: 0x16, 9: 2, contains: 50 00 00 00 00 00 0a 00}}
