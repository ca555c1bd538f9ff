# Opaque: each pair of clients shares a mask, which one adds and the other subtracts. For any other inputs with the same
# wrapping sum, the masks ab, bc and cd can be chosen so that the first three uploads match, and then the fourth does too.
name: Secure aggregation
types: { Word: bits(16) }
events:
  upload: { client: 1..4, masked: Word }
  publish: { total: Word }
variables: { a: Word, b: Word, c: Word, d: Word, ab: Word, ac: Word, ad: Word, bc: Word, bd: Word, cd: Word, received: Word }
initially: received == 0
initial: first
transitions:
  - { from: first, to: second, event: upload, guard: client == 1 and masked == a + ab + ac + ad, update: { received: received + masked } }
  - { from: second, to: third, event: upload, guard: client == 2 and masked == b - ab + bc + bd, update: { received: received + masked } }
  - { from: third, to: fourth, event: upload, guard: client == 3 and masked == c - ac - bc + cd, update: { received: received + masked } }
  - { from: fourth, to: complete, event: upload, guard: client == 4 and masked == d - ad - bd - cd, update: { received: received + masked } }
  - { from: complete, to: done, event: publish, guard: total == received }
checks: { property: noninterference, secretValue: [a, b, c, d], mayLearn: a + b + c + d }
