import { type LinePiece, type PourFile, signaturesOf } from '@castbook/records';
import { CircleCheck, PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { SignForm } from './sign-form';
import { SignedRow, SupersededRow } from './signed-row';

const STANDS = (
  <Badge tone="pass" icon={CircleCheck}>
    Stands
  </Badge>
);

export function SignaturesCard({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  const signatures = signaturesOf(file, piece.id);
  const button = useMay('read') && (
    <DialogButton icon={PenLine} label="Sign" title={`Sign the record of ${piece.name}`}>
      {(close) => <SignForm file={file} pieceId={piece.id} onDone={close} />}
    </DialogButton>
  );
  return (
    <Card title="Signatures" actions={button}>
      {signatures.length === 0 ? (
        <p className="text-muted">Nobody has signed this record.</p>
      ) : (
        <ul className="divide-y">
          {signatures.map(({ record, meaning, covers, supersededBy }) => {
            const row = { record, title: `${meaning}: ${covers}` };
            return supersededBy ? (
              <SupersededRow key={record.id} {...row} file={file} by={supersededBy} />
            ) : (
              <SignedRow key={record.id} {...row} badge={STANDS} />
            );
          })}
        </ul>
      )}
    </Card>
  );
}
