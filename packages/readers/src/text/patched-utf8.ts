import iconv from 'iconv-lite';

/*
 * UTF-8 in which an older program left bytes of Windows-1252. Bytes are handled as Latin-1 text,
 * one character each, so that patterns can find the sound sequences.
 */

export const PATCHED_UTF8 = 'utf-8 with stray bytes';

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
// Windows-1252 differs from Latin-1 only from 80 to 9F.
const TO_DECODE = new RegExp(String.raw`${SEQUENCE.source}|[\x80-\x9f]`, 'g');
const MAX_TAIL_LENGTH = 3;

/** Text in an old code page forms a sound sequence only now and then, by chance. */
export function isMostlyUtf8(bytes: string): boolean {
  const sound = bytes.match(SEQUENCE)?.length ?? 0;
  const stray = bytes.replace(SEQUENCE, '').match(/[\x80-\xff]/g)?.length ?? 0;
  return sound >= stray;
}

function decoded(bytes: string): string {
  return iconv.decode(Buffer.from(bytes, 'latin1'), bytes.length > 1 ? 'utf-8' : 'windows-1252');
}

export function* decodePatchedUtf8(bytes: Buffer, chunkBytes: number): Generator<string> {
  const continuesSequence = (at: number): boolean => (bytes[at] ?? 0) >> 6 === 0b10;
  for (let at = 0; at < bytes.length;) {
    let end = at + chunkBytes;
    while (end < at + chunkBytes + MAX_TAIL_LENGTH && continuesSequence(end)) end++;
    yield bytes.toString('latin1', at, end).replace(TO_DECODE, decoded);
    at = end;
  }
}
