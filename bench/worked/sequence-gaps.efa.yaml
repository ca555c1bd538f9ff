# Opaque: a confidential filing takes up to 20 case numbers unseen, but a transaction that is rolled back burns a number
# too. As many rollbacks leave the same gap, so every list of public numbers comes about without a confidential filing.
constants: { CACHE: 32 }
events:
  file: { number: nat }
  seal: { cases: 1..20 }
  rollback: {}
  restart: {}
variables: { next: nat, sealed: nat }
initially: next == 1000 and sealed == 0
initial: up
transitions:
  - { from: up, to: up, event: file, guard: number == next, update: { next: next + 1 } }
  - { from: up, to: up, event: seal, update: { next: next + cases, sealed: sealed + cases } }
  - { from: up, to: up, event: rollback, update: { next: next + 1 } }
  - { from: up, to: up, event: restart, update: { next: (next / CACHE + 1) * CACHE } }
observer: { events: [file, restart], params: { seal.cases: false } }
checks: { property: strong-infinite-step, secretWhen: sealed > 0 }
