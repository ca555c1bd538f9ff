# A failed login answers 404 for an unknown account, so anyone can list the accounts.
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
  - { from: stranger, to: idle, event: reject, guard: status == 404 }
observer: { events: [login, reject] }
checks:
  - name: nobody learns who has an account
    property: infinite-step
    secret: member
    nonSecret: stranger
    expect: leak
