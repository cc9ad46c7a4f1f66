import { asSaid, type Check, type Instant, type Phrase, say } from '@castbook/engine';
import type { GateCondition, PlantRecord, PourFile } from '../core';
import { hadConcreteOn, planOf, poursOfPiece, reaches } from '../pours';
import { workKindOf } from '../work-features';
import { type BadNews, badNewsOf } from './find';
import { judgedAgain } from './judge-again';

export interface PieceNews extends BadNews {
  pour: PourFile;
}

/** From every pour that a piece was on. The forms of a pour that never cast it say nothing of it. */
export function badNewsOfPiece(file: PourFile, pieceId: string): PieceNews[] {
  return poursOfPiece(file.whole, pieceId)
    .filter((pour) => pour.id === file.id || hadConcreteOn(pour, pieceId))
    .map((pour) => judgedAgain(pour))
    .flatMap((pour) => badNewsOf(pour).map((news) => ({ ...news, pour })))
    .filter(({ pour, record }) => reaches(pour, record, pieceId));
}

/** "Sweep: 3 in (at most 3/4 in)." */
export function checkInWords({ title, subject, measured, lower, upper, note }: Check): Phrase {
  const what = subject ? `${title}, ${subject}` : title;
  if (!measured) return say`${what}: ${note ?? 'not known.'} `;
  const isLow = lower && (!upper || measured.value < lower.value);
  const said = asSaid({ measured, lower, upper });
  const limit = isLow
    ? say` (at least ${said.lower ?? lower})`
    : said.upper && say` (at most ${said.upper})`;
  return say`${what}: ${said.measured ?? measured}${limit ?? ''}. `;
}

const MAX_CHECKS_QUOTED = 2;

/** By how much a record was out. */
export function failureInWords(...records: PlantRecord[]): Phrase {
  const checks = records.flatMap(({ body }) => body.judgement?.checks ?? []);
  const failed = checks.filter(({ verdict }) => verdict === 'fail');
  const more = failed.length - MAX_CHECKS_QUOTED;
  const quoted = failed.slice(0, MAX_CHECKS_QUOTED).flatMap(checkInWords);
  return more > 0 ? say`${quoted}And ${more} more. ` : quoted;
}

function whatBecameOf(record: PlantRecord, pour: PourFile): string {
  if (pour.isCurrent(record)) return '';
  return pour.versionsOf(record).at(-1)?.body.corrects?.withdrawn
    ? 'It was withdrawn. '
    : 'It was corrected. ';
}

/** What a gate needs of bad news that nothing has answered. Undefined once something has. */
export function conditionOfNews(
  file: PourFile,
  { record, answer, pour }: PieceNews,
  now: Instant,
): GateCondition | undefined {
  if (answer.state !== 'awaited' && answer.state !== 'unanswered') return undefined;
  const kind = workKindOf(record);
  const isHere = pour.id === file.id;
  const isAwaited = answer.state === 'awaited' && isHere && now <= (answer.dueBy ?? now);
  const label = kind?.label?.(record.body.data, pour);
  const where = isHere ? '' : `On pour ${planOf(pour).name}. `;
  const need = isAwaited ? answer.need : say`An engineer must decide on it.`;
  return {
    key: `bad-news:${record.id}`,
    title: `${kind?.title}${label ? ` (${label})` : ''} answered`,
    verdict: isAwaited ? 'incomplete' : 'fail',
    detail: say`${where}${failureInWords(record)}${whatBecameOf(record, pour)}${need}`,
    step: kind?.step ?? 'piece',
    projectId: record.projectId ?? undefined,
    pourId: isHere ? undefined : pour.id,
    dueBy: isAwaited ? answer.dueBy : undefined,
    failures: [record],
    cannotBeOverridden: !isAwaited,
  };
}
