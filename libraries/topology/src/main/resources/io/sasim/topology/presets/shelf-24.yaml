# Two hosts and a shelf of 24 SATA drives, shelf-disk0 to shelf-disk23, each behind a Port Selector.
# All drives start on exp-i. Each expander has an enclosure device on its last phy.
name: shelf-24

initiators:
  host-a: {phys: 8}
  host-b: {phys: 8}

expanders:
  exp-i: &side
    phys: 37
    phySettings:
      36: {virtual: true}
  exp-j: *side

links:
  - [host-a:0-3, exp-i:0-3]
  - [host-a:4-7, exp-j:0-3]
  - [host-b:0-3, exp-i:4-7]
  - [host-b:4-7, exp-j:4-7]

bays:
  shelf: {a: exp-i:8-31, b: exp-j:8-31, drive: {type: sata, capacity: 4TB}}
