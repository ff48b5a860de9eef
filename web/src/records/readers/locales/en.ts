const en = {
  readBy: 'Read by: {{readers}}',
  nobody: 'nobody else',
  separator: ', ',
  staff_one: '{{count}} member of staff',
  staff_other: '{{count}} staff',
  others_one: '{{count}} member from outside the staff',
  others_other: '{{count}} members from outside the staff',
  uninvited: '{{group}} (once invited)',
  family: {
    published: '{{staff}}. Once published, also by: {{family}}',
    shared: '{{staff}}. If shown to the family, also by: {{family}}',
  },
  groups: {
    guardians: 'guardians',
    editingGuardians: 'guardians who may edit',
    'own.students': 'the student',
    'own.referents': 'the guardian',
    'own.teachers': 'the teacher',
    'own.staff': 'the member of staff',
    'own.donors': 'the donor',
    'classes.students': 'the student’s teachers',
    'classes.referents': 'their children’s teachers',
    'assigned.students': 'staff assigned to the student',
    'assigned.donors': 'staff assigned to the donor',
    'assigned.projects': 'the project’s members',
    'visible.projects': 'those to whom the project is open',
    tied: 'members who are tied to the record',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    readers: typeof en;
  }
}
