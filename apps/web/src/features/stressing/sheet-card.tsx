import { type PourFile, type StrandGroup, verdictOf } from '@castbook/records';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { WorkingButton } from '@/components/judgements/judgement';
import { VerdictBadge } from '@/components/judgements/verdict';
import { Details } from '@/components/records/details';
import { Flags } from '@/components/records/flags';
import { useMay } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { SheetForm } from './sheet-form';

/** What a group's targets rest on. */
export function SheetCard({ file, group }: { file: PourFile; group: StrandGroup }): ReactNode {
  const { sheet, worked, name, strands } = group;
  const mayMeasure = useMay('measure');
  const { jackId, packId } = sheet.body.data;
  const actions = (
    <>
      <VerdictBadge verdict={verdictOf(sheet)} />
      <WorkingButton judgement={worked} of={name} />
      {mayMeasure && (
        <DialogButton wide variant="quiet" icon={Pencil} label="Correct the sheet">
          {(close) => (
            <>
              {strands.some(({ reading }) => reading) && (
                <p>
                  Strands that were read keep their verdicts, and are judged again by the new
                  targets.
                </p>
              )}
              <SheetForm file={file} corrects={sheet} onSaved={close} />
            </>
          )}
        </DialogButton>
      )}
    </>
  );
  return (
    <Card title={`Sheet: ${name}`} actions={actions}>
      <Details record={sheet} definitions={file.definitions} />
      <Flags flags={sheet.body.flags} />
      {!jackId && <p className="text-muted">No jack is named, so no calibration is checked.</p>}
      {!packId && (
        <p className="text-muted">No pack is named, so these strands cannot be traced to a heat.</p>
      )}
    </Card>
  );
}
