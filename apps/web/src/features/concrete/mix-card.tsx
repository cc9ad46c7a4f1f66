import { useMay } from '@/data/hooks/session';
import { mixHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { CONCRETE_RULES, CONSISTENCY_NAMES, flowTestsOf } from '@castbook/engine';
import { type Mix, type PourFile, pourLimits } from '@castbook/records';
import type { ReactNode } from 'react';
import { BatchButton, FreshTestButton } from './load-buttons';
import { MixRanges } from './mix-ranges';
import type { PlannedMix } from './planned-mixes';

const PART_NAMES = { face: 'Face mix', 'back-up': 'Back-up mix' };

function MissingRange({ file, mix }: { file: PourFile; mix: Mix }): ReactNode {
  const maySetUp = useMay('set-up');
  const { consistency, ranges } = mix.data;
  const tests = flowTestsOf(consistency);
  const isSpecified = (rule: string): boolean =>
    consistency !== undefined && pourLimits(file).some((limit) => limit.rule === rule);
  const isLimited = tests.some((test) => ranges?.[test] ?? isSpecified(CONCRETE_RULES[test].id));
  if (isLimited || tests.length === 0) return null;

  const names = tests.map((test) => CONCRETE_RULES[test].title.toLowerCase()).join(' or ');
  return (
    <Notice
      tone="incomplete"
      action={maySetUp && <ButtonLink href={mixHref(mix.id)}>Open the mix</ButtonLink>}
    >
      This mix has no range for {names}. Release waits until an engineer gives it one, and the loads
      are judged by it.
      {!consistency && ' A zero-slump mix needs none, but must say so before it is placed.'}
    </Notice>
  );
}

export function MixCard({ file, mix, part }: PlannedMix & { file: PourFile }): ReactNode {
  const { consistency, ranges } = mix.data;
  const buttons = (
    <>
      <BatchButton file={file} part={part} />
      <FreshTestButton file={file} part={part} />
    </>
  );
  return (
    <Card title={part ? `${PART_NAMES[part]}: ${mix.name}` : mix.name} actions={buttons}>
      {consistency && (
        <p className="text-muted">
          {CONSISTENCY_NAMES[consistency]} concrete.
          {consistency === 'zero-slump' &&
            ' It has no slump test. Test a load for its temperature.'}
        </p>
      )}
      {ranges && <MixRanges mix={mix} />}
      <MissingRange file={file} mix={mix} />
    </Card>
  );
}
