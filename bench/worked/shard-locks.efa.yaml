# Opaque: twelve workers in a ring each lock two neighbouring shards, and a gauge shows only how many locks are held.
# Turning the ring changes nothing that is seen. When worker 0 is merging, worker 1 is not, so the run that is turned by
# one place is a cover.
constants: { N: 12 }
events:
  first: { gauge: 0..N }
  second: { gauge: 0..N }
  giveUp: { gauge: 0..N }
  finish: { gauge: 0..N }
variables: { locked: N of bool, held: 0..N }
initially: held == 0 and all(l in locked, not l)
components:
  worker:
    for: i in 0..N - 1
    initial: idle
    transitions:
      - from: idle
        to: waiting
        event: first[i]
        guard: not locked[i] and gauge == held + 1
        update: { 'locked[i]': true, held: gauge }
      - from: waiting
        to: merging
        event: second[i]
        guard: not locked[(i + 1) % N] and gauge == held + 1
        update: { 'locked[(i + 1) % N]': true, held: gauge }
      - from: waiting
        to: idle
        event: giveUp[i]
        guard: locked[(i + 1) % N] and gauge == held - 1
        update: { 'locked[i]': false, held: gauge }
      - from: merging
        to: idle
        event: finish[i]
        guard: gauge == held - 2
        update: { 'locked[i]': false, 'locked[(i + 1) % N]': false, held: gauge }
observer: { events: none }
checks: { property: infinite-step, secret: 'worker[0].merging' }
