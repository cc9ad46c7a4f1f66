import { EntryButton } from '@/components/forms/entry-form';
import { JudgementSummary } from '@/components/judgements/judgement';
import { Flags } from '@/components/records/flags';
import { useMay } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import {
  brokenWiresKind,
  type PourFile,
  type Receipt,
  type StrandGroup,
  strandName,
  type StrandState,
} from '@castbook/records';
import { Pencil, RotateCw, Unlink } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type PadTask, StrandPad } from './strand-pad';

interface StrandPanelProps {
  file: PourFile;
  group: StrandGroup;
  strand: StrandState;
  /** The way on. It waits while the pad is open, where a glove would take it for Save. */
  onward: ReactNode;
  /** Beside the strand's name. */
  actions: ReactNode;
  onSaved: (receipt: Receipt) => void;
}

const TASK_NAMES = { read: '', correct: ', correcting', retension: ', re-tensioning' };

export function nameOfStrand({ sheet, pieceId }: StrandGroup, number: number): string {
  const { method, strands } = sheet.body.data;
  return method === 'gang' ? `Gang ${strands}` : strandName({ strand: number, pieceId });
}

/** The chosen strand: its pad until it is read, and then its verdict and what can be done about it. */
export function StrandPanel({
  file,
  group,
  strand,
  onward,
  actions,
  onSaved,
}: StrandPanelProps): ReactNode {
  const mayMeasure = useMay('measure');
  const [asked, setAsked] = useState<PadTask>();
  const { reading, judged, number, covers } = strand;
  const task = reading ? asked : 'read';
  const name = nameOfStrand(group, number);

  return (
    <section aria-label={name} className="flex min-w-0 flex-col gap-2">
      <header className="flex flex-wrap items-center gap-x-2">
        <h3 className="mr-auto text-2xl font-bold">
          {name}
          {task && TASK_NAMES[task]}
        </h3>
        {actions}
        <EntryButton
          kind={brokenWiresKind}
          file={file}
          preset={{ pieceId: group.pieceId, ...(covers.length === 1 && { strand: number }) }}
          variant="quiet"
          icon={Unlink}
          label="Broken wires"
          title={`Broken wires: ${name}`}
        />
      </header>
      {task && mayMeasure && (
        <StrandPad
          key={task}
          {...{ file, group, strand, task }}
          onCancel={reading && (() => setAsked(undefined))}
          onSaved={(receipt) => {
            setAsked(undefined);
            onSaved(receipt);
          }}
        />
      )}
      {!reading && !mayMeasure && <p className="text-muted">Not read yet.</p>}
      {!task && judged?.body.judgement && (
        <>
          {strand.pulls.length > 1 && (
            <Notice>Re-tensioned. The earlier pulls are in the history.</Notice>
          )}
          {judged !== reading && (
            <Notice>Judged again, because its sheet changed after it was read.</Notice>
          )}
          <JudgementSummary judgement={judged.body.judgement} />
          <Flags flags={reading?.body.flags} />
        </>
      )}
      {!task && mayMeasure && (
        <div className="flex flex-wrap gap-2">
          <Button icon={Pencil} onClick={() => setAsked('correct')}>
            Correct the entry
          </Button>
          <Button icon={RotateCw} onClick={() => setAsked('retension')}>
            Re-tension
          </Button>
        </div>
      )}
      {!task && onward}
    </section>
  );
}
