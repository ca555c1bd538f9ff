# Opaque: each of four tenants owns every fourth slot, and a slot with no work is left idle. What tenant 0 sees depends
# on its own queue and the clock alone. With any other backlogs, a run in which the others submit nothing shows the same.
constants: { N: 4, DEPTH: 64, BATCH: 8 }
events:
  submit: { jobs: 1..16, accepted: bool }
  otherSubmit: { tenant: 1..N - 1, jobs: 1..16 }
  slot: { finished: 0..BATCH, waiting: 0..DEPTH }
variables: { queue: N of 0..DEPTH, turn: 0..N - 1 }
initially: turn == 0 and queue[0] == 0
initial: running
transitions:
  - from: running
    to: running
    event: submit
    guard: accepted == (queue[0] + jobs <= DEPTH)
    update:
      queue[0]: if accepted then queue[0] + jobs else queue[0]
  - from: running
    to: running
    event: otherSubmit
    guard: queue[tenant] + jobs <= DEPTH
    update:
      queue[tenant]: queue[tenant] + jobs
  - from: running
    to: running
    event: slot
    guard: finished == (if turn == 0 then min(BATCH, queue[0]) else 0) and waiting == queue[0] - finished
    update:
      queue[turn]: max(0, queue[turn] - BATCH)
      turn: (turn + 1) % N
observer: { events: [submit, slot], params: { otherSubmit.tenant: false, otherSubmit.jobs: false } }
checks: { property: noninterference, secretValue: ['queue[1]', 'queue[2]', 'queue[3]'] }
