import { crc32 } from 'node:zlib';
import { Refusal } from '@castbook/engine';
import { Inflate } from 'fflate';
import { checkSize } from '../limits';
import type { Progress } from '../table/sheet';
import { damaged, unlessDamaged } from '../workbooks/refusals';

export interface ZipPart {
  packed: Uint8Array;
  deflated: boolean;
  /** As the archive states it. Unpacking stops if this proves false. */
  size: number;
  checksum: number;
}

const END_OF_DIRECTORY = 0x06054b50;
/** What may follow the last entry: that end, zip64's, or a signature. */
const ENDS = [END_OF_DIRECTORY, 0x06064b50, 0x05054b50];
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
/** Deflate grows at most a thousandfold, so one step unpacks to a few megabytes at worst. */
const STEP_BYTES = 8192;

/** The parts of a zip archive by lower-case name, still packed. */
export function partsOf(bytes: Uint8Array): Map<string, ZipPart> {
  const parts = unlessDamaged(() => readDirectory(bytes));
  const unpacked = [...parts.values()].reduce((sum, part) => sum + part.size, 0);
  checkSize('unpackedBytes', unpacked);
  return parts;
}

function readDirectory(bytes: Uint8Array): Map<string, ZipPart> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const decoded = (from: number, to: number): string =>
    new TextDecoder().decode(bytes.subarray(from, to)).replaceAll('\\', '/').toLowerCase();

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
    const name = decoded(entry + 46, extras);
    // The name is stored twice. A part whose name was damaged would otherwise pass for missing.
    const nameAgain = decoded(header + 30, header + 30 + short(header + 26));
    if (nameAgain !== name) throw damaged();
    parts.set(name, {
      packed: bytes.subarray(start, start + packedSize),
      deflated: short(entry + 10) !== 0,
      size,
      checksum: long(entry + 16),
    });
    entry = extrasEnd + short(entry + 32);
  }
  if (!ENDS.includes(long(entry))) throw damaged();
  return parts;
}

/** A part's text, a piece at a time. */
export function* unpack(part: ZipPart, onProgress?: Progress): Generator<string> {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  let checksum = 0;
  const take = (chunk: Uint8Array): void => {
    size += chunk.length;
    if (chunk.length > 0) checksum = crc32(chunk, checksum);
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
  if (size < part.size || checksum !== part.checksum) throw damaged();
}
