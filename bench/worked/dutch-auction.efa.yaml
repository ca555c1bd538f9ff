# Opaque: the clock falls by a public step. Each call tells whether someone would pay that price, and the sale tells that
# the winner would. Valuations that agree on those answers allow the same calls and the same sale.
constants: { N: 10, TOP: 200, STEP: 5 }
events:
  call: { price: 0..TOP, taken: bool }
  sold: { winner: 0..N - 1, price: 0..TOP }
  withdrawn: {}
variables: { worth: N of 0..TOP, clock: 0..TOP }
initially: clock == TOP
initial: falling
transitions:
  - from: falling
    to: falling
    event: call
    guard: price == clock and clock >= 20 and not taken and all(i in 0..N - 1, worth[i] < price)
    update: { clock: clock - STEP }
  - from: falling
    to: stopped
    event: call
    guard: price == clock and clock >= 20 and taken and any(i in 0..N - 1, worth[i] >= price)
  - { from: falling, to: over, event: withdrawn, guard: clock < 20 }
  - { from: stopped, to: over, event: sold, guard: 'price == clock and worth[winner] >= price' }
checks:
  property: noninterference
  secretValue: worth
  mayLearn: ['any(i in 0..N - 1, worth[i] >= call.price)', 'worth[sold.winner] >= sold.price']
