import { Fields } from '@/components/forms/fields';
import { useEntryForm } from '@/components/forms/use-entry-form';
import type { Values } from '@/components/forms/values';
import { ToleranceBand } from '@/components/judgements/tolerance-band';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type InspectionStage, measure } from '@castbook/contracts';
import { type Band, inUnit, metricBand, toleranceFacts, type Unit } from '@castbook/engine';
import {
  DIMENSION_KINDS,
  type DimensionLine,
  linePiece,
  memberOfMark,
  type PourFile,
} from '@castbook/records';
import { type ReactNode, useMemo } from 'react';
import * as z from 'zod/mini';

export function unitOfLine({ rule }: DimensionLine): Unit {
  return rule.comparedWith === 'length' ? 'ft' : 'in';
}

/** The band that a bare number is judged by, in the user's own units. */
export function useBandOfLine(file: PourFile, pieceId: string, { band }: DimensionLine): Band {
  const { units } = useShow();
  const member = memberOfMark(linePiece(file, pieceId).mark.data);
  return units === 'si' ? metricBand(band, toleranceFacts(member)) : band;
}

/** The band before there is a reading, where the nominal size is known. */
function EmptyBand({ line, band }: { line: DimensionLine; band: Band }): ReactNode {
  const { nominal } = line;
  if (nominal === undefined) return null;
  const [lower, upper] = [band.lower, band.upper].map(
    (edge) => edge && inUnit(nominal + edge.value, unitOfLine(line)),
  );
  return <ToleranceBand lower={lower} upper={upper} verdict="incomplete" />;
}

interface DimensionFormProps {
  file: PourFile;
  pieceId: string;
  stage: InspectionStage;
  line: DimensionLine;
  initial?: Values;
  onSaved: () => void;
}

/** One reading, judged as it is typed. */
export function DimensionForm(props: DimensionFormProps): ReactNode {
  const { file, pieceId, stage, line, initial, onSaved } = props;
  const show = useShow();
  const unit = unitOfLine(line);
  const band = useBandOfLine(file, pieceId, line);
  // A bare number is read in the unit that this line is measured in.
  const kind = useMemo(() => {
    const { schema, ...rest } = DIMENSION_KINDS[stage];
    return {
      ...rest,
      schema: z.extend(schema, { measured: measure('Measured', unit, { sign: 'any' }) }),
    };
  }, [stage, unit]);
  const preset = { pieceId, rule: line.id, part: line.place };
  const form = useEntryForm({ kind, file, preset, initial, onSaved });

  const [check] = form.preview?.body.judgement?.checks ?? [];
  const names = [...(line.nominal === undefined ? ['nominal'] : []), 'measured', 'location'];
  const strays = Object.entries(form.errors).filter(([path]) => !names.includes(path));
  const fields = form.fields.map((field) => {
    if (field.name === 'nominal') return { ...field, optional: false, help: '0 for a departure' };
    return { ...field, help: undefined };
  });
  return (
    <form
      noValidate
      className="flex flex-col gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        void form.submit();
      }}
    >
      <Fields form={form} fields={fields} names={names} />
      <div className="flex flex-wrap items-center justify-end gap-3">
        <div className="flex-1 basis-64">
          {check ? <ToleranceBand {...check} /> : <EmptyBand line={line} band={band} />}
        </div>
        <div aria-live="polite" className="w-30 text-right">
          {check && <VerdictBadge verdict={check.verdict} />}
        </div>
        <Button type="submit" variant={check ? 'primary' : 'plain'} disabled={form.isBusy}>
          Save
        </Button>
      </div>
      {check?.note && <p className="text-sm">{show.phrase(check.note)}</p>}
      {strays.length > 0 && <Notice tone="fail">{strays.map(([, text]) => text).join(' ')}</Notice>}
    </form>
  );
}
