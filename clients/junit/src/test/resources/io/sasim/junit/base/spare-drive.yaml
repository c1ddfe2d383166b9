initiators: {host: {type: sata}}
drives: {spare: {}}
links: [[host:0, spare]]
