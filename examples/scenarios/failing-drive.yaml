description: A drive has unreadable blocks, and takes 40 seconds to spin up after a power cycle.
topology: dual-path
steps:
  - fault: {type: medium-error, at: disk-x, lba: 100, count: 4}
  - read: {drive: disk-x, lba: 96, count: 4}
  - read: {drive: disk-x, lba: 97, count: 4}
    refused: MEDIUM_ERROR
  - fault: {type: slow-spin-up, at: disk-x, by: 40s}
  - setClock: manual
  - fault: {type: power-off, at: disk-x, for: 1s}
  - advance: 40s
  - paths: disk-x
    expect: {exp-j:8: {not: ACTIVE}}
  - advance: 2s
  - paths: disk-x
    expect: {exp-j:8: ACTIVE}
