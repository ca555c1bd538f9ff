# Opaque: each block of six patients has three on the drug, in one of 20 orders. Restocking after a block shows only those
# three. At most one patient of a block is unblinded, which leaves 10 orders, so four blocks leave at least 10,000.
constants: { BLOCKS: 4, SIZE: 6, N: BLOCKS * SIZE }
events:
  enrol: { patient: 0..N - 1 }
  restock: { activeKits: 0..SIZE }
  unblind: { patient: 0..N - 1, onDrug: bool }
variables: { active: N of bool, enrolled: 0..N, kitsUsed: 0..SIZE, broken: BLOCKS of bool }
initially: >-
  enrolled == 0 and kitsUsed == 0 and
  all(b in 0..BLOCKS - 1, not broken[b] and count(i in 0..SIZE - 1, active[b * SIZE + i]) == SIZE / 2)
initial: recruiting
transitions:
  - from: recruiting
    to: recruiting
    event: enrol
    guard: patient == enrolled and patient % SIZE < SIZE - 1
    update: { enrolled: enrolled + 1, kitsUsed: 'kitsUsed + (if active[patient] then 1 else 0)' }
  - from: recruiting
    to: blockFull
    event: enrol
    guard: patient == enrolled and patient % SIZE == SIZE - 1
    update: { enrolled: enrolled + 1, kitsUsed: 'kitsUsed + (if active[patient] then 1 else 0)' }
  - { from: blockFull, to: recruiting, event: restock, guard: activeKits == kitsUsed, update: { kitsUsed: 0 } }
  - from: recruiting
    to: recruiting
    event: unblind
    guard: patient < enrolled and not broken[patient / SIZE] and onDrug == active[patient]
    update: { 'broken[patient / SIZE]': true }
checks: { property: anonymity, secretValue: active, k: 10000 }
