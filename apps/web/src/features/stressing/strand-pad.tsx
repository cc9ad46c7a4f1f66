import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { REASON_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import { useWorkTime } from '@/components/forms/work-time';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useActor, useShow } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { Button } from '@/ui/button';
import {
  inUnit,
  type Judgement,
  MINUTE_MS,
  pressureAtForce,
  tapeTargetOf,
  unitFor,
  UNITS,
} from '@castbook/engine';
import {
  curveAt,
  MINUTES_TO_CORRECT_A_SLIP,
  needsElongation,
  type PourFile,
  type Receipt,
  type StrandGroup,
  strandReadingKind,
  type StrandState,
  timeEntered,
  UNTYPED_REASON,
} from '@castbook/records';
import { Crosshair } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { TapeKeys } from './tape-keys';

/** For so long, its author mends an entry without having to type why. */
const ON_THE_SPOT_MS = MINUTES_TO_CORRECT_A_SLIP * MINUTE_MS;

export type PadTask = 'read' | 'correct' | 'retension';

interface StrandPadProps {
  file: PourFile;
  group: StrandGroup;
  strand: StrandState;
  task: PadTask;
  onSaved: (receipt: Receipt) => void;
  onCancel?: () => void;
}

function LiveVerdict({ judgement }: { judgement?: Judgement }): ReactNode {
  const show = useShow();
  const { forceDeviation, elongationDeviation } = judgement?.values ?? {};
  const failed = judgement?.checks.filter(({ verdict }) => verdict === 'fail') ?? [];
  const notes = judgement?.checks.flatMap(({ verdict, note }) =>
    verdict !== 'pass' && note ? [note] : [],
  );
  return (
    <div
      role="status"
      aria-label="Verdict"
      className="mr-auto flex min-h-14 flex-1 basis-64 items-center gap-3"
    >
      {judgement?.verdict && <VerdictBadge large verdict={judgement.verdict} />}
      {judgement && (
        <p className="text-sm">
          From target: force {show.value(forceDeviation)}, tape {show.value(elongationDeviation)}
          <b className="block">
            {failed.length > 0 &&
              `Out of tolerance: ${failed.map(({ title }) => title.toLowerCase()).join('; ')}. `}
            {notes?.map(show.phrase).join(' ')}
          </b>
        </p>
      )}
    </div>
  );
}

/** One strand's entry. What is typed stays in here, so a key draws nothing else again. */
export function StrandPad({
  file,
  group,
  strand,
  task,
  onSaved,
  onCancel,
}: StrandPadProps): ReactNode {
  const { units } = useShow();
  const actor = useActor();
  const [openedAt] = useState(now);
  const corrects = task === 'correct' ? strand.reading : undefined;
  const isSlip =
    corrects?.author.id === actor.id &&
    Date.parse(openedAt) - Date.parse(timeEntered(corrects)) < ON_THE_SPOT_MS;

  const readAt = useWorkTime();
  const pulledAt = corrects?.measuredAt ?? readAt ?? openedAt;

  const form = useEntryForm({
    kind: strandReadingKind,
    file,
    corrects,
    preset: {
      pieceId: group.pieceId,
      strand: strand.number,
      ...(task === 'retension' && { pull: (strand.reading?.body.data.pull ?? 1) + 1 }),
      ...(isSlip && { [REASON_FIELD]: UNTYPED_REASON }),
    },
    onSaved,
  });

  const { jackForce } = group.targets;
  const pressure = useMemo(() => {
    const curve = curveAt(file, group.sheet, pulledAt, corrects);
    return curve && pressureAtForce(curve, jackForce);
  }, [file, group, corrects, pulledAt, jackForce]);
  const isSampled = useMemo(() => needsElongation(file, group, strand), [file, group, strand]);

  const readsPressure = form.values.gaugePressure
    ? true
    : pressure !== undefined && !form.values.force;
  const gaugeField = readsPressure ? 'gaugePressure' : 'force';
  const target = readsPressure ? pressure : jackForce;
  const onTarget = (): void => {
    const unit = unitFor(readsPressure ? 'psi' : 'kip', units);
    form.set(gaugeField, inUnit(target ?? 0, unit).value.toFixed(UNITS[unit].decimals));
  };

  // The record can do without either, but a verdict cannot.
  const fields = form.fields.map((field) => ({ ...field, optional: false }));
  const elongation = String(form.values.elongation ?? '');
  const mayBeForceOnly = group.sheet.body.data.method === 'single' && !isSampled;
  const isForceOnly = Boolean(form.values.forceOnly) && elongation === '';

  return (
    <FormFrame
      form={form}
      submitLabel={corrects ? 'Save correction' : 'Save and next'}
      actions={
        <>
          <LiveVerdict judgement={form.preview?.body.judgement} />
          {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        </>
      }
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(19rem,100%),1fr))] items-end gap-x-4 gap-y-2">
        <div className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-2">
          <Fields form={form} fields={fields} names={[gaugeField]} />
          <Button icon={Crosshair} disabled={target === undefined} onClick={onTarget}>
            On target
          </Button>
        </div>
        <div className="flex items-end gap-2 *:first:min-w-0 *:first:flex-1">
          <Fields form={form} fields={fields} names={['elongation']} />
          {(mayBeForceOnly || isForceOnly) && (
            <Button
              aria-pressed={isForceOnly}
              className="whitespace-nowrap aria-pressed:border-accent aria-pressed:bg-accent-wash"
              onClick={() =>
                form.setAll({ ...form.values, elongation: '', forceOnly: !isForceOnly })
              }
            >
              Not sampled
            </Button>
          )}
        </div>
      </div>
      <TapeKeys
        target={tapeTargetOf(group.targets)}
        value={elongation}
        onChange={(typed) => form.setAll({ ...form.values, elongation: typed, forceOnly: false })}
      />
      <Fields form={form} names={[REASON_FIELD]} />
    </FormFrame>
  );
}
