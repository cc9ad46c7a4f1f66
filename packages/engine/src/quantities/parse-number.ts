const GROUPED = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const DECIMAL = /^(\d+\.?\d*|\.\d+)$/;
const DECIMAL_COMMA = /^\d+,\d+$/;
const FRACTION = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)$/;

/** Text that is not a quantity. The caller knows which field it came from. */
export class UnreadableQuantity extends Error {}

/** Reads an unsigned `1,200.5`, `.5`, `25,4`, `7/8`, `3 7/8` or `3-7/8`. */
export function parseNumber(text: string): number | undefined {
  if (GROUPED.test(text)) return Number(text.replaceAll(',', ''));
  if (DECIMAL.test(text)) return Number(text);
  if (DECIMAL_COMMA.test(text)) return Number(text.replace(',', '.'));

  const fraction = FRACTION.exec(text);
  if (!fraction) return undefined;
  const [, whole, numerator, denominator] = fraction;
  if (Number(denominator) === 0) throw new UnreadableQuantity(`${text} divides by zero.`);
  // "311/4" is almost certainly 31 1/4 with its space missed, and must not become 77 3/4.
  if (Number(numerator) > Number(denominator) && (whole || Number(numerator) > 9)) {
    throw new UnreadableQuantity(
      `${text} is not a proper fraction. Put a space after the whole number, as in 31 1/4.`,
    );
  }
  return Number(whole ?? 0) + Number(numerator) / Number(denominator);
}
