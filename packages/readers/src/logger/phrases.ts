import { formatDay } from '@castbook/engine';

/** `1 row`, `1,200 rows` */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The day of a wall-clock time that is counted as if in UTC. */
export function dayText(wallClock: number): string {
  return formatDay(new Date(wallClock).toISOString().slice(0, 10));
}
