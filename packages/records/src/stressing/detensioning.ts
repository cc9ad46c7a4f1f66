import { detensioningSchema } from '@castbook/contracts';
import { Refusal, say } from '@castbook/engine';
import { pourKind, type GateCondition, type PourFile } from '../core';
import { placedAt, releasedAt } from '../pours';
import { bedPatternOf } from './bed-pattern';
import { sheetsOf } from './sheet';

export const detensioningKind = pourKind({
  name: 'detensioning',
  title: 'Detensioning',
  route: 'detensionings',
  permission: 'measure',
  step: 'release',
  schema: detensioningSchema,
  slot: () => 'detensioning',
  admit({ measuredAt }, file) {
    const placed = placedAt(file);
    if (placed && measuredAt < placed) {
      throw new Refusal('measuredAt', 'This is before the concrete was placed.');
    }
  },
  doubts({ measuredAt }, file) {
    const released = releasedAt(file);
    if (released && released <= measuredAt) return [];
    const question = say`No release is recorded by this time, and strands are cut only after it.`;
    return [{ field: 'measuredAt', question }];
  },
  cause({ body: { data } }) {
    if (data.outcome === 'in-sequence') return undefined;
    const title = 'Strands were not detensioned as planned';
    return { key: 'detensioning', title, severity: 'major', fingerprint: data.outcome };
  },
});

export function isPretensioned(file: PourFile): boolean {
  return bedPatternOf(file) !== undefined || sheetsOf(file).length > 0;
}

export function detensioningConditions(file: PourFile): GateCondition[] {
  if (!isPretensioned(file)) return [];
  const verdict = file.latest(detensioningKind) ? 'pass' : 'incomplete';
  return [
    {
      key: 'detensioning',
      title: 'Detensioning recorded',
      task: 'Record the detensioning',
      step: 'release',
      verdict,
    },
  ];
}
