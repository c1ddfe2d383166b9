initiators: {host: {type: sata}}
drives: {only: {}}
links: [[host:0, only]]
