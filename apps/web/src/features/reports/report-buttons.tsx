import type { LinePiece, PourFile } from '@castbook/records';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '@/ui/dialog';
import { onDemand } from '@/ui/on-demand';

const PourChoices = onDemand(async () => (await import('./report-choices')).PourChoices);
const PieceChoices = onDemand(async () => (await import('./report-choices')).PieceChoices);

export function PourReportsButton({ file }: { file: PourFile }): ReactNode {
  return (
    <DialogButton icon={FileText} label="Reports" title="Reports and labels">
      {() => <PourChoices file={file} />}
    </DialogButton>
  );
}

export function PieceReportsButton({
  file,
  piece,
}: {
  file: PourFile;
  piece: LinePiece;
}): ReactNode {
  return (
    <DialogButton icon={FileText} label="Reports" title="Reports and label">
      {() => <PieceChoices file={file} piece={piece} />}
    </DialogButton>
  );
}
