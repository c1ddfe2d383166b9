description: One lane of a wide port is bad, and traffic goes on over the others.
topology: dual-path
steps:
  - fault: {type: unplug, at: host-a:4}
  - phys: exp-j
    expect:
      0: {attachedDeviceType: NONE}
      1: {attachedSasAddress: 0x5000000000000a00, negotiatedRate: 12G}
  - write: {drive: disk-x, text: three lanes}
  - read: disk-x
    expect: {text: three lanes, via: exp-j:8}
