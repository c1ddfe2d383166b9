description: A drive's link and first FIS look normal, but it takes no command for 20 seconds.
topology: dual-path
steps:
  - fault: {type: not-ready, at: disk-x, for: 20s}
  - paths: disk-x
    expect: {exp-j:8: ACTIVE}
  - read: disk-x
    refused: DRIVE_NOT_READY
  - advance: 20s
  - read: disk-x
