name: Figure 1
description: >
  Registration in three steps (Example 1). The first password is stored and compared with the second.
  It is data-equivalent to Figure 2.
events:
  sigma1: { nickname: string }
  sigma2: { password: string }
  sigma3: { repeated: string }
variables: { stored: string }
initial: q0
marked: q3
transitions:
  - { from: q0, to: q1, event: sigma1 }
  - { from: q1, to: q2, event: sigma2, update: { stored: password } }
  - { from: q2, to: q3, event: sigma3, guard: repeated == stored }
  - { from: q2, to: q0, event: sigma3, guard: repeated != stored }
observer:
  events: none
  params: { sigma2.password: false }
checks:
  - { name: success stays secret, property: current-state, secret: q3 }
