import iconv from 'iconv-lite';
import { decodePatchedUtf8, isMostlyUtf8, PATCHED_UTF8 } from './patched-utf8';

export const CHUNK_BYTES = 64 * 1024;

const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
  ['\xef\xbb\xbf', 'utf-8'],
];

/** Old code pages carry no mark, but each writes the degree sign in its own way. */
const DEGREE_SIGNS: [sign: RegExp, encoding: string][] = [
  [/\xb0 ?[CF]/, 'windows-1252'],
  [/\x81\x8e|\x81\x8b[CF]/, 'shift_jis'],
  [/\xa1\xe6|\xa1\xe3[CF]/, 'gbk'],
  [/\xa1\xc9|\xa1\xc6[CF]/, 'cp949'],
  [/\xa2\x4a|\xa2\x58[CF]/, 'big5'],
  [/\xf8[CF]\b/, 'cp850'],
  [/\xa1[CF]\b/, 'macintosh'],
];

/** A whole word of accented letters, which no Western language has. */
const CYRILLIC_WORD = /(?<![A-Za-z\x80-\xff])[\xc0-\xff][\xe0-\xff]{3,}(?![A-Za-z\x80-\xff])/;

export function encodingOf(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 8192);
  const start = String.fromCharCode(...sample);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];

  // Digits and separators are ASCII, so in UTF-16 every other byte is zero.
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / sample.length;
  if (zeros(1) > 0.2 && zeros(0) < 0.05) return 'utf-16le';
  if (zeros(0) > 0.2 && zeros(1) < 0.05) return 'utf-16be';

  if (isUtf8(bytes)) return 'utf-8';
  if (isMostlyUtf8(start)) return PATCHED_UTF8;
  if (CYRILLIC_WORD.test(start)) return 'windows-1251';
  return DEGREE_SIGNS.find(([sign]) => sign.test(start))?.[1] ?? 'windows-1252';
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

export function* decodeChunks(bytes: Uint8Array, encoding: string): Generator<string> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (encoding === PATCHED_UTF8) return yield* decodePatchedUtf8(buffer, CHUNK_BYTES);

  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.write(buffer.subarray(at, at + CHUNK_BYTES));
  }
  yield decoder.end() ?? '';
}
