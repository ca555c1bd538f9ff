# Leak: the leader's proxy answers a bid with one increment more, but never with more than its limit. A bid of 2,000
# raises the price to 2,020 if that is the limit, and to 2,050 if the limit is 3,000. The bid loses in both cases.
name: Proxy bidding
constants: { OPENING: 1000 }
events:
  bid: { amount: nat, increment: nat, leads: bool, shown: nat }
  retract: {}
  close: { paid: nat }
variables: { limit: nat, price: nat, before: nat }
initially: limit >= OPENING and price == OPENING and before == OPENING
initial: behind
transitions:
  - from: behind
    to: behind
    event: bid
    guard: >-
      increment == (if amount < 2500 then 50 else if amount < 10000 then 100 else 250) and
      price < amount <= limit and not leads and shown == min(limit, amount + increment)
    update: { price: shown }
  - from: behind
    to: ahead
    event: bid
    guard: >-
      increment == (if amount < 2500 then 50 else if amount < 10000 then 100 else 250) and
      amount > limit and leads and shown == amount
    update: { price: shown, before: price }
  - { from: ahead, to: behind, event: retract, update: { price: before } }
  - { from: [behind, ahead], to: over, event: close, guard: paid == price }
checks: { property: noninterference, secretValue: limit, mayLearn: bid.amount > limit, expect: leak }
