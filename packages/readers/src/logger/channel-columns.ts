import { type Evidence, isEnough, namesOwnHeat, type Reason, spaced } from './evidence';
import { judgeColumn, type JudgedColumn } from './judge-column';
import type { Column, Layout } from './layout';
import { labelsOf, type UnusedColumn } from './left-out';
import type { TemperatureUnit } from './logger-file';
import { statisticsAmong } from './statistics';
import { givesOtherUnits, isUnitColumn, unitColumnFor } from './unit-columns';
import { nameIn } from './units';

export interface ChannelColumn {
  index: number;
  name: string;
  label: string;
  /** From its heading. A unit beside a reading overrides it. */
  unit?: TemperatureUnit;
  /** The column that gives the unit of each reading. */
  unitColumn?: number;
  /** Its unit column has other units too, so a blank there does not repeat the unit above. */
  hasMixedUnits: boolean;
  /** From its own heading and cells, and not from a unit column, which speaks for each row. */
  evidence: Evidence;
}

export interface ChannelColumns {
  channels: ChannelColumn[];
  refused: UnusedColumn[];
}

/** Picks the temperatures from the columns that tell neither the time nor the sensor. */
export function channelColumnsOf(layout: Layout, free: Column[], takeIn: string[]): ChannelColumns {
  const unitColumns = free.filter(isUnitColumn);
  const isLettered = free.some((column) => /[ _(][ABDE]\)?$/.test(column.headings.join(' ')));
  const judged = free
    .filter((column) => !unitColumns.includes(column))
    .map((column) => judgeColumn(column, layout, unitColumnFor(column, unitColumns), isLettered));
  const reasons = reasonsAmong(judged);
  const labels = labelsOf(layout.columns);

  const picked: ChannelColumns = { channels: [], refused: [] };
  for (const each of judged) {
    const { column, name, unit, units } = each;
    const { index } = column;
    const label = labels[index] ?? '';
    const reason = takeIn.includes(label) ? undefined : reasons.get(each);
    if (reason) {
      picked.refused.push({ index, label, reason: column.kind === 'text' ? 'text' : reason });
      continue;
    }
    // A column that the user takes in is read whatever unit stands beside it.
    const unitColumn = each.objection === 'otherUnit' ? undefined : units?.index;
    const hasMixedUnits = Boolean(units && givesOtherUnits(units));
    const evidence = units
      ? judgeColumn(column, layout, undefined, isLettered).evidence
      : each.evidence;
    picked.channels.push({ index, name, label, unit, unitColumn, hasMixedUnits, evidence });
  }
  return picked;
}

function statisticsIn(judged: JudgedColumn[]): boolean[] {
  return statisticsAmong(judged.map(({ column }) => nameIn(column.headings.join(' '))));
}

/** Each test looks only at the columns that the tests before it have left. */
function reasonsAmong(judged: JudgedColumn[]): Map<JudgedColumn, Reason> {
  const reasons = new Map<JudgedColumn, Reason>();
  const refuse = (reason: Reason, test: (left: JudgedColumn[]) => boolean[]): void => {
    const left = judged.filter((each) => !reasons.has(each));
    const fails = test(left);
    left.filter((_, index) => fails[index]).forEach((each) => reasons.set(each, reason));
  };
  for (const each of judged) if (each.objection) reasons.set(each, each.objection);

  refuse('derived', (left) => {
    // SP1 may be a piece's mark, but not beside a controller's process value.
    const hasProcessValue = left.some(({ name }) => /\bpv\d*\b/i.test(spaced(name)));
    return left.map(({ name }) => hasProcessValue && /\b[wt]?s[pv]-?\d/i.test(spaced(name)));
  });
  refuse('ownHeat', (left) => {
    const isOwn = left.map(({ name }) => namesOwnHeat(name));
    return isOwn.includes(false) ? isOwn : [];
  });
  // Twice, so that a statistic's unit does not stand as the only evidence in the file.
  refuse('statistic', (left) => {
    const marked = left.filter(({ evidence }) => evidence !== 'none');
    const found = statisticsIn(marked);
    return left.map((each) => found[marked.indexOf(each)] ?? false);
  });
  refuse('unmarked', (left) => {
    const all = left.map(({ evidence }) => evidence);
    return all.map((evidence) => !isEnough(evidence, all));
  });
  refuse('statistic', statisticsIn);
  return reasons;
}
