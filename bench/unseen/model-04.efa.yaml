# Leak: a precinct's count is withheld when it is nearly unanimous, but the town's total is not. If the first precinct is
# withheld, the other four have four ayes each and the total is 24, then all eight voters of the first said aye.
name: Withheld precinct
constants: { PRECINCTS: 5, SIZE: 8 }
events:
  publish: { precinct: 0..PRECINCTS - 1, ayes: 0..SIZE }
  withhold: { precinct: 0..PRECINCTS - 1, ayes: 0..SIZE }
  total: { ayes: 0..PRECINCTS * SIZE }
variables: { aye: PRECINCTS of SIZE of bool, next: 0..PRECINCTS, running: 0..PRECINCTS * SIZE }
initially: next == 0 and running == 0
initial: counting
transitions:
  - from: counting
    to: counting
    event: publish
    guard: precinct == next and ayes == count(v in 0..SIZE - 1, aye[precinct][v]) and 2 <= ayes <= SIZE - 2
    update: { next: next + 1, running: running + ayes }
  - from: counting
    to: counting
    event: withhold
    guard: precinct == next and ayes == count(v in 0..SIZE - 1, aye[precinct][v]) and (ayes < 2 or ayes > SIZE - 2)
    update: { next: next + 1, running: running + ayes }
  - { from: counting, to: certified, event: total, guard: next == PRECINCTS and ayes == running }
observer: { params: { withhold.ayes: false } }
checks: { property: anonymity, secretValue: 'aye[0][0]', k: 2, expect: leak }
