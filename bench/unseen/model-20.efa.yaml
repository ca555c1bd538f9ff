# Opaque: each level has its own row for a ship, so an insert conflicts only within its level. The clerk reads the two
# lower levels, and nothing is ever copied down. Without the classified steps those two levels change in the same way.
name: Polyinstantiation
types:
  Level: [public, internal, classified]
  Ship: 0..4
  Row: { present: bool, cargo: 0..99 }
events:
  insert: { level: Level, ship: Ship, cargo: 0..99, conflict: bool }
  select: { ship: Ship, found: bool, cargo: 0..99 }
  size: { ships: 0..5 }
  delete: { ship: Ship }
  classify: { ship: Ship }
  amend: { ship: Ship, cargo: 0..99 }
variables: { table: Level -> Ship -> Row }
initially: all(l in Level, all(s in Ship, not table[l][s].present and table[l][s].cargo == 0))
initial: up
transitions:
  - from: up
    to: up
    event: insert
    guard: level != classified and not conflict and not table[level][ship].present
    update: { 'table[level][ship].present': true, 'table[level][ship].cargo': cargo }
  - { from: up, to: up, event: insert, guard: 'level != classified and conflict and table[level][ship].present' }
  - from: up
    to: up
    event: select
    guard: >-
      found == (table[internal][ship].present or table[public][ship].present) and
      cargo == (if table[internal][ship].present then table[internal][ship].cargo else table[public][ship].cargo)
  - { from: up, to: up, event: size, guard: 'ships == count(s in Ship, table[public][s].present or table[internal][s].present)' }
  - from: up
    to: up
    event: delete
    update:
      table[public][ship]: '{ present: false, cargo: 0 }'
      table[internal][ship]: '{ present: false, cargo: 0 }'
      table[classified][ship]: '{ present: false, cargo: 0 }'
  - from: up
    to: up
    event: classify
    guard: not table[classified][ship].present
    update:
      table[classified][ship].present: true
      table[classified][ship].cargo: table[public][ship].cargo
  - { from: up, to: up, event: amend, guard: 'table[classified][ship].present', update: { 'table[classified][ship].cargo': cargo } }
observer:
  events: [insert, select, size, delete]
  params: { classify.ship: false, amend.ship: false, amend.cargo: false }
checks: { property: noninterference, secretEvents: [classify, amend] }
