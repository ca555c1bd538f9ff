# The alert is the same for bad padding and a bad MAC, but bad padding skips the MAC and so answers sooner.
events:
  receive: { length: nat }
  decrypt: { pad: bits(8) }
  alert:
    kind: [bad_record_mac, decryption_failed]
    micros: real
initial: listening
transitions:
  - { from: listening, to: received, event: receive, guard: length > 0 and length % 16 == 0 }
  - { from: received, to: padded, event: decrypt, guard: 1 <= pad <= 16 }
  - { from: received, to: garbled, event: decrypt, guard: pad == 0 or pad > 16 }
  - { from: padded, to: listening, event: alert, guard: kind == bad_record_mac and 40 <= micros <= 62.5 }
  - { from: garbled, to: listening, event: alert, guard: kind == bad_record_mac and 10 <= micros <= 45 }
observer:
  events: [receive, alert]
  params: { decrypt.pad: false }
checks:
  - name: nobody learns that the padding was valid
    property: infinite-step
    secret: padded
    nonSecret: garbled
    expect: leak
