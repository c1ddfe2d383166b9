# Two plain SATA hosts share one drive through a Port Selector. There is no expander.
# Port A wins the tie at power-on, so the drive starts on host-a.
name: two-sata-hosts

initiators:
  host-a: {type: sata}
  host-b: {type: sata}

selectors:
  ps-x: {}

drives:
  disk-x: {type: sata, maxRate: 3G}

links:
  - [host-a:0, ps-x:A]
  - [host-b:0, ps-x:B]
  - [ps-x:device, disk-x]
