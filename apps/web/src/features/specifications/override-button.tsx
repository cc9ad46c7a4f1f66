import type { Facts, Rule } from '@castbook/engine';
import {
  canBeOverridden,
  type LimitCase,
  limitShapeOf,
  overrideKind,
  writeLimit,
} from '@castbook/records';
import { FilePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay, useShow } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { LimitCaseText } from './limit-case';
import { OverrideForm } from './overrides';

interface CaseProps {
  projectId: string;
  rule: Rule;
  limitCase: LimitCase;
  facts: Facts;
}

export function OverrideButton({ projectId, rule, limitCase, facts }: CaseProps): ReactNode {
  const { units } = useShow();
  if (!useMay(overrideKind.permission) || !canBeOverridden(rule.id)) return null;
  const { unit, conditions } = limitShapeOf(rule.id);
  // It starts as narrow as the case on the screen, so that it loosens nothing else by accident.
  const named = limitCase.limits.flatMap((limit) => Object.keys(limit.when ?? {}));
  const known = conditions
    .filter((name) => named.includes(name) && typeof facts[name] === 'string')
    .map((name) => [name, String(facts[name])]);
  const stages = limitCase.limits.flatMap((limit) => limit.when?.stage ?? []).map(String);
  const isStaged = limitCase.limits.every((limit) => limit.when?.stage);
  const when = {
    ...Object.fromEntries(known),
    ...(isStaged && { stage: [...new Set(stages)] }),
    ...limitCase.when,
  };
  const terms = limitCase.limits.find((limit) => limit.terms)?.terms;
  const initial = writeLimit({ rule: rule.id, unit, when, terms }, units);
  return (
    <DialogButton variant="quiet" icon={FilePen} label="Override" title={`Override: ${rule.title}`}>
      {(close) => (
        <>
          <div className="flex rounded-lg bg-page p-3">
            <LimitCaseText {...limitCase} facts={facts} />
          </div>
          <OverrideForm {...{ projectId, initial }} rule={rule.id} onDone={close} />
        </>
      )}
    </DialogButton>
  );
}
