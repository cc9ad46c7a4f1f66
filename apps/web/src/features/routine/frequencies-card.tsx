import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useNow } from '@/data/hooks/use-now';
import { revisionOf, RevisionsButton } from '@/features/definitions/revise-button';
import { Card } from '@/ui/card';
import { Loaded } from '@/ui/states';
import { type Duty, ROUTINE_WORK_NAMES, type RoutineWork } from '@castbook/contracts';
import {
  frequencyAt,
  frequencyInWords,
  instrumentCheckKind,
  routineFrequencyKind,
  type SetFrequency,
  settingFor,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { datesOfDuty, DutyBadge, nameOfItem } from './duty-words';
import { HowOftenButton } from './how-often-button';

const WORKS = Object.keys(ROUTINE_WORK_NAMES) as RoutineWork[];

interface RowProps {
  work: RoutineWork;
  settings: SetFrequency[];
  /** Left out, the row is of every stockpile, or every instrument of the type. */
  duty?: Duty;
}

function FrequencyRow({ work, settings, duty }: RowProps): ReactNode {
  const setting = settingFor(settings, work, duty?.subjectId);
  const frequency = frequencyAt(settings, work, duty?.subjectId, useNow());
  const isSet = setting !== undefined && setting.data.every !== 'default';
  const name = duty ? nameOfItem(duty) : ROUTINE_WORK_NAMES[work];
  const field = duty?.kind === instrumentCheckKind.name ? 'instrumentId' : 'stockpileId';
  const origin = isSet ? 'Set by the plant' : 'Castbook’s default';
  const about = duty ? [isSet && frequencyInWords(frequency), datesOfDuty(duty)] : [origin];
  return (
    <div className="flex min-h-14 items-center gap-2">
      <span className="min-w-0 flex-1">
        <span className={duty ? 'block' : 'block font-semibold'}>
          {duty ? duty.subject : `${name}: ${frequencyInWords(frequency).toLowerCase()}`}
        </span>
        <span className="block text-sm text-muted">{about.filter(Boolean).join(' · ')}</span>
      </span>
      {duty && <DutyBadge duty={duty} />}
      {setting && (
        <RevisionsButton kind={routineFrequencyKind} definition={{ id: setting.id, name }} />
      )}
      <HowOftenButton
        kind={routineFrequencyKind}
        corrects={setting && revisionOf(setting)}
        preset={{ work, ...(duty && { [field]: duty.subjectId }) }}
        initial={{ every: frequency.every, count: frequency.count }}
        omit={['stockpileId', 'instrumentId']}
        label="Change"
        title={`How often: ${name}`}
      />
    </div>
  );
}

export function FrequenciesCard({ duties }: { duties: Duty[] }): ReactNode {
  return (
    <Card title="Tests and checks">
      <p className="text-muted">
        The defaults are Castbook’s own, because the frequencies in PCI MNL-116 were not available.
        Set them to agree with your plant’s QC manual. A stockpile or an instrument is held to them
        from the day that you add it.
      </p>
      <Loaded query={useDefinitions(routineFrequencyKind, PICKER_QUERY)}>
        {({ items: settings }) => (
          <ul className="divide-y">
            {WORKS.map((work) => (
              <li key={work} className="py-1">
                <FrequencyRow {...{ work, settings }} />
                <div className="border-l-4 pl-3">
                  {duties
                    .filter((duty) => duty.work === work)
                    .map((duty) => (
                      <FrequencyRow key={duty.key} {...{ work, settings, duty }} />
                    ))}
                </div>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
