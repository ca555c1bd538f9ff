# Leak: a door sensor encrypts each frame with the key stream word that a counter of five bits selects. Frame 33 reuses
# the word of frame 1. If one is a heartbeat, whose text is known, and the other carries the code, the two give the code.
constants: { HEARTBEAT: 0xa5a5 }
types: { Word: bits(16) }
events:
  heartbeat: { nonce: bits(5), cipher: Word }
  unlock: { nonce: bits(5), cipher: Word }
variables: { code: Word, stream: 32 of Word, counter: bits(5) }
initially: counter == 0
initial: paired
transitions:
  - from: paired
    to: paired
    event: heartbeat
    guard: nonce == counter and cipher == (stream[counter] ^ HEARTBEAT)
    update: { counter: counter + 1 }
  - from: paired
    to: paired
    event: unlock
    guard: nonce == counter and cipher == (stream[counter] ^ code)
    update: { counter: counter + 1 }
checks: { property: noninterference, secretValue: code, expect: leak }
