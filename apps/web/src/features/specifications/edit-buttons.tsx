import { limitSourceField, RULE_NAMES, text } from '@castbook/contracts';
import type { Limit } from '@castbook/engine';
import {
  type OwnSpecification,
  type OwnSpecificationData,
  ownSpecificationKind,
  scopeKeyOf,
  writeLimit,
} from '@castbook/records';
import { Pencil, Plus, Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { useSave } from '@/components/forms/use-save';
import { useShow } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { DialogButton } from '@/ui/dialog';
import { withLimit, withLimitRestored, withoutLimit } from './edits';
import { LimitForm } from './limit-form';
import { LimitText } from './limit-text';
import { RulePicker } from './rule-picker';

const reasonSchema = z.object({ reason: text('Reason for the change', { long: true }) });
const SOURCE_AND_REASON = { source: limitSourceField, ...reasonSchema.shape };

interface EditProps {
  own: OwnSpecification;
  /** Every limit that it holds now. */
  limits: Limit[];
}

type Revise = (data: OwnSpecificationData, reason: unknown) => Promise<void>;

/** Writes the next version. It follows the one that the form was opened on, or is refused. */
function useRevise(own: OwnSpecification, onDone: () => void): Revise {
  const save = useSave();
  const [{ id, recordId }] = useState(() => ({ id: newId(), recordId: own.recordId }));
  return async (data, reason) => {
    const corrects = { recordId, reason: String(reason) };
    const next = { ...data, version: own.data.version + 1 };
    await save({ id, kind: ownSpecificationKind.name, corrects, data: next });
    onDone();
  };
}

function OwnLimitForm(
  props: EditProps & { rule: string; limit?: Limit; onDone: () => void },
): ReactNode {
  const { own, limits, rule, limit, onDone } = props;
  const revise = useRevise(own, onDone);
  const { units } = useShow();
  const others = limits.filter((each) => !limit || scopeKeyOf(each) !== scopeKeyOf(limit));
  // The original's source does not vouch for an edited figure, so it is not carried over.
  const source = limit?.mark === 'plant' ? limit.source : undefined;
  return (
    <LimitForm
      rule={rule}
      more={SOURCE_AND_REASON}
      initial={limit && { ...writeLimit(limit, units), source }}
      hint="With no figure at all, each project must give its own."
      onSave={(written, more) => {
        const data = limit ? withoutLimit(own.data, limit) : own.data;
        return revise(
          withLimit(data, { ...written, source: String(more.source) }, others),
          more.reason,
        );
      }}
    />
  );
}

interface ChangeFormProps {
  own: OwnSpecification;
  limit: Limit;
  change: typeof withoutLimit;
  submitLabel: string;
  onDone: () => void;
}

function ChangeForm({ own, limit, change, submitLabel, onDone }: ChangeFormProps): ReactNode {
  const revise = useRevise(own, onDone);
  const form = useForm({
    schema: reasonSchema,
    onSubmit: ({ reason }) => revise(change(own.data, limit), reason),
  });
  return (
    <FormFrame form={form} submitLabel={submitLabel}>
      <LimitText limit={limit} />
      <Fields form={form} />
    </FormFrame>
  );
}

export function AddLimitButton(props: EditProps): ReactNode {
  return (
    <DialogButton variant="primary" icon={Plus} label="Add limit">
      {(close) => (
        <RulePicker>{(rule) => <OwnLimitForm {...props} rule={rule} onDone={close} />}</RulePicker>
      )}
    </DialogButton>
  );
}

export function EditLimitButtons(props: EditProps & { limit: Limit }): ReactNode {
  const title = RULE_NAMES[props.limit.rule];
  return (
    <span className="inline-flex">
      <DialogButton variant="quiet" icon={Pencil} label="Edit" title={`Edit: ${title}`}>
        {(close) => <OwnLimitForm {...props} rule={props.limit.rule} onDone={close} />}
      </DialogButton>
      <DialogButton
        variant="quiet"
        icon={Trash2}
        label=""
        aria-label="Remove"
        title={`Remove: ${title}`}
      >
        {(close) => (
          <>
            <p>Unless another specification sets it, this will no longer be judged.</p>
            <ChangeForm {...props} change={withoutLimit} submitLabel="Remove" onDone={close} />
          </>
        )}
      </DialogButton>
    </span>
  );
}

export function RestoreLimitButton(props: { own: OwnSpecification; limit: Limit }): ReactNode {
  return (
    <DialogButton variant="quiet" icon={Undo2} label="Restore">
      {(close) => (
        <ChangeForm {...props} change={withLimitRestored} submitLabel="Restore" onDone={close} />
      )}
    </DialogButton>
  );
}
