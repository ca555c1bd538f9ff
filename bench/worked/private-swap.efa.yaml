# Leak: a private swap is meant to tell only whether it was large, but it moves the pool's public price. After a swap of
# 1 the price is 2,000,000 / 1001^2, and after a swap of 2, which is just as small, it is 2,000,000 / 1002^2.
events:
  swap: { paid: real, received: real }
  settle: { large: bool, received: real }
  quote: { price: real }
variables: { base: real, counter: real, order: real }
initially: base == 1000 and counter == 2000 and 1 <= order <= 500
initial: pending
transitions:
  - from: pending
    to: settled
    event: settle
    guard: large == (order > 100) and received * (base + order) == counter * order
    update: { base: base + order, counter: counter - received }
  - from: settled
    to: settled
    event: swap
    guard: paid > 0 and received * (base + paid) == counter * paid
    update: { base: base + paid, counter: counter - received }
  - { from: pending, to: pending, event: quote, guard: price * base == counter }
  - { from: settled, to: settled, event: quote, guard: price * base == counter }
observer: { params: { settle.received: false } }
checks: { property: noninterference, secretValue: order, mayLearn: order > 100, expect: leak }
