# Opaque: the cipher loads and pins all sixteen lines of its table before it uses the key, and a pinned line cannot be
# flushed. Every lookup is therefore a hit that leaves the cache as it was, whatever its index.
name: Pinned lookup table
constants: { LINES: 16, ROUNDS: 10 }
types: { Line: 0..LINES - 1 }
events:
  preload: { line: Line }
  lookup: { index: 0..255, cycles: [4, 200] }
  unpin: {}
  flush: { line: Line }
  reload: { line: Line, cycles: [4, 200] }
variables: { cached: set of Line, pinned: set of Line, round: 0..ROUNDS }
initially: cached == [] and pinned == [] and round == 0
components:
  cipher:
    initial: loading
    transitions:
      - from: loading
        to: loading
        event: preload
        guard: line == len(pinned) and line < LINES - 1
        update: { cached: 'cached + [line]', pinned: 'pinned + [line]' }
      - from: loading
        to: encrypting
        event: preload
        guard: line == len(pinned) and line == LINES - 1
        update: { cached: 'cached + [line]', pinned: 'pinned + [line]' }
      - from: encrypting
        to: encrypting
        event: lookup
        guard: round < ROUNDS and cycles == (if index / 16 in cached then 4 else 200)
        update: { cached: 'cached + [index / 16]', round: round + 1 }
      - { from: encrypting, to: loading, event: unpin, guard: round == ROUNDS, update: { pinned: '[]', round: 0 } }
  spy:
    initial: spying
    transitions:
      - from: spying
        to: spying
        event: flush
        update:
          cached: if line in pinned then cached else cached - [line]
      - from: spying
        to: spying
        event: reload
        guard: cycles == (if line in cached then 4 else 200)
        update: { cached: 'cached + [line]' }
observer: { params: { lookup.index: false } }
checks: { property: noninterference, secretValue: lookup.index }
