/** The value of a `DecimalInput` if it is a number that is not negative, or else null. */
export const readDecimal = (value: string) => (/^\d+(\.\d+)?$/.test(value) ? value : null);

export const isAboveZero = (decimal: string) => !decimal.startsWith('-') && /[1-9]/.test(decimal);

/** Exact, with as many decimals as the longer of the two. */
export function subtract(from: string, amount: string): string {
  const digits = Math.max(...[from, amount].map((decimal) => decimal.split('.')[1]?.length ?? 0));
  const minor = (decimal: string) => {
    const [whole, fraction = ''] = decimal.split('.');
    return BigInt(whole + fraction.padEnd(digits, '0'));
  };
  const left = minor(from) - minor(amount);
  const text = String(left < 0n ? -left : left).padStart(digits + 1, '0');
  return (left < 0n ? '-' : '') + (digits ? `${text.slice(0, -digits)}.${text.slice(-digits)}` : text);
}
