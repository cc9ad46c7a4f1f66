import { Refusal } from '@castbook/engine';
import * as ifc from 'web-ifc';

const codeOf = (character: string): number => character.charCodeAt(0);
const QUOTE = codeOf("'");
const HASH = codeOf('#');
const OPEN = codeOf('(');
const CLOSE = codeOf(')');
const END = codeOf(';');
const EQUALS = codeOf('=');
const SLASH = codeOf('/');
const STAR = codeOf('*');
const POINT = codeOf('.');
const ZERO = codeOf('0');
const NEW_LINE = codeOf('\n');

/** What else may stand outside quotes. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w \t\r\n,$*+"-]/.test(String.fromCharCode(code))),
);

/** web-ifc numbers entities with 32 bits. */
const MAX_ID = 2 ** 32 - 1;

export function damaged(why: string): Refusal {
  return new Refusal('file', `The model is damaged: ${why}. Export or copy it again.`);
}

/** A bit for each entity, since a large model has more of them than a `Set` holds cheaply. */
class Ids {
  private bits = new Uint8Array(1024);

  has(id: number): boolean {
    return ((this.bits[id >>> 3] ?? 0) & (1 << (id & 7))) !== 0;
  }

  add(id: number): void {
    const at = id >>> 3;
    if (at >= this.bits.length) {
      const larger = new Uint8Array(Math.min(at * 2, 2 ** 29));
      larger.set(this.bits);
      this.bits = larger;
    }
    this.bits[at] = (this.bits[at] ?? 0) | (1 << (id & 7));
  }
}

/** web-ifc passes over a broken or missing line in silence, and a piece would go with it. */
export function checkStatements(text: Uint8Array): void {
  const defined = new Ids();
  const usedEarly: number[] = [];
  const kinds = new Set<number>();
  let depth = 0;
  let isBegun = false;

  for (let at = 0; at < text.length; at++) {
    const code = text[at] ?? 0;
    if (PLAIN[code]) continue;
    const start = at;

    if (code === POINT) {
      while (isDigit(text[at + 1])) at++;
      // Two figures have run together.
      if (text[at + 1] === POINT) throw unreadable(text, start);
    } else if (code === OPEN) depth++;
    else if (code === CLOSE && depth > 0) depth--;
    else if (code === END && depth === 0) isBegun = false;
    else if (code === QUOTE) at = text.indexOf(QUOTE, at + 1);
    else if (code === SLASH && text[at + 1] === STAR) at = endOfComment(text, at);
    else if (code === HASH) {
      let id = 0;
      while (isDigit(text[at + 1])) id = id * 10 + (text[++at] ?? 0) - ZERO;
      if (at === start || id > MAX_ID) throw unreadable(text, start);
      if (depth > 0) {
        if (!defined.has(id)) usedEarly.push(id);
        continue;
      }
      if (isBegun) throw unreadable(text, start);
      if (defined.has(id)) throw damaged(`it has #${id} twice`);
      defined.add(id);
      isBegun = true;
    } else if (code === EQUALS && depth === 0 && isBegun) checkKind(text, at + 1, kinds);
    else if (isPastEnd(text, at)) break;
    else throw unreadable(text, start);

    if (at < 0) throw unreadable(text, start);
  }

  const missing = usedEarly.find((id) => !defined.has(id));
  if (missing !== undefined) throw damaged(`it refers to #${missing}, which is not in it`);
}

/** `known` has a hash of each name that has passed, which saves decoding millions of them. */
function checkKind(text: Uint8Array, start: number, known: Set<number>): void {
  let end = start;
  let hash = 0;
  while (PLAIN[text[end] ?? 0]) hash = (Math.imul(hash, 31) + (text[end++] ?? 0)) | 0;
  if (known.has(hash)) return;
  const name = new TextDecoder().decode(text.subarray(start, end)).trim().toUpperCase();
  if (name !== '' && !(name in ifc)) throw unreadable(text, start);
  known.add(hash);
}

function isDigit(code = 0): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

function endOfComment(text: Uint8Array, start: number): number {
  let at = text.indexOf(SLASH, start + 3);
  while (at > 0 && text[at - 1] !== STAR) at = text.indexOf(SLASH, at + 1);
  return at;
}

/** Some programs pad a file after its last line. */
function isPastEnd(text: Uint8Array, at: number): boolean {
  const before = new TextDecoder().decode(text.subarray(Math.max(0, at - 40), at));
  return /END-ISO-10303-21;\s*$/.test(before);
}

function unreadable(text: Uint8Array, position: number): Refusal {
  let line = 1;
  for (let at = 0; at < position; at++) if (text[at] === NEW_LINE) line++;
  return damaged(`line ${line.toLocaleString('en-US')} cannot be read`);
}
