import { Refusal } from '@castbook/engine';
import { Inflate } from 'fflate';
import { checkSize } from '../limits';
import type { Progress } from '../table/sheet';

export interface ZipPart {
  packed: Uint8Array;
  deflated: boolean;
  /** As the archive states it. Unpacking stops if this proves false. */
  size: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
/** Deflate grows at most a thousandfold, so one step unpacks to a few megabytes at worst. */
const STEP_BYTES = 8192;

export function damaged(): Refusal {
  return new Refusal('file', 'The workbook is damaged or cut short. Save or copy it again.');
}

/** The parts of a zip archive by lower-case name, still packed. */
export function partsOf(bytes: Uint8Array): Map<string, ZipPart> {
  try {
    const parts = readDirectory(bytes);
    checkSize(
      'unpackedBytes',
      [...parts.values()].reduce((sum, part) => sum + part.size, 0),
    );
    return parts;
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

function readDirectory(bytes: Uint8Array): Map<string, ZipPart> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);

  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let entry = long(end + 16) === SEE_ZIP64 ? long(long(end - 12) + 48) : long(end + 16);

  const parts = new Map<string, ZipPart>();
  while (long(entry) === DIRECTORY_ENTRY) {
    const extras = entry + 46 + short(entry + 28);
    const extrasEnd = extras + short(entry + 30);
    let wide = extras;
    while (wide < extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
    const field = (at: number): number => {
      if (long(at) !== SEE_ZIP64) return long(at);
      wide += 8;
      return Number(view.getBigUint64(wide - 4, true));
    };

    const size = field(entry + 24);
    const packedSize = field(entry + 20);
    const header = field(entry + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(entry + 46, extras));
    parts.set(name.replaceAll('\\', '/').toLowerCase(), {
      packed: bytes.subarray(start, start + packedSize),
      deflated: short(entry + 10) !== 0,
      size,
    });
    entry = extrasEnd + short(entry + 32);
  }
  return parts;
}

/** A part's text, a piece at a time. */
export function* unpack(part: ZipPart, onProgress?: Progress): Generator<string> {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const take = (chunk: Uint8Array): void => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  };
  const inflate = new Inflate(take);

  for (let at = 0; at < part.packed.length; at += STEP_BYTES) {
    const step = part.packed.subarray(at, at + STEP_BYTES);
    try {
      if (part.deflated) inflate.push(step, at + STEP_BYTES >= part.packed.length);
      else take(step);
    } catch {
      throw damaged();
    }
    if (size > part.size) {
      throw new Refusal('file', 'The workbook unpacks to more than it states, so it is damaged.');
    }
    yield text;
    text = '';
    onProgress?.(size / part.size);
  }
  if (size < part.size) throw damaged();
}
