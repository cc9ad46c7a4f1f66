import { FeaturePlan } from '@/components/drawings/feature-plan';
import { Notice } from '@/ui/states';
import { type Verdict, worstOf } from '@castbook/engine';
import { type DimensionLine, type Mark, verdictOf } from '@castbook/records';
import type { ReactNode } from 'react';

function verdictOfLines(lines: DimensionLine[]): Verdict {
  const verdicts = lines.flatMap(({ readings, isRequired }): Verdict[] =>
    isRequired && readings.length === 0 ? ['incomplete'] : readings.map(verdictOf),
  );
  return verdicts.length > 0 ? worstOf(verdicts) : 'incomplete';
}

/** What the mark lists, drawn on the piece with the verdict of each. */
export function PieceFeatures({ mark, lines }: { mark: Mark; lines: DimensionLine[] }): ReactNode {
  const names = (mark.data.features ?? []).map(({ name }) => name);
  const linesOf = (name: string): DimensionLine[] =>
    lines.filter(({ feature }) => feature === name);
  const verdicts = new Map(names.map((name) => [name, verdictOfLines(linesOf(name))]));
  const unlimited = names.filter((name) => linesOf(name).length === 0);
  return (
    <>
      <FeaturePlan mark={mark.data} verdicts={verdicts} />
      {unlimited.length > 0 && (
        <Notice>
          Not judged: {unlimited.join(', ')}. The project&apos;s specifications give no tolerance
          for them on this product. An engineer can add one as an override.
        </Notice>
      )}
    </>
  );
}
