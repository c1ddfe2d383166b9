# Two hosts and a shelf of 90 SATA drives, each behind a Port Selector. All drives start on side i.
# Each side is three expanders: the first has 12 bays, and the two below it have 39 each, over eight lanes.
name: shelf-90

initiators:
  host-a: {phys: 8}
  host-b: {phys: 8}

expanders:
  exp-i: &first
    phys: 37
    phySettings:
      36: {virtual: true}
  exp-i1: &below
    phys: 49
    phySettings:
      48: {virtual: true}
  exp-i2: *below
  exp-j: *first
  exp-j1: *below
  exp-j2: *below

links:
  - [host-a:0-3, exp-i:0-3]
  - [host-a:4-7, exp-j:0-3]
  - [host-b:0-3, exp-i:4-7]
  - [host-b:4-7, exp-j:4-7]
  - [exp-i:20-27, exp-i1:0-7]
  - [exp-i:28-35, exp-i2:0-7]
  - [exp-j:20-27, exp-j1:0-7]
  - [exp-j:28-35, exp-j2:0-7]

bays:
  shelf:
    a: [exp-i:8-19, exp-i1:8-46, exp-i2:8-46]
    b: [exp-j:8-19, exp-j1:8-46, exp-j2:8-46]
    drive: {type: sata, capacity: 20TB}
