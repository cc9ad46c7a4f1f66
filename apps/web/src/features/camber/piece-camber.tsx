import { CAMBER_STAGE_NAMES } from '@castbook/contracts';
import { withAsCast } from '@castbook/engine';
import {
  camberBasisOf,
  camberReadingKind,
  camberReadingsOf,
  evaluateGate,
  type PieceCamber,
  pieceIdOf,
  placedAt,
  releasedAt,
  shipmentOf,
  sweepReadingKind,
} from '@castbook/records';
import { type ReactNode, useMemo } from 'react';
import { useGateTime } from '@/components/forms/work-time';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { CamberForecast } from '@/features/forecasts/camber-forecast';
import { History } from '@/features/history/history';
import { Card, Columns } from '@/ui/card';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { CamberCard } from './camber-card';
import { CamberChart } from './camber-chart';
import { DifferentialCard } from './differential-card';
import { showAge } from './reading-parts';
import { SweepCard } from './sweep-card';
import type { PieceProps } from './use-reading-form';

/** Failures are left to their nonconformance, which the screen's frame shows. */
function StillNeeded({ file, piece }: PieceProps): ReactNode {
  const show = useShow();
  const at = useGateTime(file);
  const { unmet } = useMemo(
    () => evaluateGate(file, { gate: 'ship', at, pieceId: piece.id }),
    [file, at, piece],
  );
  const needs = unmet.filter(({ step, verdict }) => step === 'camber' && verdict === 'incomplete');
  if (needs.length === 0 || shipmentOf(file, piece.id)) return null;
  return (
    <Notice tone="incomplete">
      {needs.map(({ key, title, detail = [] }) => (
        <p key={key} className="font-normal">
          <b>{title}.</b> {show.phrase(detail)}
        </p>
      ))}
    </Notice>
  );
}

function Growth({ file, piece }: PieceProps): ReactNode {
  const show = useShow();
  const basis = camberBasisOf(file, piece);
  const readings = camberReadingsOf(file, piece.id);
  if (!basis && readings.length === 0) return null;
  const columns: Column<PieceCamber>[] = [
    {
      title: 'Stage',
      cell: ({ stage, inSun }) => CAMBER_STAGE_NAMES[stage] + (inSun ? ', in sun' : ''),
    },
    { title: 'Age', numeric: true, minor: true, cell: ({ age }) => showAge(show, age) },
    {
      title: 'Expected',
      numeric: true,
      minor: true,
      cell: ({ expected }) => show.amount(expected, 'in'),
    },
    {
      title: 'Measured',
      numeric: true,
      cell: ({ measured }) => <b>{show.amount(measured, 'in')}</b>,
    },
    {
      title: 'Verdict',
      numeric: true,
      cell: ({ verdict }) => (verdict ? <VerdictBadge verdict={verdict} /> : 'Noted'),
    },
  ];
  return (
    <Card title="Camber over time">
      <CamberChart
        mark={piece.mark.data}
        design={basis?.design}
        asCast={basis?.asCast && withAsCast(basis.design, basis.asCast)}
        readings={readings}
      />
      {readings.length > 0 && (
        <Table
          label="Camber readings"
          columns={columns}
          rows={readings}
          keyOf={({ record }) => record.id}
        />
      )}
    </Card>
  );
}

export function PieceCamberPage(props: PieceProps): ReactNode {
  const { file, piece } = props;
  const isCast = Boolean(placedAt(file) ?? releasedAt(file));
  const kinds = [camberReadingKind.name, sweepReadingKind.name];
  const entries = file.records.filter(
    (record) => kinds.includes(record.kind) && pieceIdOf(record) === piece.id,
  );
  return (
    <>
      {isCast ? (
        <StillNeeded {...props} />
      ) : (
        <Notice>Camber and sweep are read once the piece is cast and released.</Notice>
      )}
      <Columns>
        <CamberCard {...props} isCast={isCast} />
        <div className="flex min-w-0 flex-col gap-4">
          <SweepCard {...props} isCast={isCast} />
          <Growth {...props} />
          <CamberForecast {...props} />
        </div>
      </Columns>
      {isCast && <DifferentialCard {...props} />}
      {entries.length > 0 && (
        <Card title="Entries">
          <History file={file} records={entries} />
        </Card>
      )}
    </>
  );
}
