import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import type { ImportName, ImportReport, RowNote, RowNotes } from '@castbook/contracts';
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

interface DryRunProps {
  name: ImportName;
  report: ImportReport;
  onImport: (confirmed: boolean) => void;
}

/** What the import would do, and the button that does it. */
export function DryRun({ name, report, onImport }: DryRunProps): ReactNode {
  const [isConfirmed, setConfirmed] = useState(false);
  const [agreed, setAgreed] = useState<string[]>([]);
  const { faults, doubts, added, repeated, preview } = report;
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
  if (added === 0) {
    return (
      <>
        <Notice>There is nothing to add.{known}</Notice>
        {report.leftOut.map(({ key, message }) => (
          <p key={key}>{message}</p>
        ))}
      </>
    );
  }
  return (
    <>
      <Notice>Every row was checked, and nothing is saved yet.{known}</Notice>
      {preview && <Preview preview={preview} />}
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
      <Button
        variant="primary"
        disabled={(doubts.count > 0 && !isConfirmed) || awaitingConsent(report, agreed).length > 0}
        onClick={() => onImport(isConfirmed)}
      >
        Import {counted(added, words)}
      </Button>
    </>
  );
}
