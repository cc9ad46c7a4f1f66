import { fieldsOf, valuesOf } from '@castbook/contracts';
import { say } from '@castbook/engine';
import { isSameJson } from '@castbook/ledger';
import { failureInWords, judgedAgain } from '../bad-news';
import { type GateQuestion, type PourFile, type Standard, verdictOf } from '../core';
import { standingsOf } from '../nonconformances';
import { heldTo, lineOf, linePiece, otherStandardsOf } from '../pours';
import { type MarkData, markKind } from '../projects';
import { workKindOf } from '../work-features';
import type { JudgedCondition } from './conditions';
import { needsAt, needsOfPiece } from './needs';
import { unansweredAt } from './unanswered';

/** Begins the key of each condition that only a revision asks for. */
export const REVISED_KEY = 'revised:';

const UNMET = { verdict: 'fail', gate: 'ship', isAccepted: false, isMet: false } as const;

function unmetOn(file: PourFile, question: GateQuestion): JudgedCondition[] {
  const { pieceId, at } = question;
  const needs = pieceId ? needsOfPiece(file, pieceId, at) : needsAt(file, question);
  return [...needs, ...unansweredAt(file, question, needs)].filter(({ isMet }) => !isMet);
}

/** These lie inside the concrete, where no measurement of a cast piece could show them. */
const CAST_IN = ['section', 'strands', 'strandSize', 'strandGroups', 'tendons', 'harp'] as const;

/** A group's name is only a name, and its force is compared with the stressing sheets. */
function castInto(mark: MarkData): Partial<Record<(typeof CAST_IN)[number], unknown>> {
  const { strandGroups = [], tendons = [] } = mark;
  return {
    ...valuesOf(mark),
    strandGroups: strandGroups.map(({ size, temporary = false }) => [size, temporary]),
    tendons: tendons.map(({ count, strandsInTendon, size }) => [count, strandsInTendon, size]),
  };
}

function castOtherwise(file: PourFile, other: PourFile, pieceId: string): JudgedCondition[] {
  const [own, asked] = [file, other].map((each) => castInto(linePiece(each, pieceId).mark.data));
  const changed = CAST_IN.filter((name) => !isSameJson(own?.[name], asked?.[name]));
  if (changed.length === 0) return [];
  const titles = fieldsOf(markKind.schema)
    .filter(({ name }) => changed.some((each) => each === name))
    .map(({ title }) => title.toLowerCase());
  const detail = say`The two versions of its mark differ in: ${titles.join(', ')}.`;
  return [{ ...UNMET, key: 'cast-in', title: 'What is cast into it', detail, step: 'piece' }];
}

/** What another standard would find wanting, and the file's own does not. */
export function shortfallsUnder(
  file: PourFile,
  standard: Standard,
  question: GateQuestion,
): JudgedCondition[] {
  const known = unmetOn(file, question);
  const isKnown = ({ key, verdict }: JudgedCondition): boolean =>
    known.some((each) => each.key === key && (each.verdict === 'fail' || verdict !== 'fail'));
  const other = judgedAgain(heldTo(file, standard));
  const castIn = question.pieceId ? castOtherwise(file, other, question.pieceId) : [];
  return [...unmetOn(other, question), ...castIn]
    .filter((condition) => !isKnown(condition))
    .map((condition) => {
      const figures = condition.key.startsWith('bad-news')
        ? []
        : failureInWords(...(condition.failures ?? []));
      return figures.length > 0 ? { ...condition, detail: figures } : condition;
    });
}

/** A failure that an engineer accepted before a revision moved its limit was accepted without it. */
function outgrownDecisions(file: PourFile, revision: Standard, pieceId: string): JudgedCondition[] {
  const revised = judgedAgain(heldTo(file, revision));
  return standingsOf(file, pieceId).flatMap(({ nonconformance, disposition, decision }) => {
    if (!disposition || decision === 'reject') return [];
    const then = file.asKnown(({ receivedAt }) => receivedAt <= disposition.receivedAt);
    const seen = judgedAgain(heldTo(then, revision));
    return nonconformance.failures.flatMap(({ id }): JudgedCondition[] => {
      const [record, asDecided] = [revised.record(id), seen.record(id)];
      if (!record || !asDecided || verdictOf(record) !== 'fail') return [];
      const detail = failureInWords(record);
      if (isSameJson(detail, failureInWords(asDecided))) return [];
      const step = workKindOf(record)?.step ?? 'piece';
      return [
        {
          ...UNMET,
          key: `decided:${id}`,
          title: `The decision on ${nonconformance.name}`,
          detail,
          step,
        },
      ];
    });
  });
}

/** What the pieces at a gate lack of a revision that came after they were cast. */
export function revisionConditions(file: PourFile, question: GateQuestion): JudgedCondition[] {
  const asked = new Set<string>();
  const pieces = lineOf(file).filter(({ id }) => id === (question.pieceId ?? id));
  return pieces.flatMap(({ id: pieceId, placeId, project, mark }) => {
    const { revision } = otherStandardsOf(file, pieceId);
    if (!revision || asked.has(mark.id)) return [];
    asked.add(mark.id);
    const outgrown = question.pieceId ? outgrownDecisions(file, revision, pieceId) : [];
    return [...shortfallsUnder(file, revision, question), ...outgrown].map((condition) => ({
      ...condition,
      key: `${REVISED_KEY}${condition.key}@${placeId}`,
      title: `${condition.title}, as revised`,
      detail: say`${condition.detail ?? []} It was revised after casting, and an engineer can rule on which applies.`,
      gate: question.gate,
      pieceId,
      projectId: project.id,
      failures: [],
      cannotBeOverridden: true,
    }));
  });
}
