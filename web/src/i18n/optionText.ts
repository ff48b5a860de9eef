const irregular = new Map([
  ['TENANT_SUPERADMIN', 'Owner'],
  ['referent', 'Parent or guardian'],
  ['ngo', 'NGO'],
  ['crm', 'CRM'],
  ['organization', 'Organisation'],
  ['tenant', 'Everyone in the organisation'],
]);

/** The English for a stored value: `enrolled` is Enrolled. */
export function optionText(value: string): string {
  return irregular.get(value) ?? value.charAt(0).toUpperCase() + value.slice(1).toLowerCase().replaceAll('_', ' ');
}
