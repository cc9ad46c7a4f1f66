import { setFlagsFromString } from 'node:v8';

/** Keeps the server under 500 MB through a large import. Call it before the database is opened. */
export function limitMemory(): void {
  // V8 would let the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=60');
  // Prisma plans its queries in WebAssembly, and keeps the plans. Optimizing that code saves
  // little time, and leaves the process larger for good.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
}
