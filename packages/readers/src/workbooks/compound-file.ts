import { damaged } from './refusals';

const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
const SMALL_STREAM_BYTES = 4096;

/**
 * The top-level streams of a compound file ([MS-CFB]), by lower-case name. SheetJS has a reader
 * of these, but it follows a damaged chain of sectors in a circle until memory runs out.
 */
export function streamsOf(bytes: Uint8Array): Map<string, () => Buffer> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sectorBytes = 2 ** file.readUInt16LE(30);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw damaged();
  const sectors = file.subarray(sectorBytes);
  const table = allocationTable(file, sectorBytes);
  const chain = (first: number): Buffer => chained(sectors, sectorBytes, table, first);

  const directory = chain(file.readInt32LE(48));
  const contentOf = (entry: Buffer): Buffer => {
    const first = entry.readInt32LE(116);
    const size = entry.readUInt32LE(120);
    const content = size < SMALL_STREAM_BYTES ? smallChain(first) : chain(first);
    if (content.length < size) throw damaged();
    return content.subarray(0, size);
  };
  const smallChain = (first: number): Buffer => {
    const smallSectors = chain(directory.readInt32LE(116));
    return chained(smallSectors, SMALL_SECTOR_BYTES, chain(file.readInt32LE(60)), first);
  };

  const streams = new Map<string, () => Buffer>();
  const siblings = new Set([directory.readInt32LE(76)]);
  for (const index of siblings) {
    if (index < 0) continue;
    const entry = pieceOf(directory, ENTRY_BYTES, index);
    const name = entry.toString('utf16le', 0, entry.readUInt16LE(64) - 2);
    streams.set(name.toLowerCase(), () => contentOf(entry));
    siblings.add(entry.readInt32LE(68)).add(entry.readInt32LE(72));
  }
  return streams;
}

/** Gives each sector's successor. The header lists its first sectors, and a chain the rest. */
function allocationTable(file: Buffer, sectorBytes: number): Buffer {
  const sector = (index: number): Buffer => pieceOf(file, sectorBytes, index + 1);
  const count = file.readUInt32LE(44);
  if (count * sectorBytes > file.length) throw damaged();

  const pieces: Buffer[] = [];
  let list = file.subarray(76, HEADER_BYTES);
  let next = file.readInt32LE(68);
  while (pieces.length < count) {
    if (list.length === 0) {
      list = sector(next).subarray(0, -4);
      next = sector(next).readInt32LE(sectorBytes - 4);
    }
    pieces.push(sector(list.readInt32LE(0)));
    list = list.subarray(4);
  }
  return Buffer.concat(pieces);
}

function chained(sectors: Buffer, size: number, table: Buffer, first: number): Buffer {
  const seen = new Set<number>();
  for (let index = first; index >= 0; index = table.readInt32LE(index * 4)) {
    if (seen.has(index)) throw damaged();
    seen.add(index);
  }
  return Buffer.concat([...seen].map((index) => pieceOf(sectors, size, index)));
}

function pieceOf(bytes: Buffer, size: number, index: number): Buffer {
  if (index < 0 || index * size >= bytes.length) throw damaged();
  return bytes.subarray(index * size, (index + 1) * size);
}
