import { Fields } from '@/components/forms/fields';
import { TIME_FIELD } from '@/components/forms/use-entry-form';
import { JudgementSummary } from '@/components/judgements/judgement';
import { CorrectButton } from '@/components/records/corrections';
import { type Show, useShow } from '@/data/hooks/session';
import { pieceHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Folded } from '@/ui/folded';
import { ToggleGroup } from '@/ui/toggle-group';
import { CAMBER_STAGE_NAMES } from '@castbook/contracts';
import { type Duration, quantity } from '@castbook/engine';
import { isRejected, lineOf, type PourFile, type ShapeReading } from '@castbook/records';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PieceProps, ReadingForm } from './use-reading-form';

const COUNTED_IN_HOURS = quantity(4, 'd');

export function showAge(show: Show, age?: Duration): string {
  return show.amount(age, (age ?? 0) < COUNTED_IN_HOURS ? 'h' : 'd');
}

export function StagePicker({ form }: { form: ReadingForm }): ReactNode {
  const show = useShow();
  const age =
    form.age === undefined
      ? 'The release is not recorded yet.'
      : `${showAge(show, form.age)} after release.`;
  return (
    <div className="flex flex-col gap-1">
      <ToggleGroup
        label="Stage"
        options={CAMBER_STAGE_NAMES}
        value={form.stage}
        onChange={(stage) => form.set('stage', stage === form.stageByTime ? '' : stage)}
      />
      <p className="text-sm text-muted">
        {age} {form.stage === form.stageByTime && 'The stage is calculated from the time.'}
      </p>
    </div>
  );
}

export function LiveVerdict({ form }: { form: ReadingForm }): ReactNode {
  const judgement = form.preview?.body.judgement;
  return (
    <div aria-live="polite" className="empty:hidden">
      {judgement && <JudgementSummary judgement={judgement} />}
      {judgement && !judgement.verdict && judgement.warnings.length === 0 && (
        <p className="text-muted">No limit applies at this stage. It is kept with no verdict.</p>
      )}
    </div>
  );
}

export function TimeAndNote({ form }: { form: ReadingForm }): ReactNode {
  return (
    <Folded
      title="Read earlier, or add a note"
      startsOpen={Boolean(form.data[TIME_FIELD] ?? form.data.note)}
    >
      <Fields form={form} names={[TIME_FIELD, 'note']} />
    </Folded>
  );
}

export function LastReading({
  file,
  reading,
}: {
  file: PourFile;
  reading?: ShapeReading;
}): ReactNode {
  const show = useShow();
  const judgement = reading?.record.body.judgement;
  if (!reading || !judgement) return null;
  return (
    <div
      role="group"
      aria-label="Last reading"
      className="flex flex-col gap-2 rounded-lg border p-3"
    >
      <div className="flex flex-wrap items-center justify-between gap-x-3">
        <p>
          <b className="text-xl figure">{show.amount(reading.measured, 'in')}</b>{' '}
          {CAMBER_STAGE_NAMES[reading.stage].toLowerCase()}
          <span className="block text-sm text-muted">Last reading, {show.instant(reading.at)}</span>
        </p>
        <CorrectButton file={file} record={reading.record} />
      </div>
      <JudgementSummary judgement={judgement} />
    </div>
  );
}

export function NextPieceLink({ file, piece }: PieceProps): ReactNode {
  const line = lineOf(file);
  const next = line
    .slice(line.findIndex(({ id }) => id === piece.id) + 1)
    .find(({ id }) => !isRejected(file, id));
  if (!next) return null;
  return (
    <ButtonLink href={pieceHref(next.id, 'camber')} icon={ArrowRight}>
      Next piece: {next.name}
    </ButtonLink>
  );
}
