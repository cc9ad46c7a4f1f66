import { PIECE_STEP_NAMES, POUR_STEP_NAMES, type Step } from '@castbook/contracts';
import { historiesOf, isInterim, type PlantRecord, type PourFile, stepOf } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { HistoryRow } from './history';

const STEP_TITLES: Record<Step, string> = {
  ...POUR_STEP_NAMES,
  ...PIECE_STEP_NAMES,
  plan: 'Plan and gates',
  piece: 'Holds and notes',
  nonconformance: 'Nonconformances',
};

/** A step with more entries than this shows at first only those that were corrected or did not pass. */
const MAX_UNFOLDED = 8;

interface Props {
  file: PourFile;
  records: PlantRecord[];
}

function StepHistory({ file, records, title }: Props & { title: string }): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false);
  const entries = historiesOf(records);
  const notable = entries.filter(({ latest: { body } }, index) => {
    const isRoutine = !body.corrects && (body.judgement?.verdict ?? 'pass') === 'pass';
    return !isRoutine || index === 0 || index === entries.length - 1;
  });
  const folded = entries.length <= MAX_UNFOLDED ? entries : notable;
  const shown = isUnfolded ? entries : folded.filter(({ latest }) => !isInterim(file, latest));

  return (
    <Card title={title} className="gap-1!">
      <ul className="divide-y">
        {shown.map((entry) => (
          <HistoryRow key={entry.id} file={file} entry={entry} />
        ))}
      </ul>
      {shown.length < entries.length && (
        <Button variant="quiet" className="self-start" onClick={() => setUnfolded(true)}>
          Show all {entries.length} entries
        </Button>
      )}
    </Card>
  );
}

/** A whole history, in the order of the job. */
export function HistoryByStep({ file, records }: Props): ReactNode {
  return Object.entries(STEP_TITLES).map(([step, title]) => {
    const ofStep = records.filter((record) => stepOf(record) === step);
    return ofStep.length > 0 && <StepHistory key={step} {...{ file, title }} records={ofStep} />;
  });
}
