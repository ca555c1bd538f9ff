# Leak: the backup client sends only the chunks that the server lacks. If it has to send chunk 0, the colleague does not
# hold that chunk. So a colleague with just chunk 1 is told from one with just chunk 0, though both use the same space.
name: Deduplicated backups
types:
  User: [me, colleague, stranger]
  Chunk: 0..15
events:
  backup: { chunks: set of Chunk, sent: 0..16 }
  otherBackup: { chunks: set of Chunk }
  collect: { chunk: Chunk }
variables: { holds: User -> set of Chunk, stored: set of Chunk }
initially: holds[me] == [] and stored == holds[colleague] + holds[stranger]
initial: up
transitions:
  - from: up
    to: up
    event: backup
    guard: sent == len(chunks - stored)
    update: { 'holds[me]': chunks, stored: stored + chunks }
  - { from: up, to: up, event: otherBackup, update: { 'holds[stranger]': chunks, stored: stored + chunks } }
  - from: up
    to: up
    event: collect
    guard: chunk in stored and all(u in User, not (chunk in holds[u]))
    update: { stored: 'stored - [chunk]' }
observer: { events: backup, params: { otherBackup.chunks: false, collect.chunk: false } }
checks: { property: noninterference, secretValue: 'holds[colleague]', mayLearn: 'len(holds[colleague])', expect: leak }
