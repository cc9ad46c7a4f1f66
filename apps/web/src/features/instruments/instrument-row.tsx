import { EntryButton } from '@/components/forms/entry-form';
import { useShow } from '@/data/hooks/session';
import { RevisionsButton } from '@/features/definitions/revise-button';
import { CERTIFICATE_COLUMN, Due, TRACE_COLUMN } from '@/features/equipment/columns';
import { Notice } from '@/ui/states';
import {
  INSTRUMENT_TYPE_NAMES,
  READINGS_OF_TYPE,
  TOLERANCE_OF_READINGS,
} from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  frequencyInWords,
  type Instrument,
  instrumentCheckKind,
  instrumentKind,
  type InstrumentStanding,
  unfitReadingsOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { CheckVerdict } from './check-verdict';
import { InstrumentButton } from './instrument-form';

function toleranceInWords({ data }: Instrument): string {
  const fixed = READINGS_OF_TYPE[data.type].map((list) => data[TOLERANCE_OF_READINGS[list]]);
  const given = [data.percentTolerance, ...fixed].flatMap((each) => (each ? `±${each.typed}` : []));
  return given.join(' or ') || 'None given';
}

function Fact({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="text-sm text-muted">{title}</dt>
      <dd className="flex flex-wrap items-center gap-x-2">{children}</dd>
    </div>
  );
}

function OutOfTolerance({ instrument, outOfToleranceSince }: InstrumentStanding): ReactNode {
  const show = useShow();
  const failed = instrument.checks?.find(({ failedAt }) => failedAt === outOfToleranceSince);
  if (!outOfToleranceSince || !failed) return null;
  const definition = { id: failed.id, name: `the failed check of ${instrument.name}` };
  return (
    <Notice
      tone="fail"
      action={<RevisionsButton kind={instrumentCheckKind} definition={definition} />}
    >
      <b>Out of tolerance</b> since {show.instant(outOfToleranceSince)}. It stays so until a later
      check passes.
    </Notice>
  );
}

export function InstrumentRow({ standing }: { standing: InstrumentStanding }): ReactNode {
  const show = useShow();
  const { instrument, lastCheck, frequency, dueOn, checkDueOn } = standing;
  const { id, name, data } = instrument;
  const about = [INSTRUMENT_TYPE_NAMES[data.type], data.serial, frequencyInWords(frequency)];
  const isOnFreshTests = data.type === 'air-meter' || data.type === 'thermometer';
  return (
    <li className="flex flex-col gap-3 py-4 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center gap-x-2">
        <div className="min-w-0 flex-1 basis-56">
          <h3 className="text-lg font-semibold">{name}</h3>
          <p className="text-sm text-muted">{about.filter(Boolean).join(' · ')}</p>
        </div>
        {isOnFreshTests && TRACE_COLUMN.cell(instrument)}
        <InstrumentButton instrument={instrument} />
        <RevisionsButton kind={instrumentKind} definition={instrument} />
        <EntryButton
          kind={instrumentCheckKind}
          preset={{ instrumentId: id }}
          initial={{ [READINGS_OF_TYPE[data.type][0]]: [{}] }}
          omit={unfitReadingsOf(data.type)}
          askTime
          label="Record a check"
          title={`Check ${name}`}
          aria-label={`Record a check of ${name}`}
        >
          <p className="text-muted">
            Enter a point for each reading. If you have only an outside service’s certificate,
            remove the point.
          </p>
        </EntryButton>
      </div>
      <OutOfTolerance {...standing} />
      <dl className="grid grid-cols-[repeat(auto-fit,minmax(11rem,1fr))] gap-3">
        <Fact title="The plant’s tolerance">{toleranceInWords(instrument)}</Fact>
        {data.calibratedOn && <Fact title="Calibrated on">{formatDay(data.calibratedOn)}</Fact>}
        <Fact title="Last check">
          {lastCheck ? show.instant(lastCheck.at) : 'None yet'}
          {lastCheck && <CheckVerdict {...lastCheck} />}
        </Fact>
        <Fact title={dueOn === checkDueOn ? 'Next check' : 'Calibration due'}>
          <Due on={dueOn} />
        </Fact>
        {data.certificate && <Fact title="Certificate">{CERTIFICATE_COLUMN.cell(instrument)}</Fact>}
      </dl>
    </li>
  );
}
