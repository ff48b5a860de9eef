/** The API takes any text, so a stored method need not be one of these. */
export const methods = ['cash', 'card', 'transfer', 'cheque'] as const;
