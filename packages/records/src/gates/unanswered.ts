import { badNewsOf, badNewsOfPiece, conditionOfNews, type PieceNews } from '../bad-news';
import type { GateQuestion, PourFile } from '../core';
import { lineOf, reaches } from '../pours';
import type { JudgedCondition } from './conditions';

function newsAt(file: PourFile, { gate, at, pieceId }: GateQuestion): PieceNews[] {
  if (pieceId) return badNewsOfPiece(file, pieceId);
  return badNewsOf(file)
    .filter(
      ({ record, answer }) =>
        record.measuredAt <= at && answer.state === 'awaited' && answer.gate === gate,
    )
    .filter(({ record }) => lineOf(file).some(({ id }) => reaches(file, record, id)))
    .map((news) => ({ ...news, pour: file }));
}

/**
 * The bad news that shuts a gate, less what the gate's other conditions say already. An override
 * of one of those answers no failure, so the failure then comes to the fore.
 */
export function unansweredAt(
  file: PourFile,
  question: GateQuestion,
  others: JudgedCondition[],
): JudgedCondition[] {
  const unmet = others.filter(({ isMet }) => !isMet);
  return newsAt(file, question).flatMap((news): JudgedCondition[] => {
    const condition = conditionOfNews(file, news, question.at);
    if (!condition) return [];
    const isSaid =
      condition.verdict === 'fail'
        ? unmet.some(({ failures = [] }) => failures.some(({ id }) => id === news.record.id))
        : others.some(
            ({ step, isMet, override }) => step === condition.step && (!isMet || override),
          );
    return isSaid ? [] : [{ ...condition, gate: question.gate, isAccepted: false, isMet: false }];
  });
}
