import type { NeighboursOutlook, PieceOutlook } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  camberBasisOf,
  type LinePiece,
  type PourFile,
  releasedAt,
  shipmentOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useSettled } from '@/features/trends/use-history';
import { boundsInWords, camberSpan, LIKE_POURS, roughCamber } from './camber-words';
import { ForecastNote, INTERVAL, notEnough, OutlookBadge } from './forecast-note';

function OwnForecast({ outlook: piece }: { outlook: PieceOutlook }): ReactNode {
  const show = useShow();
  const { forecast, outlook, shipOn, bounds } = piece;
  const of = `camber on ${formatDay(shipOn)}`;
  if (forecast.status !== 'forecast')
    return <ForecastNote of={of}>{notEnough(forecast, LIKE_POURS)}</ForecastNote>;
  const allowed = boundsInWords(show, bounds);
  return (
    <ForecastNote of={of} figure={roughCamber(show, forecast.estimate)} outlook={outlook}>
      {INTERVAL}: {camberSpan(show, forecast)}. {allowed && `Allowed: ${allowed}. `}
      From {forecast.usesOwnReading && 'its last reading and '}
      {forecast.sampleSize} pours of this section and mix. It opens no gate.
    </ForecastNote>
  );
}

function NeighbourForecast({
  pair,
  pieceId,
}: {
  pair: NeighboursOutlook;
  pieceId: string;
}): ReactNode {
  const show = useShow();
  const { pieces, difference, allowed, outlook, sampleSize } = pair;
  return (
    <ForecastNote of={`difference from ${pieces.find(({ id }) => id !== pieceId)?.name}`}>
      <OutlookBadge outlook={outlook} /> <b>{roughCamber(show, difference.estimate)}</b>, with{' '}
      {show.amount(allowed, 'in')} allowed. {INTERVAL}: {camberSpan(show, difference)}, from{' '}
      {sampleSize} pours.
    </ForecastNote>
  );
}

export function CamberForecast({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  const isStored = releasedAt(file) && !shipmentOf(file, piece.id) && camberBasisOf(file, piece);
  const path = isStored ? '/forecasts/camber' : undefined;
  const reply = useSettled(path, { pieceId: piece.id });
  if (!reply) return null;
  if (!piece.piece.data.shipOn) {
    return (
      <ForecastNote of="camber at shipping">It needs the piece’s planned ship date.</ForecastNote>
    );
  }
  return (
    <>
      {reply.pieces.map((outlook) => (
        <OwnForecast key={outlook.piece.id} outlook={outlook} />
      ))}
      {reply.neighbours
        .filter(({ outlook }) => outlook !== 'within')
        .map((pair) => (
          <NeighbourForecast
            key={pair.pieces.map(({ id }) => id).join()}
            pair={pair}
            pieceId={piece.id}
          />
        ))}
    </>
  );
}
