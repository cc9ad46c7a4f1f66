import { useShow } from '@/data/hooks/session';
import { Covered, HouseChoice } from '@/features/trends/trends-screen';
import { useHistory } from '@/features/trends/use-history';
import { counted } from '@/features/trends/words';
import { pieceHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { Figures } from '@/ui/figures';
import { Folded } from '@/ui/folded';
import { Empty } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import type { CamberOutlook, Labelled, NeighboursOutlook, PieceOutlook } from '@castbook/contracts';
import { formatDay, type Interval } from '@castbook/engine';
import type { ReactNode } from 'react';
import { boundsInWords, camberSpan, roughCamber } from './camber-words';
import { INTERVAL, OutlookBadge } from './forecast-note';

const isFlagged = ({ outlook }: Pick<PieceOutlook, 'outlook'>): boolean =>
  outlook === 'out' || outlook === 'at-risk';

function PieceLink({ id, name }: Labelled): ReactNode {
  return <TextLink href={pieceHref(id, 'camber')}>{name}</TextLink>;
}

function Estimate({ interval, pours }: { interval: Interval; pours: number }): ReactNode {
  const show = useShow();
  return (
    <div className="py-1">
      <b>{roughCamber(show, interval.estimate)}</b>
      <span className="block text-sm text-muted">
        {camberSpan(show, interval)}, from {pours} pours
      </span>
    </div>
  );
}

function PiecesTable({ label, rows }: { label: string; rows: PieceOutlook[] }): ReactNode {
  const show = useShow();
  const columns: Column<PieceOutlook>[] = [
    { title: 'Piece', cell: ({ piece }) => <PieceLink {...piece} /> },
    { title: 'Ships', minor: true, cell: ({ shipOn }) => formatDay(shipOn) },
    {
      title: 'Forecast',
      cell: ({ forecast }) =>
        forecast.status === 'forecast' ? (
          <Estimate interval={forecast} pours={forecast.sampleSize} />
        ) : (
          `Not enough history: ${counted(forecast.sampleSize, 'pour')}`
        ),
    },
    { title: 'Allowed', minor: true, cell: ({ bounds }) => boundsInWords(show, bounds) ?? '—' },
    { title: 'Outlook', numeric: true, cell: ({ outlook }) => <OutlookBadge outlook={outlook} /> },
  ];
  return <Table label={label} columns={columns} rows={rows} keyOf={({ piece }) => piece.id} />;
}

function NeighboursTable({ rows }: { rows: NeighboursOutlook[] }): ReactNode {
  const show = useShow();
  const columns: Column<NeighboursOutlook>[] = [
    { title: 'Piece', cell: ({ pieces }) => <PieceLink {...pieces[0]} /> },
    { title: 'Beside', cell: ({ pieces }) => <PieceLink {...pieces[1]} /> },
    {
      title: 'Difference',
      cell: (row) => <Estimate interval={row.difference} pours={row.sampleSize} />,
    },
    { title: 'Allowed', minor: true, cell: ({ allowed }) => show.amount(allowed, 'in') },
    { title: 'Outlook', numeric: true, cell: ({ outlook }) => <OutlookBadge outlook={outlook} /> },
  ];
  const keyOf = ({ pieces }: NeighboursOutlook): string => pieces.map(({ id }) => id).join();
  return <Table label="Neighbors to watch" columns={columns} rows={rows} keyOf={keyOf} />;
}

function Yard({ pieces, neighbours }: CamberOutlook): ReactNode {
  if (pieces.length === 0) {
    return <Empty title="No prestressed piece in storage has a planned ship date" />;
  }
  const [flagged, others] = [pieces.filter(isFlagged), pieces.filter((each) => !isFlagged(each))];
  const pairs = neighbours.filter(isFlagged);
  const figures = [
    { label: 'With a ship date', value: pieces.length },
    { label: 'Pieces to watch', value: flagged.length },
    { label: 'Pairs to watch', value: pairs.length },
    { label: 'Not enough history', value: pieces.filter(({ outlook }) => !outlook).length },
  ];
  return (
    <>
      <Card title="Camber on the ship date">
        <Figures figures={figures} />
        {flagged.length > 0 && <PiecesTable label="Pieces to watch" rows={flagged} />}
        {others.length > 0 && (
          <Folded
            title={counted(others.length, flagged.length > 0 ? 'other piece' : 'piece')}
            startsOpen={flagged.length + pairs.length === 0}
          >
            <PiecesTable label="Other pieces" rows={others} />
          </Folded>
        )}
      </Card>
      {pairs.length > 0 && (
        <Card title="Neighbors to watch">
          <NeighboursTable rows={pairs} />
        </Card>
      )}
    </>
  );
}

export function ShippingOutlook(): ReactNode {
  const query = useHistory('/forecasts/camber');
  return (
    <>
      <Covered query={query}>{(outlook) => <Yard {...outlook} />}</Covered>
      <HouseChoice>
        A piece is likely out when its forecast is beyond a bound, and at risk when its {INTERVAL}{' '}
        is. Neighbors are pieces of one mark that follow in number, and any that have been compared.
        A forecast opens and closes no gate.
      </HouseChoice>
    </>
  );
}
