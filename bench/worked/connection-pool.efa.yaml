# Leak: a page takes one connection and an export three. Twenty workers that serve pages hold at most 20 of the 24, so a
# health probe that finds none free shows that an export has been started, as when eight of them run at once.
constants: { WORKERS: 20, POOL: 24 }
events: { page: {}, export: {}, done: {}, probe: { healthy: bool } }
variables: { free: 0..POOL }
initially: free == POOL
components:
  worker:
    for: i in 0..WORKERS - 1
    initial: idle
    transitions:
      - { from: idle, to: serving, event: 'page[i]', guard: free >= 1, update: { free: free - 1 } }
      - { from: idle, to: exporting, event: 'export[i]', guard: free >= 3, update: { free: free - 3 } }
      - { from: serving, to: idle, event: 'done[i]', update: { free: free + 1 } }
      - { from: exporting, to: idle, event: 'done[i]', update: { free: free + 3 } }
  balancer:
    initial: watching
    transitions:
      - { from: watching, to: watching, event: probe, guard: healthy == (free > 0) }
observer: { events: probe }
checks: { property: strong-infinite-step, secret: worker.exporting, expect: leak }
