# Leak: the resolver's answer carries what is left of the record's lifetime. A colleague looks up the clinic, a second
# passes, and the intruder's own query for it gets 299. Had the colleague looked up another name, it would get 300.
constants: { TTL: 300 }
types: { Domain: [mail, news, bank, clinic, jobs] }
events:
  lookup: { domain: Domain }
  query: { domain: Domain, ttl: 1..TTL }
  second: {}
variables: { now: nat, expires: Domain -> nat }
initially: now == 0 and all(d in Domain, expires[d] == 0)
initial: serving
transitions:
  - { from: serving, to: serving, event: second, update: { now: now + 1 } }
  - from: serving
    to: serving
    event: lookup
    update:
      expires[domain]: if expires[domain] > now then expires[domain] else now + TTL
  - { from: serving, to: serving, event: query, guard: 'expires[domain] > now and ttl == expires[domain] - now' }
  - from: serving
    to: serving
    event: query
    guard: expires[domain] <= now and ttl == TTL
    update:
      expires[domain]: now + TTL
observer: { events: [query, second], params: { lookup.domain: false } }
checks: { property: noninterference, secretValue: lookup.domain, expect: leak }
