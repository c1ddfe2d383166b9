expanders: {exp: {phys: 4}}
drives: {disk: {}}
links:
  - [exp:9, disk]
