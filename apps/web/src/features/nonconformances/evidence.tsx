import { may } from '@castbook/contracts';
import {
  distinctFailuresOf,
  gateResultKind,
  isOf,
  isOwnUncheckedWork,
  measurementsBehind,
  measurersOf,
  pieceIdOf,
  type PlantRecord,
  secondCheckKind,
  standingVersionOf,
  titleOf,
} from '@castbook/records';
import { UserCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Checks } from '@/components/judgements/checks';
import { Warnings, WorkingButton } from '@/components/judgements/judgement';
import { CorrectButton } from '@/components/records/corrections';
import { Details } from '@/components/records/details';
import { useActor, useShow } from '@/data/hooks/session';
import { History } from '@/features/history/history';
import { Photos } from '@/features/photos/photos';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import type { CaseProps } from './case';
import { sheetHrefOf } from './remeasured';
import { UnmetGate } from './unmet-gate';

type FailureProps = CaseProps & { failure: PlantRecord };

/** An engineer's own measurement needs a second person before the same engineer may approve it. */
function SecondCheck({ file, nonconformance, failure }: FailureProps): ReactNode {
  const actor = useActor();
  const engineer = measurersOf(file, failure).find(
    ({ id, role }) => role === 'engineer' && isOwnUncheckedWork(file, failure, id),
  );
  if (!engineer || nonconformance.need !== 'disposition' || !may(actor.role, 'measure'))
    return null;

  const preset = { nonconformanceId: nonconformance.id, recordId: failure.id };
  const confirm = actor.id !== engineer.id && (
    <EntryButton
      {...{ file, preset }}
      kind={secondCheckKind}
      icon={UserCheck}
      label="Confirm measurement"
    />
  );
  return (
    <Notice tone="incomplete" action={confirm}>
      {engineer.name} took this measurement, and may approve it only once someone else has confirmed
      it here.
    </Notice>
  );
}

function Finding({ file, failure }: FailureProps): ReactNode {
  if (isOf(gateResultKind, failure)) return <UnmetGate file={file} result={failure} />;
  const failed = failure.body.judgement?.checks.filter(({ verdict }) => verdict === 'fail') ?? [];
  if (failed.length > 0) return <Checks cited checks={failed} />;
  return <Details record={failure} definitions={file.definitions} />;
}

function Failure(props: FailureProps): ReactNode {
  const { file, failure } = props;
  const show = useShow();
  const { judgement, flags = [] } = failure.body;
  const title = titleOf(failure, file);
  const piece = file.definitions.withId(pieceIdOf(failure) ?? '')?.name;
  const latest = standingVersionOf(file, failure);
  const behind = measurementsBehind(file, failure).filter((record) => record !== failure);

  return (
    <li className="flex flex-col gap-2 py-3 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center gap-x-2">
        <div className="flex-1 basis-48">
          <TextLink href={sheetHrefOf(file.id, failure)}>
            {piece ? `${title} of ${piece}` : title}
          </TextLink>
          <p className="-mt-2 text-sm text-muted">
            {failure.author.name} · {show.instant(failure.measuredAt)}
          </p>
        </div>
        {judgement && <WorkingButton judgement={judgement} of={title} />}
        {latest && <CorrectButton file={file} record={latest} />}
      </div>
      <Finding {...props} />
      <Warnings warnings={[...(judgement?.warnings ?? []), ...flags]} />
      {latest !== failure && (
        <Notice>
          This entry has since been {latest ? 'corrected' : 'withdrawn'}. That closes nothing by
          itself.
        </Notice>
      )}
      {latest && latest !== failure && (
        <Details record={latest} before={failure} definitions={file.definitions} />
      )}
      {behind.length > 0 && <History file={file} records={behind} />}
      <Photos file={file} record={failure} />
      <SecondCheck {...props} />
    </li>
  );
}

export function Evidence(props: CaseProps): ReactNode {
  const failures = distinctFailuresOf(props.nonconformance);
  return (
    <Card title="What failed">
      {failures.length === 0 && (
        <p className="text-muted">
          It was written for another project on this pour. Ask the plant&apos;s engineer.
        </p>
      )}
      <ul className="divide-y empty:hidden">
        {failures.map((failure) => (
          <Failure key={failure.id} {...props} failure={failure} />
        ))}
      </ul>
    </Card>
  );
}
