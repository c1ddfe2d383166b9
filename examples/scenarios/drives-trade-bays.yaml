description: Two SAS drives trade bays during a scan, which then sees one address on two phys.
topology:
  initiators:
    host: {phys: 1}
  expanders:
    exp: {phys: 3}
  drives:
    first: {type: sas, sasAddress: "0x5000c50000000011"}
    second: {type: sas, sasAddress: "0x5000c50000000021"}
  links:
    - [host:0, exp:0]
    - [exp:1, first:0]
    - [exp:2, second:0]
steps:
  - discover: exp:1
    expect: {attachedSasAddress: 0x5000c50000000011}
  - hotPlug:
      unlink: exp:1-2
      link:
        - [exp:1, second:0]
        - [exp:2, first:0]
  - discover: exp:2
    expect: {attachedSasAddress: 0x5000c50000000011}
