import { useMay } from '@/data/hooks/session';
import { ReleaseForecast } from '@/features/forecasts/release-forecast';
import { Columns } from '@/ui/card';
import { Empty, Notice } from '@/ui/states';
import { placedAt, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { BedRemovalCard } from './bed-removal-card';
import { CureCard, CureChecks } from './cure-card';
import { CureEntries } from './cure-entries';
import { CureTimes, RecordPlacing } from './cure-times';
import { AssignSensorButton, LiveSensors } from './live-sensors';
import { UploadButton } from './loggers/upload-button';
import { TypedReading } from './typed-reading';
import { useCure } from './use-cure';

export function CuringSheet({ file }: { file: PourFile }): ReactNode {
  const cure = useCure(file);
  const mayMeasure = useMay('measure');
  const isPlaced = placedAt(file) !== undefined;

  return (
    <>
      {!isPlaced && (
        <Notice tone="incomplete" action={<RecordPlacing file={file} />}>
          A cure is judged from when the concrete was placed, and that is not recorded yet.
        </Notice>
      )}
      {mayMeasure && (
        <div className="flex flex-wrap gap-2">
          <UploadButton file={file} />
          <AssignSensorButton file={file} />
        </div>
      )}
      <BedRemovalCard file={file} />
      <ReleaseForecast file={file} />
      {cure && <CureCard file={file} cure={cure} />}
      {!cure && isPlaced && (
        <Empty title="No temperatures yet">
          They come from a logger’s file, from a live sensor, or typed in.
        </Empty>
      )}
      <Columns>
        <div className="flex flex-col gap-4 empty:hidden">
          <LiveSensors file={file} />
          {mayMeasure && <TypedReading file={file} />}
          {cure && <CureChecks checks={cure.judgement.checks} />}
        </div>
        <div className="flex flex-col gap-4">
          <CureTimes file={file} />
          <CureEntries file={file} />
        </div>
      </Columns>
    </>
  );
}
