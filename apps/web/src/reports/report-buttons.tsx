import { POUR_REPORT_NAMES, type PourReport } from '@castbook/contracts';
import { cylinderSetsOf, isWaiting, lineOf, type LinePiece, type PourFile } from '@castbook/records';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { LabelsButton } from './labels-button';
import { PdfLink, ServerNeeded } from './pdf-link';

function Choices({ file, children }: { file: PourFile; children: ReactNode }): ReactNode {
  return (
    <>
      <ServerNeeded />
      {file.records.some(isWaiting) && (
        <Notice tone="incomplete">Entries that wait on this tablet are not in a report yet.</Notice>
      )}
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">{children}</div>
    </>
  );
}

export function PourReportsButton({ file }: { file: PourFile }): ReactNode {
  const reports = Object.keys(POUR_REPORT_NAMES) as PourReport[];
  return (
    <DialogButton icon={FileText} label="Reports" title="Reports and labels">
      {() => (
        <Choices file={file}>
          {reports.map((report) => (
            <PdfLink key={report} path={`/pours/${file.id}/reports/${report}`}>
              {POUR_REPORT_NAMES[report]}
            </PdfLink>
          ))}
          {lineOf(file).length > 0 && <LabelsButton pourId={file.id} of="pieces" label="Piece labels" />}
          {cylinderSetsOf(file).length > 0 && <LabelsButton pourId={file.id} of="cylinders" label="Cylinder labels" />}
        </Choices>
      )}
    </DialogButton>
  );
}

export function PieceReportsButton({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  return (
    <DialogButton icon={FileText} label="Reports" title="Reports and label">
      {() => (
        <>
          <p className="text-muted">
            The packet opens with the certificate of compliance once the piece has passed its ship gate.
          </p>
          <Choices file={file}>
            <PdfLink path={`/pieces/${piece.id}/reports/packet`}>Packet and certificate</PdfLink>
            <PdfLink path={`/pieces/${piece.id}/reports/camber`}>{POUR_REPORT_NAMES.camber}</PdfLink>
            <LabelsButton pourId={file.id} of="pieces" only={piece.id} label="Label" />
          </Choices>
        </>
      )}
    </DialogButton>
  );
}

