import { HOSTLESS_ORIGIN } from '@castbook/contracts';

const ID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';

/** Every address that Castbook puts in a QR code. */
const SCREENS = [
  String.raw`/piece/(?:camber/)?\?id=${ID}`,
  String.raw`/pour/(?:stressing/|curing/|cylinders/)?\?id=${ID}`,
  String.raw`/pour/cylinders/\?id=${ID}&set=${ID}&cylinder=\d{1,3}`,
  String.raw`/nonconformance/\?pour=${ID}&id=${ID}`,
  String.raw`/delivery/\?id=${ID}`,
  '/pours/',
];

const ORIGIN = String.raw`(?:https?://[\w.:\[\]-]+|${HOSTLESS_ORIGIN})`;
const CODE = new RegExp(`${ORIGIN}(${SCREENS.join('|')})$`, 'i');

export interface FoundCode {
  /** A screen of this app. The server that the code names is dropped, so it leads to no other site. */
  href: string;
  /** Where in the text the code begins. */
  start: number;
}

/** The piece that a code's screen is about, if it is about one. */
export function pieceIdIn(href: string): string | undefined {
  return new RegExp(`^/piece/.*id=(${ID})$`).exec(href)?.[1];
}

/** The code that a text ends with. Caps Lock turns a scanner's letters to capitals. */
export function codeAtEndOf(text: string): FoundCode | undefined {
  const match = CODE.exec(text);
  return match?.[1] ? { href: match[1].toLowerCase(), start: match.index } : undefined;
}
