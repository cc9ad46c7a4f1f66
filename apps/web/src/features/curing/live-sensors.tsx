import { liveSensorKind, type PourFile, releasedAt } from '@castbook/records';
import { RadioTower } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { CorrectButton } from '@/components/records/corrections';
import { useShow } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { useLiveReadings } from './use-cure';

export function AssignSensorButton({ file }: { file: PourFile }): ReactNode {
  return (
    <EntryButton
      {...{ file, kind: liveSensorKind, initial: { placement: 'concrete' } }}
      icon={RadioTower}
      label="Assign a live sensor"
    />
  );
}

export function LiveSensors({ file }: { file: PourFile }): ReactNode {
  const show = useShow();
  const live = useLiveReadings(file);
  const assigned = file.current(liveSensorKind);
  if (assigned.length === 0 || releasedAt(file)) return null;
  return (
    <Card title="Live sensors">
      <ul className="divide-y">
        {assigned.map((record) => {
          const { sensorId, channel } = record.body.data;
          const latest = live?.latest.find((each) => each.sensorId === sensorId);
          const heard = latest ? show.instant(latest.at) : live && 'Nothing received yet';
          return (
            <li key={record.id} className="flex flex-wrap items-center gap-x-3 py-1">
              <p className="flex-1 basis-32">
                <span className="block font-semibold">{channel}</span>
                <span className="text-sm text-muted">
                  {[file.definitions.withId(sensorId)?.name, heard].filter(Boolean).join(' · ')}
                </span>
              </p>
              <p className="text-2xl font-bold figure">{show.amount(latest?.temperature, 'F')}</p>
              <CorrectButton file={file} record={record} />
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
