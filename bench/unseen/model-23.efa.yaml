# Leak: the screen shows 12 minutes for each patient ahead, shared among the two to four doctors on duty. An estimate of
# 12 means at most four ahead, who can never make it more than 24. A later estimate of 30 shows that an urgent case came.
name: Waiting room screen
constants: { MINUTES: 12 }
events:
  screen: { wait: nat }
  treat: {}
  urgent: {}
  shiftChange: { onDuty: 2..4 }
  called: {}
variables: { ahead: 0..60, doctors: 2..4, overtaken: nat }
initially: ahead <= 40 and overtaken == 0
initial: waiting
transitions:
  - { from: waiting, to: waiting, event: screen, guard: wait == ahead * MINUTES / doctors }
  - { from: waiting, to: waiting, event: treat, guard: ahead > 0, update: { ahead: ahead - 1 } }
  - { from: waiting, to: waiting, event: urgent, update: { ahead: ahead + 1, overtaken: overtaken + 1 } }
  - { from: waiting, to: waiting, event: shiftChange, update: { doctors: onDuty } }
  - { from: waiting, to: seen, event: called, guard: ahead == 0 }
observer: { events: [screen, called], params: { shiftChange.onDuty: false } }
checks: { property: current-state, secretWhen: overtaken > 0, expect: leak }
