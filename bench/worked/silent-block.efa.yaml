# Opaque: a message to someone who has blocked the sender is numbered as usual and then dropped. Without the block it
# would wait on the server, and nothing forces a waiting message to be fetched. So the same receipts can come back.
types:
  Contact: [ana, ben, cho]
  Id: 0..7
events:
  send: { contact: Contact, id: Id }
  delivered: { contact: Contact, id: Id }
  block: { contact: Contact }
  unblock: { contact: Contact }
variables: { sent: Contact -> 0..8, waiting: Contact -> set of Id, blockedBy: set of Contact }
initially: blockedBy == [] and all(c in Contact, sent[c] == 0 and waiting[c] == [])
initial: online
transitions:
  - from: online
    to: online
    event: send
    guard: id == sent[contact]
    update:
      sent[contact]: id + 1
      waiting[contact]: if contact in blockedBy then waiting[contact] else waiting[contact] + [id]
  - from: online
    to: online
    event: delivered
    guard: id in waiting[contact]
    update:
      waiting[contact]: waiting[contact] - [id]
  - from: online
    to: online
    event: block
    guard: not (contact in blockedBy)
    update: { blockedBy: 'blockedBy + [contact]', 'waiting[contact]': '[]' }
  - { from: online, to: online, event: unblock, guard: contact in blockedBy, update: { blockedBy: 'blockedBy - [contact]' } }
observer: { events: [send, delivered], params: { block.contact: false, unblock.contact: false } }
checks: { property: noninterference, secretEvents: [block, unblock] }
