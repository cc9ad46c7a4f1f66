import { CorrectButton } from '@/components/records/corrections';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import type { ChannelAssignment, LoggerPreview } from '@castbook/contracts';
import { SENSOR_PLACEMENTS, Series } from '@castbook/engine';
import {
  type CureCurves,
  judgesEnclosure,
  placedAt,
  placingKind,
  type PourFile,
  releaseStrengthAt,
} from '@castbook/records';
import { type ReactNode, useMemo, useState } from 'react';
import { CureChart } from '../cure-chart';
import { RecordPlacing } from '../cure-times';
import { ChannelRow } from './channel-row';
import { LeftOut, type TakenIn } from './left-out';

interface AssignChannelsProps extends TakenIn {
  preview: LoggerPreview;
  /** The pour whose screen the upload began on. */
  pour?: PourFile;
  isBusy: boolean;
  onImport: (channels: ChannelAssignment[]) => void;
}

function curvesOf({ channels }: LoggerPreview): CureCurves {
  const from = Math.min(...channels.map(({ first }) => Date.parse(first)));
  const to = Math.max(...channels.map(({ last }) => Date.parse(last)));
  const curves = channels.map(({ use, readings }) => {
    return { name: use.channel, placement: use.placement, readings: Series.of(readings) };
  });
  return { span: { from, to }, curves };
}

function OtherDates({ pour }: { pour: PourFile }): ReactNode {
  const show = useShow();
  const [placing] = pour.current(placingKind);
  const action = placing ? (
    <CorrectButton file={pour} record={placing} label="Correct the placing" />
  ) : (
    <RecordPlacing file={pour} />
  );
  const placed = placedAt(pour);
  return (
    <Notice tone="incomplete" action={action}>
      {placed
        ? `The file has no readings from this pour’s cure, which began ${show.instant(placed)}.`
        : 'Record when this pour was placed, so that it gets the right hours of the file.'}
    </Notice>
  );
}

export function AssignChannels({
  preview,
  pour,
  isBusy,
  onImport,
  ...choices
}: AssignChannelsProps): ReactNode {
  const { channels, leftOut } = preview;
  const warnings = preview.warnings.filter(
    (each) => !leftOut.some(({ warning }) => warning === each),
  );
  const [isAgreed, onAgree] = useState(false);
  const curves = useMemo(() => curvesOf(preview), [preview]);
  const pours = preview.pours.filter(({ id }) => !pour || id === pour.id);
  const [assignments, setAssignments] = useState<ChannelAssignment[]>(() => {
    const pourIds = pours.length === 1 ? pours.map(({ id }) => id) : [];
    return channels.map(({ use }, column) => ({ ...use, column, pourIds }));
  });
  const chosen = assignments.filter(({ pourIds }) => pourIds.length > 0);

  return (
    <>
      <CureChart cure={curves} label="The temperatures in the file" />
      {warnings.map((warning) => (
        <Notice key={warning} tone="incomplete">
          {warning}
        </Notice>
      ))}
      {pours.length === 0 && pour && <OtherDates pour={pour} />}
      {pours.length === 0 && !pour && (
        <Notice tone="incomplete">
          No pour was curing on the file’s dates. Record the pour’s placing first.
        </Notice>
      )}
      {pour && judgesEnclosure(pour) && (
        <Notice>
          The air in this pour’s enclosure is judged. Give a channel that read the outdoor or shop
          air the position “{SENSOR_PLACEMENTS.outside}”.
          {!releaseStrengthAt(pour) &&
            ' If the cylinders have reached release strength, record their breaks first, so that cooling after that does not count.'}
        </Notice>
      )}
      {assignments.map((assignment, column) => {
        const channel = channels[column];
        const onChange = (changed: ChannelAssignment): void =>
          setAssignments(assignments.with(column, changed));
        return channel && <ChannelRow key={column} {...{ channel, pours, assignment, onChange }} />;
      })}
      <LeftOut {...{ leftOut, isAgreed, onAgree }} {...choices} />
      <Button
        variant="primary"
        className="self-end"
        disabled={isBusy || chosen.length === 0 || (leftOut.length > 0 && !isAgreed)}
        onClick={() => onImport(chosen)}
      >
        Add the readings
      </Button>
    </>
  );
}
