const grouped = [/^\d{1,3}(,\d{3})+\.\d+$/, /^\d{1,3}(\.\d{3})+,\d+$/];

/**
 * Turns a typed number that is not negative into a plain decimal, or null. It takes Arabic digits,
 * and a lone comma as the decimal mark. The result stays text, so no digit is lost.
 */
export function readDecimal(typed: string): string | null {
  let text = typed
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/(?<=\d)[\s٬](?=\d{3})/g, '')
    .replaceAll('،', ',')
    .replaceAll('٫', '.')
    .trim();
  if (grouped.some((pattern) => pattern.test(text))) text = text.replace(/[.,](?=.*[.,])/g, '');
  const [, whole, fraction] = /^(\d*)(?:[.,](\d*))?$/.exec(text) ?? [];
  if (!whole && !fraction) return null;
  return (whole || '0').replace(/^0+(?=\d)/, '') + (fraction ? `.${fraction}` : '');
}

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
