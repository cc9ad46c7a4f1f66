import type { LiveReadings } from '@castbook/contracts';
import type { Judgement } from '@castbook/engine';
import {
  cureCurvesOf,
  cureVerdictOf,
  curvesOfCure,
  judgeCureInput,
  liveCureInput,
  liveSensorKind,
  pourLimits,
  type CureCurves,
  type PourFile,
} from '@castbook/records';
import { useMemo } from 'react';
import { useApi } from '@/data/use-api';

export interface ShownCure {
  judgement: Judgement;
  curves: CureCurves;
}

/** Undefined offline, and for a pour with no live sensor. */
export function useLiveReadings(file: PourFile): LiveReadings | undefined {
  const path = file.latest(liveSensorKind) && `/pours/${file.id}/live-readings`;
  return useApi<LiveReadings>(path).data;
}

/** The verdict on the record or, while live readings wait to be sealed, what it is with them. */
export function useCure(file: PourFile): ShownCure | undefined {
  const unsealed = useLiveReadings(file)?.unsealed;
  return useMemo(() => {
    const input = unsealed?.length ? liveCureInput(file, unsealed) : undefined;
    if (input) {
      const judged = judgeCureInput(input, pourLimits(file));
      return { judgement: judged.judgement, curves: curvesOfCure(input, judged) };
    }
    const judgement = cureVerdictOf(file)?.body.judgement;
    const curves = cureCurvesOf(file);
    return judgement && curves && { judgement, curves };
  }, [file, unsealed]);
}
