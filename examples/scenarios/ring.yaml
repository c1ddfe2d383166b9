description: Three shelves are cabled in a ring, and disabling one port breaks it.
topology:
  initiators:
    host: {phys: 1}
  expanders:
    first: {phys: 4}
    second: {phys: 4}
    third: {phys: 4}
  links:
    - [host:0, first:0]
    - [first:1, second:0]
    - [second:1, third:0]
    - [third:1, first:2]
steps:
  - discovery:
    expect: {problems: {contains: {code: LOOP}}}
  - control: {at: first:2, operation: DISABLE}
  - discovery:
    expect: {problems: {lacks: {code: LOOP}}, expanders: {size: 3}}
