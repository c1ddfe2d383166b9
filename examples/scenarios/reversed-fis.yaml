description: An expander reverses each dword of the stored FIS, so 34h is at byte 27 and not 24.
topology: dual-path
steps:
  - sata: exp-j:8
    expect: {hex: {24: 0x34}}
  - fault: {type: reversed-fis, at: exp-j}
  - sata: exp-j:8
    expect: {hex: {24: {not: 0x34}, 27: 0x34}}
