// Most browsers also name those below them, so the order matters.
const BROWSERS = {
  Edge: /Edg/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};

const SYSTEMS = {
  iPad: /iPad/,
  iPhone: /iPhone/,
  Android: /Android/,
  Windows: /Windows/,
  'Mac or iPad': /Macintosh/,
  Linux: /Linux/,
};

/** Enough for a person to tell their devices apart: "Chrome on Android". */
export function browserName(userAgent: string): string {
  const among = (names: Record<string, RegExp>): string | undefined =>
    Object.entries(names).find(([, pattern]) => pattern.test(userAgent))?.[0];
  const browser = among(BROWSERS) ?? 'A program';
  const system = among(SYSTEMS);
  return system ? `${browser} on ${system}` : browser;
}
