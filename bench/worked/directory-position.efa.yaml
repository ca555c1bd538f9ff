# Leak: the directory leaves out an unlisted member, but counts it when it numbers the rows. The intruder renames itself
# "mmm" and is in row 3, so the unlisted name sorts before that. This rules out "zzz", which the renaming does not excuse.
constants: { FIRST: '"adams"', LAST: '"young"' }
events:
  rename: { name: string, taken: bool }
  myRow: { position: 1..4 }
variables: { unlisted: string, mine: string }
initially: matches(unlisted, "[a-z]{3,16}") and unlisted != FIRST and unlisted != LAST and mine == ""
initial: joining
transitions:
  - from: [joining, member]
    to: member
    event: rename
    guard: matches(name, "[a-z]{3,16}") and not taken and name != unlisted and name != FIRST and name != LAST
    update: { mine: name }
  - { from: joining, to: joining, event: rename, guard: taken and (name == unlisted or name == FIRST or name == LAST) }
  - { from: member, to: member, event: rename, guard: taken and (name == unlisted or name == FIRST or name == LAST) }
  - from: member
    to: member
    event: myRow
    guard: >-
      position == 1 + (if FIRST < mine then 1 else 0) + (if LAST < mine then 1 else 0) +
      (if unlisted < mine then 1 else 0)
checks: { property: noninterference, secretValue: unlisted, mayLearn: rename.name == unlisted, expect: leak }
