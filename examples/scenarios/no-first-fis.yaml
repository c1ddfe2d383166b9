description: A SATA drive finishes OOB but sends no first FIS, and the third link reset helps.
topology: dual-path
steps:
  - fault: {type: no-first-fis, at: disk-x, resets: 2}
  - control: &reset {at: exp-j:8, operation: LINK_RESET}
  - discover: exp-j:8
    expect: {attachedSataDevice: true, attachedDeviceType: NONE}
  - control: *reset
  - discover: exp-j:8
    expect: {attachedDeviceType: NONE}
  - control: *reset
  - discover: exp-j:8
    expect: {attachedSataDevice: true, attachedDeviceType: END_DEVICE}
