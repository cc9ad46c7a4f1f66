import type { Author } from './staff';

/** Tests a pour's first load. It passes any built-in specification, and a mix with usual ranges. */
export function testFreshConcrete(technician: Author, pourId: string, at?: string, more = {}) {
  const test = { slump: '6 in', air: '5%', unitWeight: '150 pcf', temperature: '72 F', ...more };
  return technician.record('fresh-test', test, { pourId, measuredAt: at });
}
