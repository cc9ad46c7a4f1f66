import iconv from 'iconv-lite';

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
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const length = Math.min(CHUNK_BYTES, bytes.length - at);
    yield decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset + at, length));
  }
  yield decoder.end() ?? '';
}
