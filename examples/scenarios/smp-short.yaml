description: A reply is shorter than its length field says.
topology: dual-path
steps:
  - fault: {type: smp-short, at: exp-j, function: DISCOVER, bytes: 32}
  # DISCOVER for phy 8. The reply's byte 3 promises 1Dh dwords after the header.
  - smp: {expander: exp-j, hex: 40 10 1d 02  00 00 00 00  00 08 00 00  00 00 00 00}
    expect: {functionResult: SMP_FUNCTION_ACCEPTED, hex: {size: 32, 3: 0x1d}}
