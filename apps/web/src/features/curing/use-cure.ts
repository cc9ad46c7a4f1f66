import type { LiveReadings } from '@castbook/contracts';
import type { Judgement } from '@castbook/engine';
import {
  type CureCurves,
  cureCurvesOf,
  cureVerdictOf,
  curvesOfCure,
  judgeCureInput,
  liveCureInput,
  liveSensorKind,
  type PourFile,
  pourLimits,
} from '@castbook/records';
import { useMemo } from 'react';
import { useApi } from '@/data/hooks/use-api';

export interface ShownCure {
  judgement: Judgement;
  curves: CureCurves;
}

/** Undefined offline, and for a pour with no live sensor. */
export function useLiveReadings(file: PourFile): LiveReadings | undefined {
  return useApi(file.latest(liveSensorKind) && `/pours/${file.id}/live-readings`).data;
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
