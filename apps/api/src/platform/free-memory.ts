import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Handling a file leaves several times its size in garbage. */
const LARGE_BYTES = 8 * 1024 * 1024;

let collect: (() => void) | undefined;

/**
 * V8 would keep its garbage until the heap had grown again, and the next step's memory would come on
 * top of it. This takes about a tenth of a second, so it is only for work that takes far longer.
 */
export function freeMemory(): void {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  collect();
}

/** For just after work on a file, if it was large. */
export function freeMemoryAfter(bytes: number): void {
  if (bytes >= LARGE_BYTES) freeMemory();
}
