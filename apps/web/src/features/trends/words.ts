import { type Day, formatDay, formatNumber } from '@castbook/engine';

/** `+1.8%` */
export function signedPercent(percent: number): string {
  const figure = formatNumber(percent, 1);
  return `${percent > 0 && figure !== '0' ? '+' : ''}${figure}%`;
}

/** `3 pours` */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count, 0)} ${count === 1 ? one : many}`;
}

/** `Mar 7 ’26`, short enough for an axis. */
export function shortDay(day: Day | undefined): string {
  return day ? formatDay(day).replace(/, \d\d/, ' ’') : 'Undated';
}

export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}
