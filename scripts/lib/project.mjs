import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(fileURLToPath(import.meta.url), '../../..');

export function inRoot(...parts) {
  return path.join(ROOT, ...parts);
}

/** What the scripts build for their own use. */
export const CACHE = inRoot('node_modules/.cache/castbook');

Object.assign(process.env, {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  CHECKPOINT_DISABLE: '1',
  SCARF_ANALYTICS: 'false',
});
