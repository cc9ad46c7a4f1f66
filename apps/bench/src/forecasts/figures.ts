import { formatNumber, scatterOf } from '@castbook/engine';

export type TableRows = (string | number)[][];

export function wholeMean(values: number[]): string {
  return formatNumber(scatterOf(values).mean ?? NaN, 0);
}

export function shareTrue(outcomes: boolean[], decimals = 0): string {
  return `${formatNumber((100 * outcomes.filter(Boolean).length) / outcomes.length, decimals)}%`;
}
