# Leak: a shard takes one to three ticks, and two more if it holds a flagged record. The clock runs only while someone is
# at work, so a fourth tick before the barrier opens shows that one of the twelve shards has such a record.
name: Straggler at a barrier
constants: { N: 12 }
events: { begin: { effort: 1..3 }, arrive: {}, tick: {}, open: {} }
variables: { flagged: N of bool, left: N of 0..5, arrived: 0..N }
initially: arrived == 0 and all(l in left, l == 0)
components:
  worker:
    for: i in 0..N - 1
    initial: ready
    transitions:
      - { from: ready, to: working, event: 'begin[i]', update: { 'left[i]': 'effort + (if flagged[i] then 2 else 0)' } }
      - { from: working, to: working, event: tick, guard: 'left[i] > 0', update: { 'left[i]': 'left[i] - 1' } }
      - { from: working, to: waiting, event: 'arrive[i]', guard: 'left[i] == 0', update: { arrived: arrived + 1 } }
      - { from: waiting, to: waiting, event: tick }
      - { from: waiting, to: ready, event: open }
  barrier:
    initial: shut
    transitions:
      - { from: shut, to: shut, event: tick, guard: arrived < N }
      - { from: shut, to: shut, event: open, guard: arrived == N, update: { arrived: 0 } }
observer: { events: [tick, open], params: { begin.effort: false } }
checks: { property: initial-state, secretWhen: 'any(f in flagged, f)', expect: leak }
