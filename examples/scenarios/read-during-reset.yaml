description: A phy that is read in the middle of its reset shows rate code 5h together with a drive.
topology: dual-path
clock: manual
steps:
  - control: {at: exp-j:8, operation: LINK_RESET}
  - discover: exp-j:8
    expect: {negotiatedRate: RESET_IN_PROGRESS, attachedDeviceType: NONE}
  - fault: {type: stale-reset, at: exp-j}
  - discover: exp-j:8
    expect: {negotiatedRate: RESET_IN_PROGRESS, attachedDeviceType: END_DEVICE, attachedSataDevice: true}
  - settle
  - discover: exp-j:8
    expect: {negotiatedRate: 3G}
