import type { ChecklistAnswer } from '@castbook/engine';
import type { ChecklistItem, LinePiece } from '@castbook/records';

/** What was tapped for one question, on one walk along one or more pieces. */
export interface Tapped {
  answer?: ChecklistAnswer;
  note?: string;
  /** Of several pieces, those that have the fault. */
  faultyIds?: string[];
}

export interface PieceItems {
  piece: LinePiece;
  items: ChecklistItem[];
}

/** A question, with each piece that it is being asked of. */
export interface RoundQuestion {
  question: string;
  mayNotApply: boolean;
  askedOf: { piece: LinePiece; item: ChecklistItem }[];
}

export interface GivenAnswer {
  question: string;
  answer?: ChecklistAnswer;
  note?: string;
}

export function questionsOfRound(pieces: PieceItems[]): RoundQuestion[] {
  const all = pieces.flatMap(({ piece, items }) => items.map((item) => ({ piece, item })));
  return [...new Set(all.map(({ item }) => item.question))].map((question) => {
    const askedOf = all.filter(({ item }) => item.question === question);
    return { question, askedOf, mayNotApply: askedOf.every(({ item }) => item.mayNotApply) };
  });
}

/** The pieces that a fault is on. With only one piece asked, there is nothing to choose. */
export function faultyIn({ askedOf }: RoundQuestion, { faultyIds = [] }: Tapped): string[] {
  const ids = askedOf.map(({ piece }) => piece.id);
  return ids.length === 1 ? ids : ids.filter((id) => faultyIds.includes(id));
}

/** One piece's share of a round. A fault that was found on other pieces only is an OK here. */
export function answersFor(
  pieceId: string,
  questions: RoundQuestion[],
  taps: Map<string, Tapped>,
): GivenAnswer[] {
  return questions.flatMap((asked): GivenAnswer[] => {
    const { question, askedOf } = asked;
    const tapped = taps.get(question);
    if (!tapped?.answer || !askedOf.some(({ piece }) => piece.id === pieceId)) return [];
    if (tapped.answer !== 'fault') return [{ question, answer: tapped.answer }];
    if (!faultyIn(asked, tapped).includes(pieceId)) return [{ question, answer: 'ok' }];
    return [{ question, answer: 'fault', note: tapped.note?.trim() || undefined }];
  });
}
