# Leak: each captcha shows the low byte of a xorshift generator. The generator is linear and has the full period, so any
# one of its bits over 32 steps fixes the seed. By then at the latest, fewer than 1,000 seeds are left.
types: { Word: bits(32) }
events:
  advance: { first: Word, second: Word }
  captcha: { picture: Word }
variables: { state: Word }
initially: state != 0
initial: idle
transitions:
  - from: idle
    to: drawn
    event: advance
    guard: first == (state ^ (state << 13)) and second == (first ^ (first >> 17))
    update: { state: second ^ (second << 5) }
  - { from: drawn, to: idle, event: captcha, guard: picture == (state & 0xff) }
observer: { events: captcha, params: { advance.first: false, advance.second: false } }
checks: { property: anonymity, secretValue: state, k: 1000, expect: leak }
