# Opaque: the personnel folder is granted only to staff, and the guest is never on the staff. So the guest gets 403 there
# for ever, and no other page takes anything from a review.
name: Wiki permissions
types:
  User: [guest, developer, lead, director]
  Folder: [handbook, projects, personnel]
  Page: 0..2
events:
  grant: { by: User, user: User, folder: Folder }
  revoke: { user: User, folder: Folder }
  edit: { folder: Folder, page: Page, text: nat }
  review: { page: Page, text: nat }
  read: { folder: Folder, page: Page, status: [200, 403], text: nat }
variables: { staff: set of User, access: Folder -> set of User, pages: Folder -> Page -> nat }
initially: >-
  director in staff and not (guest in staff) and
  all(f in Folder, access[f] == [director] and all(p in Page, pages[f][p] == 0))
initial: up
transitions:
  - from: up
    to: up
    event: grant
    guard: by in access[folder] and (folder != personnel or user in staff)
    update:
      access[folder]: access[folder] + [user]
  - from: up
    to: up
    event: revoke
    guard: user != director
    update:
      access[folder]: access[folder] - [user]
  - { from: up, to: up, event: edit, guard: folder != personnel, update: { 'pages[folder][page]': text } }
  - { from: up, to: up, event: review, update: { 'pages[personnel][page]': text } }
  - { from: up, to: up, event: read, guard: 'guest in access[folder] and status == 200 and text == pages[folder][page]' }
  - { from: up, to: up, event: read, guard: 'not (guest in access[folder]) and status == 403 and text == 0' }
observer: { params: { review.text: false } }
checks: { property: noninterference, secretValue: review.text }
