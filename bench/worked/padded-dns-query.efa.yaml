# Opaque: an encrypted query shows only its size, in blocks of 128 bytes, for each search suffix that the network offers.
# A host name of the same length that is all a's gives the same sizes, and does not mention a clinic.
constants: { BLOCK: 128, OVERHEAD: 33 }
events:
  offer: { domain: string }
  query: { bytes: nat }
  answer: { found: bool }
variables: { host: string, suffix: string, attempts: 0..6 }
initially: matches(host, "[a-z][a-z0-9-]{0,62}") and suffix == "" and attempts == 0
initial: resolving
transitions:
  - from: resolving
    to: resolving
    event: offer
    guard: matches(domain, "[a-z]+([.][a-z]+)*") and len(domain) <= 180
    update: { suffix: '"." + domain' }
  - from: resolving
    to: waiting
    event: query
    guard: bytes == (len(host + suffix) + OVERHEAD + BLOCK - 1) / BLOCK * BLOCK
    update: { attempts: attempts + 1 }
  - { from: waiting, to: resolving, event: answer, guard: not found }
  - { from: waiting, to: connected, event: answer, guard: found }
observer: { params: { answer.found: false } }
checks: { property: initial-state, secretWhen: 'contains(host, "clinic")' }
