import { checkCount } from '../limits';
import type { Progress } from '../table/sheet';
import { CHUNK_BYTES, decodeChunks } from './encoding';

// A file that passed through two programs may end its lines with CR CR LF.
const LINE_END = /\r\r\n|\r\n|[\n\r\u2028]/;
// Memory cards pad a file with zeros, and DOS ends one with Ctrl-Z.
// eslint-disable-next-line no-control-regex
const PADDING = /[\0\x1a\ufeff\u200b]/g;

/** Every line of a text file, the empty ones too, whichever line ends it mixes. */
export function* linesOf(
  bytes: Uint8Array,
  encoding: string,
  onProgress?: Progress,
): Generator<string, undefined> {
  let rest = '';
  let done = 0;
  for (const chunk of decodeChunks(bytes, encoding)) {
    const text = rest + chunk.replace(PADDING, '');
    // The other half of a line end may be in the next chunk.
    const held = /\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '';
    const lines = text.slice(0, text.length - held.length).split(LINE_END);
    rest = (lines.pop() ?? '') + held;
    checkCount('rowCharacters', rest.length);
    yield* lines;
    done += CHUNK_BYTES;
    onProgress?.(Math.min(1, done / bytes.length));
  }
  yield* rest.split(LINE_END);
}
