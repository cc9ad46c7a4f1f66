import { camberPredictionCalculation, judge, predictCamber, quantity } from '@castbook/engine';
import {
  camberDesignOf,
  type MarkData,
  NORMAL_UNIT_WEIGHT,
  storageOfMark,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { WorkingButton } from '@/components/judgements/judgement';
import { useShow } from '@/data/hooks/session';
import { CamberChart } from '@/features/camber/camber-chart';
import { Table } from '@/ui/table';

const FIRST_SHOWN_DAYS = '30';

interface Row {
  name: string;
  stage: ReactNode;
  calculated?: number;
  design?: number;
}

/** A mark's camber through its life: what the drawings give, beside what its strands do. */
export function PredictedCamber({ mark }: { mark: MarkData }): ReactNode {
  const show = useShow();
  const [typedDays, setTypedDays] = useState(FIRST_SHOWN_DAYS);
  const design = camberDesignOf(mark, NORMAL_UNIT_WEIGHT);
  const isAge = /^\d{1,5}(\.\d*)?$/.test(typedDays.trim());
  const storage = isAge ? storageOfMark(mark, quantity(Number(typedDays), 'd')) : undefined;
  const input = design && { ...design, storage };
  const predicted = input && predictCamber(input);

  const inStorage = (
    <label className="flex flex-wrap items-center gap-x-2 py-1">
      In storage, on day
      <span className="w-20">
        <input
          inputMode="decimal"
          aria-invalid={!isAge || undefined}
          className="control figure"
          value={typedDays}
          onChange={(event) => setTypedDays(event.target.value)}
        />
      </span>
    </label>
  );
  const rows: Row[] = [
    {
      name: 'release',
      stage: 'At release',
      calculated: predicted?.release,
      design: mark.releaseCamber?.value,
    },
    ...(predicted ? [{ name: 'storage', stage: inStorage, calculated: predicted.storage }] : []),
    {
      name: 'erection',
      stage: 'At erection',
      calculated: predicted?.erection,
      design: mark.erectionCamber?.value,
    },
  ];
  const figure = (camber?: number): ReactNode => (
    <b className="text-xl">{show.amount(camber, 'in')}</b>
  );

  return (
    <>
      <Table
        label="Camber by stage"
        rows={rows}
        keyOf={({ name }) => name}
        columns={[
          { title: 'Stage', cell: ({ stage }) => stage },
          { title: 'Calculated', numeric: true, cell: (row) => figure(row.calculated) },
          { title: 'Drawings', numeric: true, cell: (row) => figure(row.design) },
        ]}
      />
      {design && <CamberChart mark={mark} design={design} />}
      <div className="flex items-center justify-between gap-3">
        <p className="text-sm text-muted">
          {design
            ? 'A camber from the drawings governs over the calculated one.'
            : 'With strands, camber is calculated too.'}
          {design &&
            !mark.unitWeight &&
            ` Concrete is taken as ${show.amount(NORMAL_UNIT_WEIGHT, 'pcf')} here; a piece takes its mix's weight.`}
        </p>
        {input && (
          <span className="shrink-0">
            <WorkingButton
              judgement={judge(camberPredictionCalculation, input)}
              of="predicted camber"
            />
          </span>
        )}
      </div>
    </>
  );
}
