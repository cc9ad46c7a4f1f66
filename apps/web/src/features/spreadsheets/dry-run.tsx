import { lacksReason, ReviseFields } from '@/components/forms/revise-fields';
import { ChangeList } from '@/components/records/change-list';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import type {
  ImportName,
  ImportReport,
  ImportRequest,
  Revise,
  RowNote,
  RowNotes,
} from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { awaitingConsent, LeftOut } from './left-out';
import { Place, Preview } from './preview';
import { counted, IMPORT_WORDS } from './words';

const SHOWN_AT_FIRST = 10;

function NoteTable({ label, notes }: { label: string; notes: RowNotes }): ReactNode {
  const show = useShow();
  const [max, setMost] = useState(SHOWN_AT_FIRST);
  const rows = notes.first.slice(0, max).map((note, place) => ({ ...note, place }));
  const columns: Column<RowNote>[] = [
    { title: 'Line', cell: (note) => <Place {...note} /> },
    { title: 'Field', cell: ({ field }) => <b>{field}</b> },
    { title: 'Cause', cell: ({ cause }) => show.phrase(cause) },
  ];
  return (
    <>
      <Table label={label} rows={rows} columns={columns} keyOf={({ place }) => String(place)} />
      {rows.length < notes.first.length && (
        <Button onClick={() => setMost(Infinity)}>
          Show {notes.first.length - rows.length} more
        </Button>
      )}
    </>
  );
}

export function Outcomes({ report }: { report: ImportReport }): ReactNode {
  const show = useShow();
  // These have a list of their own.
  const asked = report.leftOut.filter((part) => part.needsConsent).map((part) => part.message);
  const outcomes = report.outcomes
    .map((outcome) => show.phrase(outcome))
    .filter((text) => !asked.includes(text));
  return (
    <ul className="flex list-disc flex-col gap-1 pl-5 empty:hidden">
      {outcomes.map((outcome, index) => (
        <li key={index}>{outcome}</li>
      ))}
    </ul>
  );
}

export type Terms = Pick<ImportRequest, 'confirmed' | 'revise'>;

interface DryRunProps {
  name: ImportName;
  report: ImportReport;
  onImport: (terms: Terms) => void;
}

/** What the import would do, and the button that does it. */
export function DryRun({ name, report, onImport }: DryRunProps): ReactNode {
  const [isConfirmed, setConfirmed] = useState(false);
  const [agreed, setAgreed] = useState<string[]>([]);
  const [revise, setRevise] = useState<Revise>({});
  const { faults, doubts, added, repeated, preview, changes } = report;
  const isRevision = changes.some(({ change }) => change !== 'new');
  const words = IMPORT_WORDS[name].counted;
  const known =
    repeated > 0 ? ` Castbook already has ${counted(repeated, words)} of this file.` : '';

  if (faults.count > 0) {
    return (
      <>
        <Notice tone="fail">
          {counted(faults.count, ['fault', 'faults'])} to fix. Nothing goes in until the whole file
          is right.
        </Notice>
        <NoteTable label="Bad rows" notes={faults} />
      </>
    );
  }
  if (added === 0 && !isRevision) {
    return (
      <>
        <Notice>There is nothing to add.{known}</Notice>
        {report.leftOut.map(({ key, message }) => (
          <p key={key}>{message}</p>
        ))}
      </>
    );
  }
  const isReady =
    (isConfirmed || doubts.count === 0) &&
    awaitingConsent(report, agreed).length === 0 &&
    !lacksReason(changes, revise);
  return (
    <>
      <Notice>Every row was checked, and nothing is saved yet.{known}</Notice>
      {preview && <Preview preview={preview} />}
      {isRevision && <ChangeList changes={changes} />}
      <Outcomes report={report} />
      <LeftOut parts={report.leftOut} agreed={agreed} onAgree={setAgreed} />
      {doubts.count > 0 && (
        <>
          <Notice tone="incomplete">
            {counted(doubts.count, ['value is', 'values are'])} unlikely.
          </Notice>
          <NoteTable label="Unlikely values" notes={doubts} />
          <label className="flex min-h-12 items-center gap-3 font-medium">
            <input
              type="checkbox"
              className="size-6 accent-accent"
              checked={isConfirmed}
              onChange={({ target }) => setConfirmed(target.checked)}
            />
            These values are right
          </label>
        </>
      )}
      <ReviseFields changes={changes} value={revise} onChange={setRevise} />
      <Button
        variant="primary"
        disabled={!isReady}
        onClick={() => onImport({ confirmed: isConfirmed, revise })}
      >
        {isRevision ? 'Import the revised list' : `Import ${counted(added, words)}`}
      </Button>
    </>
  );
}
