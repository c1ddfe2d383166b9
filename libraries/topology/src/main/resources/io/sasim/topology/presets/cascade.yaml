# Two hosts and three shelves in a chain, with four SATA drives each behind Port Selectors.
# Side i is exp-i1, exp-i2 and exp-i3, from the hosts down. Side j mirrors it. All drives start on side i.
name: cascade

initiators:
  host-a: {phys: 8}
  host-b: {phys: 8}

expanders:
  exp-i1: {phys: 16}
  exp-i2: {phys: 16}
  exp-i3: {phys: 16}
  exp-j1: {phys: 16}
  exp-j2: {phys: 16}
  exp-j3: {phys: 16}

links:
  - [host-a:0-3, exp-i1:0-3]
  - [host-a:4-7, exp-j1:0-3]
  - [host-b:0-3, exp-i1:4-7]
  - [host-b:4-7, exp-j1:4-7]
  - [exp-i1:12-15, exp-i2:0-3]
  - [exp-i2:12-15, exp-i3:0-3]
  - [exp-j1:12-15, exp-j2:0-3]
  - [exp-j2:12-15, exp-j3:0-3]

bays:
  shelf1: {a: exp-i1:8-11, b: exp-j1:8-11}
  shelf2: {a: exp-i2:8-11, b: exp-j2:8-11}
  shelf3: {a: exp-i3:8-11, b: exp-j3:8-11}
