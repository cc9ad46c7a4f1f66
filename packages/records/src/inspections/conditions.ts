import { DIMENSION_RULES, type DimensionRuleId, type Phrase, say } from '@castbook/engine';
import {
  type GateCondition,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  verdictOf,
} from '../core';
import { isRejected, nonconformanceAbout } from '../nonconformances';
import { lineOf, type LinePiece, projectsOf } from '../pours';
import { piecesInShort } from '../projects';
import { checklistOf } from './checklist-answers';
import { type DimensionRecord, dimensionSheetOf, standingDimensions } from './dimension-sheet';

function nameOf(rule: DimensionRuleId, ...places: (string | undefined)[]): string {
  const place = places.filter(Boolean).join(', ');
  return place ? `${DIMENSION_RULES[rule].title} (${place})` : DIMENSION_RULES[rule].title;
}

function readingName({ body: { data } }: DimensionRecord): string {
  return nameOf(data.rule, data.part, data.location);
}

/** A sentence for each list that is not empty: "Not measured: Length; Depth." */
function listed(lists: Record<string, string[]>): Phrase | undefined {
  const sentences = Object.entries(lists)
    .filter(([, names]) => names.length > 0)
    .map(([heading, names]) => `${heading}: ${names.join('; ')}.`);
  return sentences.length > 0 ? say`${sentences.join(' ')}` : undefined;
}

/** One for each project, whose inspector may read its pieces' names and no others. */
function prePourAnswered(pieces: LinePiece[], file: PourFile): GateCondition[] {
  return projectsOf(file).flatMap((project): GateCondition[] => {
    const ours = pieces.filter((piece) => piece.project.id === project.id);
    if (ours.length === 0) return [];
    const unfinished = ours.filter(({ id }) =>
      checklistOf(file, id, 'pre-pour').items.some(({ verdict }) => verdict === 'incomplete'),
    );
    const names = piecesInShort(unfinished.map(({ name }) => name));
    // A key is stored where every project can read it, so a place stands in for the project's id.
    const places = lineOf(file).filter((piece) => piece.project.id === project.id);
    const [anchor] = places.map((piece) => piece.placeId).sort();
    return [
      {
        key: `pre-pour-checklist:${anchor}`,
        title: 'Pre-pour checklist answered',
        task: 'Inspect before the pour',
        verdict: unfinished.length > 0 ? 'incomplete' : 'pass',
        detail: listed({ 'Not finished': names ? [names] : [] }),
        step: 'pre-pour',
        projectId: project.id,
      },
    ];
  });
}

function prePourFaults({ id: pieceId }: LinePiece, file: PourFile): GateCondition[] {
  const faults = checklistOf(file, pieceId, 'pre-pour').items.filter(
    ({ verdict }) => verdict === 'fail',
  );
  const outside = standingDimensions(file, pieceId, 'pre-pour').filter(
    (reading) => verdictOf(reading) === 'fail',
  );
  const failed: PlantRecord[] = [...faults.flatMap(({ record }) => record ?? []), ...outside];
  if (failed.length === 0) return [];
  const names = [...faults.map(({ question }) => question), ...outside.map(readingName)];
  const isWithEngineer = failed.every(({ id }) => nonconformanceAbout(file, id));
  return [
    {
      key: 'pre-pour-faults',
      title: 'Pre-pour faults fixed',
      verdict: 'fail',
      detail: listed({ 'Fix and check again': names }),
      step: 'pre-pour',
      pieceId,
      failures: isWithEngineer ? failed : undefined,
    },
  ];
}

function postPourChecklist(pieceId: string, file: PourFile): GateCondition {
  const { items, verdict } = checklistOf(file, pieceId, 'post-pour');
  const faults = items.filter((item) => item.verdict === 'fail');
  const open = items.filter((item) => item.verdict === 'incomplete');
  return {
    key: 'post-pour-checklist',
    title: 'Post-pour checklist',
    task: 'Inspect after the pour',
    verdict,
    detail: listed({
      Fault: faults.map(({ question }) => question),
      'Not answered': open.length > 0 ? [`${open.length} of ${items.length} questions`] : [],
    }),
    step: 'inspection',
    pieceId,
    failures: faults.flatMap(({ record }) => record ?? []),
    verdictOtherwise: open.length > 0 ? 'incomplete' : 'pass',
  };
}

function dimensions(pieceId: string, file: PourFile): GateCondition[] {
  const { readings, missing, verdict } = dimensionSheetOf(file, pieceId, 'release');
  if (!verdict) return [];
  const failures = readings.filter((reading) => verdictOf(reading) === 'fail');
  const unlimited = readings.filter(({ body }) => body.judgement?.verdict === 'incomplete');
  return [
    {
      key: 'dimensions',
      title: 'Dimensions',
      task: 'Measure the dimensions',
      verdict,
      detail: listed({
        'Out of tolerance': failures.map(readingName),
        'Not measured': missing.map((line) => nameOf(line.id, line.place)),
        'The project has yet to give a limit for': unlimited.map(readingName),
      }),
      step: 'inspection',
      pieceId,
      failures,
      verdictOtherwise: missing.length + unlimited.length > 0 ? 'incomplete' : 'pass',
    },
  ];
}

export function inspectionConditions(question: GateQuestion, file: PourFile): GateCondition[] {
  const { gate, pieceId } = question;
  if (gate === 'ship' && pieceId) {
    return [postPourChecklist(pieceId, file), ...dimensions(pieceId, file)];
  }
  if (gate !== 'pour') return [];
  const pieces = lineOf(file).filter(({ id }) => !isRejected(file, id));
  return [...prePourAnswered(pieces, file), ...pieces.flatMap((each) => prePourFaults(each, file))];
}
