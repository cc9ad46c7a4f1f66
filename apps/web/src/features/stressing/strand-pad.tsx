import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { REASON_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import type { Values } from '@/components/forms/values';
import { useWorkTime } from '@/components/forms/work-time';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useActor, useShow } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { Button } from '@/ui/button';
import { type Judgement, MINUTE_MS, pressureAtForce, tapeTargetOf } from '@castbook/engine';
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
import { type ReactNode, useMemo, useState } from 'react';
import { ReadingFields } from './reading-fields';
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
    <div role="status" aria-label="Verdict" className="mr-auto flex-1 basis-64">
      {/* Its size is fixed, so a new verdict lays out nothing else on the page. */}
      <div className="flex h-14 items-center gap-3 contain-layout contain-size">
        {judgement?.verdict && <VerdictBadge large verdict={judgement.verdict} />}
        {judgement && (
          <p className="text-sm">
            From target: force {show.value(forceDeviation)}, tape {show.value(elongationDeviation)}
          </p>
        )}
      </div>
      <p className="text-sm font-bold">
        {failed.length > 0 &&
          `Out of tolerance: ${failed.map(({ title }) => title.toLowerCase()).join('; ')}. `}
        {notes?.map(show.phrase).join(' ')}
      </p>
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

  const mayBeForceOnly = group.sheet.body.data.method === 'single' && !isSampled;

  const [tapped, setTapped] = useState<Values>();
  const onTapeKey = (elongation: string): void => {
    const values = { ...form.values, elongation, forceOnly: false };
    form.setAll(values);
    setTapped(values);
  };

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
      <ReadingFields
        {...{ form, jackForce, pressure, mayBeForceOnly }}
        isAfterTapeKey={form.values === tapped}
      />
      <TapeKeys
        target={tapeTargetOf(group.targets)}
        value={String(form.values.elongation ?? '')}
        onChange={onTapeKey}
      />
      <Fields form={form} names={[REASON_FIELD]} />
    </FormFrame>
  );
}
