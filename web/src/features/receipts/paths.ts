export const receiptPath = (id: string) => `/receipts/${id}`;
