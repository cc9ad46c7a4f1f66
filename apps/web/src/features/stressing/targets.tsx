import { type Show, useShow } from '@/data/hooks/session';
import { Figures } from '@/ui/figures';
import {
  baseOf,
  formatTape,
  type GaugeCurve,
  type Judgement,
  pressureAtForce,
  strandTargetsOf,
  type StressingSheetInput,
  type Value,
} from '@castbook/engine';
import type { ReactNode } from 'react';

interface TargetsProps {
  worked: Judgement<StressingSheetInput>;
  /** In place of the sheet's own, once the jack has been calibrated again. */
  curve?: GaugeCurve;
}

/** To the nearest mark of a tape. The working keeps the exact figure. */
export function onTape(show: Show, length?: Value): string {
  return length && show.units === 'us' ? formatTape(baseOf(length)) : show.value(length);
}

/** What the jack operator pulls to, and what the tape should then read. */
export function Targets({ worked, curve = worked.input.calibration }: TargetsProps): ReactNode {
  const show = useShow();
  const { jackForce } = strandTargetsOf(worked);
  const { initialForce, method, tapeAfterSeating } = worked.input;
  const { grossElongation, netElongation, tapeMin, tapeMax } = worked.values;
  const onGauge = (force: typeof initialForce): string =>
    show.amount(curve && force && pressureAtForce(curve, force), 'psi');
  const each = method === 'gang' ? ', each strand' : '';

  const figures = [
    initialForce && {
      label: curve ? 'Initial gauge' : `Initial force${each}`,
      value: curve ? onGauge(initialForce) : show.amount(initialForce, 'kip'),
    },
    { label: `Jack force${each}`, value: show.amount(jackForce, 'kip') },
    curve && { label: 'Final gauge', value: onGauge(jackForce) },
    tapeAfterSeating
      ? { label: 'After seating', value: onTape(show, netElongation) }
      : { label: 'Elongation', value: onTape(show, grossElongation) },
    { label: 'Tape limits', value: `${show.value(tapeMin)} to ${show.value(tapeMax)}` },
  ];
  return <Figures figures={figures.flatMap((figure) => figure || [])} />;
}
