function addIfMissing(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true });
}

/** PDF.js only shortens its buffers. */
function transferToFixedLength(this: ArrayBuffer, length: number): ArrayBuffer {
  return this.slice(0, length);
}

function parseUrl(address: string, base?: string): URL | null {
  try {
    return new URL(address, base);
  } catch {
    return null;
  }
}

/** PDF.js wants newer browsers than the app does. Before iPadOS 17.4 it would silently draw no text. */
export function fitBrowserToPdfJs(): void {
  addIfMissing(ArrayBuffer.prototype, 'transferToFixedLength', transferToFixedLength);
  addIfMissing(URL, 'parse', parseUrl);
}
