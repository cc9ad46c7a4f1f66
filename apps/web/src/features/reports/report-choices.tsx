import { type Field, POUR_REPORT_NAMES, type PourReport } from '@castbook/contracts';
import {
  cylinderSetsOf,
  isWaiting,
  type LinePiece,
  type PourFile,
  projectsOf,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { SingleField } from '@/components/forms/single-field';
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

const REPORTS = Object.keys(POUR_REPORT_NAMES) as PourReport[];

export function PourChoices({ file }: { file: PourFile }): ReactNode {
  const [projectId, setProjectId] = useState('');
  const projects = projectsOf(file);
  const options = Object.fromEntries(projects.map(({ id, name }) => [id, name]));
  const help = 'Leaves the other projects out of the reports.';
  const field: Field = {
    name: 'projectId',
    title: 'Only for project',
    help,
    optional: true,
    input: { type: 'choice', options },
  };
  return (
    <>
      {projects.length > 1 && (
        <SingleField
          field={field}
          path={field.name}
          value={projectId}
          onChange={(id) => setProjectId(String(id ?? ''))}
        />
      )}
      <Choices file={file}>
        {REPORTS.map((report) => (
          <PdfLink key={report} path={`/pours/${file.id}/reports/${report}`} query={{ projectId }}>
            {POUR_REPORT_NAMES[report]}
          </PdfLink>
        ))}
        {projects.length > 0 && <LabelsButton pourId={file.id} of="pieces" label="Piece labels" />}
        {cylinderSetsOf(file).length > 0 && (
          <LabelsButton pourId={file.id} of="cylinders" label="Cylinder labels" />
        )}
      </Choices>
    </>
  );
}

export function PieceChoices({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  return (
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
  );
}
