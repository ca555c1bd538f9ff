# Opaque: the writer learns only whether any reader holds the lock. One reader that enters with the first of the real
# readers and leaves with the last gives the same answers, so a busy spell of eight readers is never certain.
name: Readers and a writer
constants: { READERS: 16, BUSY: 8 }
events: { enter: {}, leave: {}, request: {}, poll: { granted: bool }, cancel: {}, unlock: {} }
variables: { readers: 0..READERS, barred: bool }
initially: readers == 0 and not barred
components:
  reader:
    for: i in 0..READERS - 1
    initial: outside
    transitions:
      - { from: outside, to: reading, event: 'enter[i]', guard: not barred, update: { readers: readers + 1 } }
      - { from: reading, to: outside, event: 'leave[i]', update: { readers: readers - 1 } }
  writer:
    initial: idle
    transitions:
      - { from: idle, to: waiting, event: request, update: { barred: true } }
      - { from: waiting, to: waiting, event: poll, guard: not granted and readers > 0 }
      - { from: waiting, to: writing, event: poll, guard: granted and readers == 0 }
      - { from: waiting, to: idle, event: cancel, update: { barred: false } }
      - { from: writing, to: idle, event: unlock, update: { barred: false } }
observer: { events: [request, poll, cancel, unlock] }
checks: { property: strong-k-step, k: 5, secretWhen: readers >= BUSY }
