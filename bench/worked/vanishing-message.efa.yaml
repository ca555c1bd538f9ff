# Leak: two of eight members have turned read receipts off, but a message vanishes once everyone has read it. The sender
# sees six receipts and then sees the message go, which cannot happen unless the other two read it as well.
types:
  Member: [ada, bo, cy, di, ed, flo, gus, hal]
  Message: 0..3
events:
  post: { message: Message }
  receipt: { message: Message, member: Member }
  readQuietly: { message: Message, member: Member }
  vanish: { message: Message }
variables: { live: set of Message, readers: Message -> set of Member, quiet: set of Member }
initially: live == [] and quiet == [gus, hal] and all(r in readers, r == [])
initial: chatting
transitions:
  - { from: chatting, to: chatting, event: post, guard: not (message in live), update: { live: 'live + [message]' } }
  - from: chatting
    to: chatting
    event: receipt
    guard: message in live and not (member in quiet) and not (member in readers[message])
    update:
      readers[message]: readers[message] + [member]
  - from: chatting
    to: chatting
    event: readQuietly
    guard: message in live and member in quiet and not (member in readers[message])
    update:
      readers[message]: readers[message] + [member]
  - from: chatting
    to: chatting
    event: vanish
    guard: message in live and all(m in Member, m in readers[message])
    update: { live: 'live - [message]', 'readers[message]': '[]' }
observer: { events: [post, receipt, vanish], params: { readQuietly.message: false, readQuietly.member: false } }
checks: { property: noninterference, secretEvents: readQuietly, expect: leak }
