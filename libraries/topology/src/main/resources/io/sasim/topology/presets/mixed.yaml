# Two hosts and one shelf with three kinds of bay: dual-port SAS drives, SATA drives behind
# Port Selectors, and SATA drives that only exp-i reaches.
name: mixed

initiators:
  host-a: {phys: 8}
  host-b: {phys: 8}

expanders:
  exp-i: &side
    phys: 21
    phySettings:
      20: {virtual: true}
  exp-j: *side

links:
  - [host-a:0-3, exp-i:0-3]
  - [host-a:4-7, exp-j:0-3]
  - [host-b:0-3, exp-i:4-7]
  - [host-b:4-7, exp-j:4-7]

bays:
  sas: {a: exp-i:8-11, b: exp-j:8-11, drive: {type: sas, capacity: 1.92TB}}
  sata: {a: exp-i:12-15, b: exp-j:12-15, drive: {type: sata, capacity: 8TB}}
  single: {a: exp-i:16-17, drive: {type: sata, maxRate: 3G, capacity: 500GB}}
