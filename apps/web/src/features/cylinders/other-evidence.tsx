import { EntryButton, EntryForm } from '@/components/forms/entry-form';
import { useMay } from '@/data/hooks/session';
import { History } from '@/features/history/history';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import {
  coreTestKind,
  lineOf,
  maturityEstimateKind,
  mixesOf,
  mixOf,
  type PourFile,
  projectsOf,
  releasedAt,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';

function CoreForm({ file, onSaved }: { file: PourFile; onSaved: () => void }): ReactNode {
  const [pieceId, setPieceId] = useState<string>();
  const piece = lineOf(file).find(({ id }) => id === pieceId);
  if (!piece) {
    return (
      <>
        <p>Which piece were they drilled from?</p>
        <div className="flex flex-wrap gap-2">
          {lineOf(file).map(({ id, name }) => (
            <Button key={id} onClick={() => setPieceId(id)}>
              {name}
            </Button>
          ))}
        </div>
      </>
    );
  }
  return (
    <>
      <p className="font-semibold">From {piece.name}</p>
      <EntryForm
        {...{ file, onSaved }}
        kind={coreTestKind}
        preset={{ pieceId }}
        initial={{ cores: [{}, {}, {}] }}
        askTime
      />
    </>
  );
}

export function CoresCard({ file }: { file: PourFile }): ReactNode {
  const records = file.records.filter(({ kind }) => kind === coreTestKind.name);
  const mayAdd = useMay('measure') && releasedAt(file) !== undefined;
  if (records.length === 0 && !mayAdd) return null;
  const add = (
    <DialogButton wide label="Add cores">
      {(close) => <CoreForm file={file} onSaved={close} />}
    </DialogButton>
  );
  return (
    <Card title="Cores" actions={mayAdd && add}>
      {records.length > 0 ? (
        <History file={file} records={records} />
      ) : (
        <p className="text-muted">Cores from a piece can answer a low design test.</p>
      )}
    </Card>
  );
}

export function MaturityCard({ file }: { file: PourFile }): ReactNode {
  const records = file.records.filter(({ kind }) => kind === maturityEstimateKind.name);
  const isOffered =
    mixOf(file).data.strengthCurve && mixesOf(file).length === 1 && !releasedAt(file);
  if (records.length === 0 && !isOffered) return null;
  const projects = isOffered ? projectsOf(file) : [];
  const buttons = projects.map(({ id, name }) => (
    <EntryButton
      key={id}
      file={file}
      kind={maturityEstimateKind}
      preset={{ projectId: id }}
      askTime
      label={projects.length > 1 ? `Estimate for ${name}` : 'Estimate strength'}
    />
  ));
  return (
    <Card title={maturityEstimateKind.title} actions={buttons}>
      <p className="text-muted">It stands in for a release test only by a project override.</p>
      {records.length > 0 && <History file={file} records={records} />}
    </Card>
  );
}
