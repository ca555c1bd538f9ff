name: Figure 7
description: >
  The running example of Deng, Qiu and Yang (Examples 3 and 5). The intruder sees no event names, and only numbers from 5 up.
  `efa observer` on this file prints Figure 8, and with --reverse Figure 9.
events:
  sigma1: { m: nat }
  sigma2: { m: nat, n: nat }
  sigma3: { m: nat, n: nat }
  sigma4: { m: nat }
  sigma5: { m: nat }
  sigma6: { m: nat }
states: [q0, q1, q2, q3, q4]
initial: q0
transitions:
  - { from: q0, to: q1, event: sigma1, guard: m < 4 }
  - { from: q0, to: q3, event: sigma2, guard: m + n > 9 }
  - { from: q1, to: q2, event: sigma3, guard: n == m + 1 and m > 3 }
  - { from: q3, to: q4, event: sigma4, guard: m < 7 }
  - { from: q2, to: q2, event: sigma5 }
  - { from: q4, to: q4, event: sigma6 }
observer:
  events: none
  values: x >= 5
checks:
  - { name: Example 3, property: current-state, secret: q2, expect: leak }
  - { name: Example 5, property: infinite-step, secret: q3, nonSecret: q4 }
