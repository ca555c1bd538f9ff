# Opaque: a copy carries only the To line, and the others' copies are delivered unseen. With another Bcc list that agrees
# on the intruder, the intruder gets the same copies, and the server can empty its queue unseen before the next mail.
name: Blind copies
types: { Person: [me, ava, bram, cleo, dan, eve, finn, gia] }
events:
  send: { visible: set of Person, bcc: set of Person }
  deliver: { person: Person }
  receive: { header: set of Person, unread: nat }
  readAll: {}
variables: { toLine: set of Person, queue: set of Person, inbox: Person -> nat }
initially: toLine == [] and queue == [] and all(n in inbox, n == 0)
initial: up
transitions:
  - from: up
    to: up
    event: send
    guard: queue == [] and visible != []
    update: { toLine: visible, queue: visible + bcc }
  - from: up
    to: up
    event: deliver
    guard: person != me and person in queue
    update: { queue: 'queue - [person]', 'inbox[person]': 'inbox[person] + 1' }
  - from: up
    to: up
    event: receive
    guard: me in queue and header == toLine and unread == inbox[me] + 1
    update: { queue: 'queue - [me]', 'inbox[me]': unread }
  - { from: up, to: up, event: readAll, update: { 'inbox[me]': 0 } }
observer: { events: [receive, readAll], params: { send.visible: false, send.bcc: false, deliver.person: false } }
checks: { property: noninterference, secretValue: send.bcc, mayLearn: me in send.bcc }
