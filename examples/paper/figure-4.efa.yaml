name: Figure 4
description: >
  An even number of rising naturals. No model without variables has this marked language (Proposition 1).
events:
  sigma1: { m: nat }
  sigma2: { m: nat }
  sigma3: { m: nat }
variables: { last: nat }
initial: q0
marked: q2
transitions:
  - { from: q0, to: q1, event: sigma1, update: { last: m } }
  - { from: q1, to: q2, event: sigma2, guard: m > last, update: { last: m } }
  - { from: q2, to: q1, event: sigma3, guard: m > last, update: { last: m } }
observer: { events: none }
checks:
  - { name: the parity stays secret, property: current-state, secret: q2, expect: leak }
