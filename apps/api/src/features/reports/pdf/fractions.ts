const WHOLE_GLYPHS: Record<string, string> = {
  '1/2': '½',
  '1/4': '¼',
  '3/4': '¾',
  '1/8': '⅛',
  '3/8': '⅜',
  '5/8': '⅝',
  '7/8': '⅞',
};

function setIn(digits: string, figures: string): string {
  return digits.replace(/\d/g, (digit) => figures.charAt(Number(digit)));
}

/** `31 1/4"` as `31¼"`. Only for quantities: in a name, `3/4` is not a fraction. */
export function trueFractions(quantity: string): string {
  return quantity.replace(/ ?(\d+)\/(\d+)"/g, (_all, top: string, bottom: string) => {
    const built = `${setIn(top, '⁰¹²³⁴⁵⁶⁷⁸⁹')}⁄${setIn(bottom, '₀₁₂₃₄₅₆₇₈₉')}`;
    return `${WHOLE_GLYPHS[`${top}/${bottom}`] ?? built}"`;
  });
}
