import {
  evaluateGate,
  type LinePiece,
  obstacleToStamp,
  type PourFile,
  projectKind,
  shipmentOf,
  type Stamp,
  stampsOf,
} from '@castbook/records';
import { Stamp as StampIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay, useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { SignForm } from '@/features/signatures/sign-form';
import { SignedRow, SupersededRow } from '@/features/signatures/signed-row';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';

const APPROVED = 'Approved for shipment';

interface StampProps {
  file: PourFile;
  piece: LinePiece;
}

function StillNeeded({ file, piece }: StampProps): ReactNode {
  const { unmet } = evaluateGate(file, { gate: 'ship', at: useNow(file), pieceId: piece.id });
  const needs = unmet.filter(({ key }) => !key.startsWith('stamp')).map(({ title }) => title);
  if (needs.length === 0) return null;
  return <Notice tone="incomplete">The ship gate still needs: {needs.join('; ')}.</Notice>;
}

function StampRow({ file, stamp }: { file: PourFile; stamp: Stamp }): ReactNode {
  const show = useShow();
  const { record, lapse, supersededBy } = stamp;
  const row = { record, title: APPROVED };
  if (lapse) {
    return (
      <SignedRow {...row} badge={<Badge tone="fail">Lapsed</Badge>}>
        {lapse.body.data.reason} {show.instant(lapse.receivedAt)}
      </SignedRow>
    );
  }
  if (supersededBy) return <SupersededRow {...row} file={file} by={supersededBy} />;
  const badge = (
    <Badge tone="pass" icon={StampIcon}>
      In force
    </Badge>
  );
  return <SignedRow {...row} badge={badge} />;
}

export function StampCard({ file, piece }: StampProps): ReactNode {
  const isInspector = useMay('inspect');
  const stamps = stampsOf(file, piece.id);
  const revised = file.definitions.get(projectKind, piece.project.id);
  const needsStamp = [piece.project, revised].some(({ data }) => data.needsStamp);
  if (stamps.length === 0 && !isInspector && !needsStamp) return null;

  const obstacle = obstacleToStamp(file, piece.id);
  const button = isInspector && !obstacle && (
    <DialogButton
      variant="primary"
      icon={StampIcon}
      label="Stamp"
      title={`${APPROVED}: ${piece.name}`}
    >
      {(close) => (
        <>
          {!shipmentOf(file, piece.id) && <StillNeeded file={file} piece={piece} />}
          <SignForm file={file} pieceId={piece.id} isStamp onDone={close} />
        </>
      )}
    </DialogButton>
  );
  return (
    <Card title="Inspector’s stamp" actions={button}>
      {stamps.length === 0 ? (
        <p className="text-muted">
          {needsStamp
            ? 'This project needs it before shipping.'
            : 'This project can ship without it.'}{' '}
          {obstacle ?? 'Not stamped yet.'}
        </p>
      ) : (
        <ul className="divide-y">
          {stamps.toReversed().map((stamp) => (
            <StampRow key={stamp.record.id} file={file} stamp={stamp} />
          ))}
        </ul>
      )}
    </Card>
  );
}
