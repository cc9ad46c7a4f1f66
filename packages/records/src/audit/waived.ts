import type { PourFile, RecordOf } from '../core';
import { waivedBy, type gateOverrideKind } from '../gates';

export function titlesWaivedBy(
  file: PourFile,
  override: RecordOf<typeof gateOverrideKind>,
): string[] {
  const titles = waivedBy(file, override).map(({ title }) => title);
  return titles.length > 0
    ? [...new Set(titles)]
    : ['Nothing that this record shows as unmet at the time'];
}
