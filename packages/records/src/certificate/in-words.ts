import type { ConclusionReply, RemarkInWords } from '@castbook/contracts';
import { formatPhrase, type Display, type Instant, type Phrase } from '@castbook/engine';
import type { Requirement } from '../audit';
import type { PlantRecord, PourFile, Remark } from '../core';
import { nonconformanceAbout } from '../nonconformances';
import { conclusionOf } from './conclusion';
import { keyFiguresOf, type KeyFigure } from './figures';
import { notesOf } from './notes';

/** The failed records behind a condition that no nonconformance covers, and that one could. */
export function referableIn(
  file: PourFile,
  condition: Pick<Requirement, 'verdict' | 'failures' | 'pourId'>,
): PlantRecord[] {
  const { verdict, failures = [], pourId } = condition;
  const pour = file.otherPours.find(({ id }) => id === pourId) ?? file;
  return verdict === 'fail' ? failures.filter(({ id }) => !nonconformanceAbout(pour, id)) : [];
}

export function remarkInWords(
  { title, detail = [], pourId }: Pick<Remark, 'title' | 'pourId'> & { detail?: Phrase },
  display: Display,
): RemarkInWords {
  return { title, detail: formatPhrase(detail, display).trim(), pourId };
}

function figureInWords({ title, required, results }: KeyFigure, display: Display): RemarkInWords {
  const asked = required ? [`${formatPhrase(required, display)} required.`] : [];
  const found = results.map(
    ({ value, about }) => `${formatPhrase([...value, ' ', ...about], display)}.`,
  );
  return {
    title,
    detail: [...asked, ...(found.length > 0 ? found : ['No result yet.'])].join(' '),
  };
}

/** The conclusion as the API gives it. */
export function conclusionInWords(
  file: PourFile,
  pieceId: string,
  now: Instant,
  display: Display,
): ConclusionReply {
  const { outcome, headline, hasLapsed, obstacles, exceptions } = conclusionOf(file, pieceId, now);
  const inWords = (remark: Remark): RemarkInWords => remarkInWords(remark, display);
  return {
    pieceId,
    asOf: now,
    outcome,
    headline,
    hasLapsed,
    obstacles: obstacles.map((obstacle) => ({
      ...remarkInWords(obstacle, display),
      recordIds: referableIn(file, obstacle).map(({ id }) => id),
    })),
    exceptions: exceptions.map(inWords),
    notes: notesOf(file, pieceId, now).map(inWords),
    figures: keyFiguresOf(file, pieceId).map((figure) => figureInWords(figure, display)),
  };
}
