import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { REASON_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import { JudgementSummary } from '@/components/judgements/judgement';
import { Versions } from '@/components/records/versions';
import { useDefinition } from '@/data/hooks/definitions';
import { useMay, useShow } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { gradingBand, type Judgement, LimitBook, type SieveAnalysisInput } from '@castbook/engine';
import {
  type Definitions,
  isWaiting,
  type LabKind,
  originalIdOf,
  type PlantRecord,
  sieveAnalysisKind,
  type Stockpile,
} from '@castbook/records';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { GradingCurve } from './grading-curve';
import { TestButton } from './test-button';

interface TestProps {
  kind: LabKind;
  record: PlantRecord;
  stockpile: Stockpile;
  definitions: Definitions;
}

/** In the band that it was judged by, whatever the stockpile's is now. */
export function RecordedCurve({ judgement }: { judgement: Judgement }): ReactNode {
  const { grading } = judgement.input as SieveAnalysisInput;
  const band = gradingBand(grading, new LimitBook(judgement.limits));
  return <GradingCurve band={band} judgement={judgement} />;
}

function TakeBackForm({ kind, record, onSaved }: TestProps & { onSaved: () => void }): ReactNode {
  const form = useEntryForm({ kind, corrects: record, preset: { retired: true }, onSaved });
  return (
    <FormFrame form={form} submitLabel="Take back">
      <p>The test stays on the record, shown as entered by mistake, and no longer counts.</p>
      <Fields form={form} names={[REASON_FIELD]} />
    </FormFrame>
  );
}

function TestDetail(props: TestProps): ReactNode {
  const { kind, record, stockpile, definitions } = props;
  const isSent = !isWaiting(record);
  const canChange = useMay(kind.permission) && isSent;
  const history = useDefinition(kind, isSent ? originalIdOf(record) : undefined);
  const { judgement } = record.body;
  return (
    <>
      {canChange && (
        <div className="flex flex-wrap gap-2">
          <TestButton {...{ kind, stockpile, definitions }} corrects={record} />
          <DialogButton icon={Undo2} label="Take back">
            {(close) => <TakeBackForm {...props} onSaved={close} />}
          </DialogButton>
        </div>
      )}
      {judgement && kind.name === sieveAnalysisKind.name && (
        <>
          <RecordedCurve judgement={judgement} />
          <JudgementSummary judgement={judgement} />
        </>
      )}
      <h3 className="eyebrow">History</h3>
      <Versions versions={history.data?.revisions ?? [record]} definitions={definitions} />
    </>
  );
}

export function OpenTestButton(props: TestProps): ReactNode {
  const title = `${props.kind.title}, ${useShow().instant(props.record.measuredAt)}`;
  return (
    <DialogButton wide variant="quiet" label="Open" title={title} aria-label={`Open: ${title}`}>
      {() => <TestDetail {...props} />}
    </DialogButton>
  );
}
