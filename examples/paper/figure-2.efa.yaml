name: Figure 2
description: >
  Registration in one step (Example 2): it succeeds if the password was typed the same twice.
  An intruder who sees only the first of the two cannot tell whether it did.
events:
  sigma: { nickname: string, password: string, repeated: string }
initial: q0
marked: q1
transitions:
  - { from: q0, to: q1, event: sigma, guard: password == repeated }
  - { from: q0, to: q0, event: sigma, guard: password != repeated }
observer:
  events: none
  params: { sigma.repeated: false }
checks:
  - { name: success stays secret, property: current-state, secret: q1 }
