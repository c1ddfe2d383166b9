description: An empty phy's reply shows no device, but an attached address that is not zero.
topology: dual-path
steps:
  - fault: {type: phantom-address, at: exp-i:11, address: "0x5000c500badc0de0"}
  - discover: exp-i:11
    expect: {attachedDeviceType: NONE, attachedSasAddress: 0x5000c500badc0de0}
  - discover: exp-j:11
    expect: {attachedSasAddress: 0}
