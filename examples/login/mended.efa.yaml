# Every failed login answers 401, whether the account exists or not.
events:
  login: { user: string }
  lookup: {}
  reject: { status: 400..499 }
initial: idle
transitions:
  - { from: idle, to: asked, event: login }
  - { from: asked, to: member, event: lookup }
  - { from: asked, to: stranger, event: lookup }
  - { from: member, to: idle, event: reject, guard: status == 401 }
  - { from: stranger, to: idle, event: reject, guard: status == 401 }
observer: { events: [login, reject] }
checks:
  - name: nobody learns who has an account
    property: infinite-step
    secret: member
    nonSecret: stranger
