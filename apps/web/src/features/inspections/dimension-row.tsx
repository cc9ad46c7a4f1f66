import type { Values } from '@/components/forms/values';
import { Checks } from '@/components/judgements/checks';
import { SourceMarkBadge } from '@/components/judgements/citation';
import { WorkingButton } from '@/components/judgements/judgement';
import { CorrectButton } from '@/components/records/corrections';
import { useMay, useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import type { InspectionStage } from '@castbook/contracts';
import { asShown, baseOf, inUnit } from '@castbook/engine';
import {
  type DimensionLine,
  type DimensionRecord,
  limitInWords,
  type PourFile,
  verdictOf,
} from '@castbook/records';
import { RotateCcw, Ruler } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DimensionForm, unitOfLine, useBandOfLine } from './dimension-form';

export function titleOfLine({ rule, place }: DimensionLine): string {
  return place ? `${rule.title}: ${place}` : rule.title;
}

function Target({ file, pieceId, line }: DimensionRowProps): ReactNode {
  const show = useShow();
  const { id, nominal, rule } = line;
  const band = useBandOfLine(file, pieceId, line);
  const [least, most] = [band.lower, band.upper].map((edge) => edge && inUnit(edge.value, 'in'));
  const shown = asShown({ lower: least, upper: most }, show.units);
  const [lower, upper] = [shown.lower, shown.upper].map((edge) => edge && baseOf(edge));
  const citations = [band.lower?.limit, band.upper?.limit].flatMap((limit) => limit ?? []);
  const byMark = new Map(citations.map((citation) => [citation.mark, citation]));
  const hasSize = nominal !== undefined && rule.comparedWith !== 'nothing';
  return (
    <p className="flex flex-wrap items-center gap-x-2">
      {hasSize && <b className="text-xl figure">{show.amount(nominal, unitOfLine(line))}</b>}
      <span className="tabular-nums">
        {show.phrase(limitInWords({ rule: id, unit: 'in', lower, upper }))}
      </span>
      {[...byMark].map(([mark, citation]) => (
        <SourceMarkBadge key={mark} citation={citation} />
      ))}
    </p>
  );
}

interface DimensionRowProps {
  file: PourFile;
  pieceId: string;
  stage: InspectionStage;
  line: DimensionLine;
}

/** A line of the sheet: its target, its standing readings, and the form for the next. */
export function DimensionRow(props: DimensionRowProps): ReactNode {
  const { file, line } = props;
  const mayMeasure = useMay('measure');
  const [opened, setOpened] = useState<Values>();
  const isDue = line.isRequired && line.readings.length === 0;
  const again = (reading?: DimensionRecord): void => {
    const { location, nominal } = reading?.body.data ?? {};
    setOpened({ location, nominal: line.nominal === undefined ? nominal?.typed : undefined });
  };
  // Left to itself, the next reading is of the place that is still out, so that it supersedes it.
  const latest = line.readings.find((each) => verdictOf(each) !== 'pass') ?? line.readings.at(-1);

  return (
    <div role="group" aria-label={titleOfLine(line)} className="flex flex-col gap-1 py-3">
      <div className="flex flex-wrap items-center justify-end gap-2">
        <div className="flex-1">
          <h3 className="font-semibold">{titleOfLine(line)}</h3>
          <Target {...props} />
        </div>
        {mayMeasure && !isDue && opened && (
          <Button variant="quiet" className="shrink-0" onClick={() => setOpened(undefined)}>
            Close
          </Button>
        )}
        {mayMeasure && !isDue && !opened && (
          <Button
            icon={latest ? RotateCcw : Ruler}
            className="shrink-0"
            onClick={() => again(latest)}
          >
            {latest ? 'Again' : 'Measure'}
          </Button>
        )}
      </div>
      {line.readings.map((record) => {
        const { judgement } = record.body;
        return (
          <div key={record.id} className="rounded-lg bg-page px-3">
            <Checks checks={judgement?.checks ?? []} />
            <div className="flex justify-end">
              {judgement && <WorkingButton judgement={judgement} of={titleOfLine(line)} />}
              <CorrectButton file={file} record={record} />
            </div>
          </div>
        );
      })}
      {mayMeasure && (isDue || opened) && (
        <DimensionForm {...props} initial={opened} onSaved={() => setOpened(undefined)} />
      )}
    </div>
  );
}
