import { rounded } from '../support/measure';
import type { BusyFigures } from './busy';
import type { GrowthFigures } from './growth';
import type { ImportFigures } from './import';
import type { LongCureFigures } from './long-cure';
import type { Spread, TabletFigures } from './tablet';
import type { Rate } from './writes';

export interface Figures {
  write?: Rate;
  sync?: Rate;
  import?: ImportFigures;
  longCure?: LongCureFigures;
  readGrowth?: GrowthFigures;
  busyGrowth?: BusyFigures;
  tablet?: TabletFigures;
}

type Ratios = Partial<Record<Exclude<keyof Figures, 'tablet' | 'longCure'> | 'verdict', number>>;

interface Timed<View extends string> {
  p95Ms: Record<View, number>;
}

function ratioOf(rate?: Rate): number | undefined {
  return rate && rounded(rate.perSecond / rate.baselinePerSecond);
}

/** Each view against itself, so that a slow one cannot hide another's growth. */
function worstGrowthOf<View extends string>({
  small,
  large,
}: Record<'small' | 'large', Timed<View>>): number {
  const views = Object.keys(small.p95Ms) as View[];
  return Math.max(...views.map((view) => large.p95Ms[view] / small.p95Ms[view]));
}

export function ratiosOf(figures: Figures): Ratios {
  const { write, sync, import: imported, readGrowth, busyGrowth, tablet } = figures;
  return {
    write: ratioOf(write),
    sync: ratioOf(sync),
    import: ratioOf(imported),
    readGrowth: readGrowth && rounded(worstGrowthOf(readGrowth)),
    busyGrowth: busyGrowth && rounded(worstGrowthOf(busyGrowth)),
    verdict: tablet && rounded(tablet.verdictMs.p95 / tablet.baselineMs.p95),
  };
}

function against(
  name: string,
  value: number | undefined,
  sign: '≥' | '≤',
  target: number,
): string[] {
  if (value === undefined) return [];
  const isMet = sign === '≥' ? value >= target : value <= target;
  return [`${name}: ${value} (${isMet ? 'meets' : 'MISSES'} ${sign} ${target})`];
}

function count(value: number): string {
  return value.toLocaleString('en-US');
}

function describeRate(name: string, rate: Rate | undefined, target: number): string[] {
  if (!rate) return [];
  const rates = `  ${count(rate.perSecond)} a second, against ${count(rate.baselinePerSecond)}`;
  return [...against(name, ratioOf(rate), '≥', target), rates];
}

function describeMemory(through: string, megabytes?: number): string[] {
  return against(`  Peak memory through ${through}, MB`, megabytes, '≤', 500);
}

function describeImport(figures: ImportFigures): string[] {
  const { readings, pours, seconds, baselineSeconds, peakMegabytes } = figures;
  return [
    ...describeRate('import', figures, 0.6),
    `  ${count(readings)} readings to ${pours} pours in ${seconds} s, against ${baselineSeconds} s`,
    ...describeMemory('import', peakMegabytes),
  ];
}

function describeTimes(p95Ms: Record<string, number>): string[] {
  return Object.entries(p95Ms).map(([view, ms]) => `    ${view}: p95 ${ms} ms`);
}

function describeGrowth(readGrowth: GrowthFigures): string[] {
  const { small, large, export: exported, backup } = readGrowth;
  return [
    ...against('readGrowth', ratiosOf({ readGrowth }).readGrowth, '≤', 1.5),
    ...[small, large].flatMap(({ pieces, records, readings, megabytes, p95Ms }) => [
      `  ${count(pieces)} pieces, ${count(records)} records, ${count(readings)} readings, ${count(megabytes)} MB`,
      ...describeTimes(p95Ms),
    ]),
    `  Export of one project: ${exported.seconds} s. Backup: ${backup.seconds} s`,
    ...describeMemory('reads and export', exported.peakMegabytes),
    ...describeMemory('reads, export and backup', backup.peakMegabytes),
  ];
}

function describeBusyGrowth(busyGrowth: BusyFigures): string[] {
  return [
    ...against('busyGrowth', ratiosOf({ busyGrowth }).busyGrowth, '≤', 1.5),
    ...[busyGrowth.small, busyGrowth.large].flatMap(({ pours, p95Ms }) => [
      `  ${count(pours)} unshipped pours`,
      ...describeTimes(p95Ms),
    ]),
  ];
}

function describeSpread({ median, p95, worst }: Spread): string {
  return `median ${median} ms, p95 ${p95} ms, worst ${worst} ms`;
}

function describeTablet(tablet: TabletFigures): string[] {
  const { verdictMs, baselineMs, scriptKilobytes } = tablet;
  return [
    ...against('verdict', ratiosOf({ tablet }).verdict, '≤', 1.5),
    ...against('Last key to verdict, median in ms', verdictMs.median, '≤', 50),
    `  Castbook: ${describeSpread(verdictMs)}`,
    `  A bare page: ${describeSpread(baselineMs)}`,
    ...against("The stressing sheet's script, kB gzipped", scriptKilobytes, '≤', 400),
  ];
}

export function describe(figures: Figures): string {
  return [
    ...describeRate('write', figures.write, 0.2),
    ...describeRate('sync', figures.sync, 1),
    ...(figures.import ? describeImport(figures.import) : []),
    ...describeMemory('one long channel and its reports', figures.longCure?.peakMegabytes),
    ...(figures.readGrowth ? describeGrowth(figures.readGrowth) : []),
    ...(figures.busyGrowth ? describeBusyGrowth(figures.busyGrowth) : []),
    ...(figures.tablet ? describeTablet(figures.tablet) : []),
  ].join('\n');
}
