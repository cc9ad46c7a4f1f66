import { overrideSchema, RULE_NAMES } from '@castbook/contracts';
import {
  canBeOverridden,
  type Definitions,
  limitOfOverride,
  overrideKind,
  overridesOf,
  type Project,
} from '@castbook/records';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { useSave } from '@/components/forms/use-save';
import type { Values } from '@/components/forms/values';
import { useMay } from '@/data/hooks/session';
import { RevisionsButton } from '@/features/definitions/revise-button';
import { newId } from '@/lib/new-id';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { LimitForm } from './limit-form';
import { LimitText } from './limit-text';
import { RetireButton } from './retire-button';
import { RulePicker } from './rule-picker';

const AGREEMENT = z.pick(overrideSchema, { approver: true, agreement: true }).shape;

interface OverrideFormProps {
  projectId: string;
  rule: string;
  initial?: Values;
  onDone: () => void;
}

export function OverrideForm({ projectId, rule, initial, onDone }: OverrideFormProps): ReactNode {
  const save = useSave();
  const [id] = useState(newId);
  return (
    <LimitForm
      {...{ rule, initial }}
      more={AGREEMENT}
      hint="A side left empty stays as the specifications set it."
      onSave={async (limit, more) => {
        await save({ id, kind: overrideKind.name, data: { ...more, ...limit, projectId } });
        onDone();
      }}
    />
  );
}

/** A project's overrides with their agreements. A withdrawn one stays listed, for past verdicts. */
export function Overrides(props: { project: Project; definitions: Definitions }): ReactNode {
  const { project, definitions } = props;
  const withdrawn = definitions.list
    .filter(({ retired, projectId }) => retired && projectId === project.id)
    .flatMap(({ id }) => definitions.find(overrideKind, id) ?? []);
  const overrides = [...overridesOf(project.id, definitions), ...withdrawn];
  const add = useMay(overrideKind.permission) && (
    <DialogButton icon={Plus} label="Add override">
      {(close) => (
        <RulePicker isOffered={canBeOverridden}>
          {(rule) => <OverrideForm projectId={project.id} rule={rule} onDone={close} />}
        </RulePicker>
      )}
    </DialogButton>
  );

  return (
    <Card title="Overrides" actions={add}>
      {overrides.length === 0 && (
        <p className="text-muted">No limit has been changed by agreement.</p>
      )}
      {overrides.map((override) => (
        <div
          key={override.id}
          className="flex flex-wrap items-center gap-2 border-l-4 border-accent pl-3"
        >
          <div className="flex-1 basis-64">
            <b>{RULE_NAMES[override.data.rule]}</b> {override.retired && <Badge>Withdrawn</Badge>}
            <LimitText limit={limitOfOverride(override)} />
            <p className="text-sm text-muted">
              {override.data.agreement} · approved by {override.data.approver}
            </p>
          </div>
          {!override.retired && (
            <RetireButton kind={overrideKind} definition={override} label="Withdraw">
              The specifications govern again from now on. No past verdict changes.
            </RetireButton>
          )}
          <RevisionsButton kind={overrideKind} definition={override} />
        </div>
      ))}
    </Card>
  );
}
