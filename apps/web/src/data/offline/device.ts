import { readLocal, writeLocal } from '@/lib/local';
import { newId } from '@/lib/new-id';

const KEY = 'castbook device';

/** What records call this device. */
export function deviceName(): string {
  const name = readLocal<string>(KEY) ?? `Device ${newId().slice(0, 4).toUpperCase()}`;
  writeLocal(KEY, name);
  return name;
}

export function nameDevice(name: string): void {
  writeLocal(KEY, name);
}

/** Asks the browser not to clear Castbook's storage when the device runs short. */
export async function askToKeepStorage(): Promise<boolean> {
  // It is missing over plain HTTP.
  const storage = navigator.storage as StorageManager | undefined;
  return (await storage?.persist?.().catch(() => false)) ?? false;
}
