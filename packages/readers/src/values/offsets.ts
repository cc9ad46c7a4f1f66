import { HOUR_MS, MINUTE_MS } from '@castbook/engine';

/** Hours from UTC. CST and AST are read as North American; IST and BST mean too many things to be read. */
const ABBREVIATIONS = new Map(
  // prettier-ignore
  Object.entries({
    Z: 0, UTC: 0, GMT: 0, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, JST: 9,
    EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7,
    AKST: -9, AKDT: -8, HST: -10, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
    AST: -4, ADT: -3, NST: -3.5, NDT: -2.5, HDT: -9, ACST: 9.5, ACDT: 10.5, AWST: 8,
    KST: 9, HKT: 8, SGT: 8, ICT: 7, WIB: 7, PKT: 5, MSK: 3, SAST: 2, BRT: -3,
  }),
);

/** A bare -300 is not read, since it may be minutes. */
const NUMERIC =
  /^(?!.\d{3}$)(?:UTC|GMT)?\s*([-+−])\s*(\d{1,2}(?:\.(?:0+|50?|75)$)?)(?::?([0-5]\d))?(?::00)?$/i;

/** Milliseconds ahead of UTC in `Z`, `-05:00`, `GMT+0530` or `CDT`. NaN for anything else. */
export function parseOffset(text: string): number {
  const [, sign, hours, minutes = 0] = NUMERIC.exec(text) ?? [];
  if (!sign) return (ABBREVIATIONS.get(text.toUpperCase()) ?? NaN) * HOUR_MS;
  if (Number(hours) > 14) return NaN;
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS);
}

/** `UTC−06:00` */
export function formatOffset(offset: number): string {
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return offset === 0 ? 'UTC' : `UTC${offset < 0 ? '−' : '+'}${size}`;
}
