description: The first DISCOVER of a phy shows a drive, and the next shows none.
topology: dual-path
steps:
  - fault:
      type: unplug
      at: disk-x
      onRequest: {function: DISCOVER, expander: exp-j, phy: 8}
  - discover: exp-j:9
  - discover: exp-j:8
    expect: {attachedSataDevice: true}
  - discover: exp-j:8
    expect: {attachedSataDevice: false, attachedDeviceType: NONE}
