# Leak: the mix flushes after ten messages, and shows how many each recipient gets. The intruder lets Alice's message in
# and fills the batch with nine of its own. The one delivery that it did not send names her correspondent.
constants: { BATCH: 10, R: 6 }
types: { Recipient: 0..R - 1 }
events:
  alice: {}
  stranger: { recipient: Recipient }
  inject: { recipient: Recipient }
  flush: { delivered: R of 0..BATCH }
variables: { correspondent: Recipient, pool: R of 0..BATCH, size: 0..BATCH }
initially: size == 0 and all(n in pool, n == 0)
initial: collecting
transitions:
  - from: collecting
    to: collecting
    event: alice
    guard: size < BATCH
    update: { 'pool[correspondent]': 'pool[correspondent] + 1', size: size + 1 }
  - from: collecting
    to: collecting
    event: stranger
    guard: size < BATCH
    update: { 'pool[recipient]': 'pool[recipient] + 1', size: size + 1 }
  - from: collecting
    to: collecting
    event: inject
    guard: size < BATCH
    update: { 'pool[recipient]': 'pool[recipient] + 1', size: size + 1 }
  - from: collecting
    to: collecting
    event: flush
    guard: size == BATCH and delivered == pool
    update: { pool: '[0, 0, 0, 0, 0, 0]', size: 0 }
observer: { params: { stranger.recipient: false } }
checks: { property: anonymity, secretValue: correspondent, k: 2, expect: leak }
