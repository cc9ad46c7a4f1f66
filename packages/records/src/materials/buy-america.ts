import { formatStrandNumbers } from '@castbook/contracts';
import type { Verdict } from '@castbook/engine';
import { type GateCondition, originalIdOf, type PourFile, type Remark } from '../core';
import { linePiece } from '../pours';
import { projectKind } from '../projects';
import { numbersOf, patternNumbersOf, sheetsOf } from '../stressing';
import { isReinforcement } from './kinds';
import { countriesInWords, isSameName, originOf } from './names';
import { definitionsBehind, sheetsOfPiece, steelUsesOf } from './of-piece';
import { originChangesOf, type Steel } from './origin-changes';

/** One reason why the records do not show that a piece's steel is all domestic. */
export interface OriginFinding extends Pick<GateCondition, 'key' | 'step'> {
  verdict: 'fail' | 'incomplete';
  text: string;
}

export interface BuyAmericaStatement {
  verdict: Verdict;
  headline: string;
  steel: Steel[];
  findings: OriginFinding[];
  /** Edits and late entries, and a technician's word that there is no rebar or mesh. */
  disclosures: Remark[];
}

/** By the project as the piece was cast to it, or as it stands today. */
export function asksBuyAmerica(file: PourFile, pieceId: string): boolean {
  const { project } = linePiece(file, pieceId);
  const present = file.definitions.get(projectKind, project.id);
  return [project, present].some(({ data }) => data.buyAmerica);
}

/** Rebar that a batch names has no origin, unless a steel lot of the same number gives it one. */
function steelIn(file: PourFile, pieceId: string): Steel[] {
  const { packs, steelLots, batchLots } = definitionsBehind(file, pieceId);
  const unmatched = batchLots
    .filter(({ data }) => data.material === 'reinforcement')
    .filter(({ data }) => !steelLots.some((lot) => isSameName(lot.data.name, data.name)));
  return [...packs, ...steelLots, ...unmatched];
}

function ofOrigin({ id, kind, name, data }: Steel): OriginFinding[] {
  const origin = originOf(data);
  if (origin === 'domestic') return [];
  const isStrand = kind === 'strand-pack';
  const which = `${isStrand ? 'Strand pack ' : ''}${name}`;
  const what =
    origin === 'foreign' ? 'is not recorded as United States steel' : 'is of unknown origin';
  return [
    {
      key: `${origin}:${id}`,
      step: isStrand ? 'stressing' : 'pre-pour',
      verdict: origin === 'foreign' ? 'fail' : 'incomplete',
      text: `${which} ${what}: ${countriesInWords(data)}.`,
    },
  ];
}

function unnamedStrand(file: PourFile, pieceId: string): OriginFinding[] {
  const gap = { step: 'stressing', verdict: 'incomplete' } as const;
  const findings: OriginFinding[] = sheetsOfPiece(file, pieceId)
    .filter(({ body }) => !body.data.packId)
    .map((sheet) => ({
      ...gap,
      key: `pack:${originalIdOf(sheet)}`,
      text: `The stressing sheet "${sheet.body.data.name}" names no strand pack.`,
    }));
  const onSheets = (id?: string): number[] =>
    sheetsOf(file, id).flatMap(({ body }) => numbersOf(body.data));
  const [strands, tendonNumbers] = [onSheets(), onSheets(pieceId)];
  const missing = patternNumbersOf(file).filter((number) => !strands.includes(number));
  if (missing.length > 0) {
    const text = `No strand pack is recorded for strands ${formatStrandNumbers(missing)}.`;
    findings.push({ ...gap, key: 'strands', text });
  }
  const { tendons = [] } = linePiece(file, pieceId).mark.data;
  if (tendonNumbers.length < tendons.reduce((sum, { count }) => sum + count, 0)) {
    findings.push({ ...gap, key: 'tendons', text: 'Some tendons have no strand pack recorded.' });
  }
  return findings;
}

/** Empty if rebar or mesh is recorded after all. */
function saidToHaveNoReinforcement(file: PourFile, pieceId: string): Remark[] {
  if (definitionsBehind(file, pieceId).steelLots.some(isReinforcement)) return [];
  return steelUsesOf(file, pieceId)
    .filter(({ body }) => body.data.noReinforcement)
    .map(({ author, measuredAt: at }) => ({
      title: 'No rebar or mesh',
      detail: [`${author.name} recorded that the drawings call for none, `, { at }, '.'],
    }));
}

export function originFindingsOf(file: PourFile, pieceId: string): OriginFinding[] {
  const findings = [...steelIn(file, pieceId).flatMap(ofOrigin), ...unnamedStrand(file, pieceId)];
  const isAccountedFor =
    definitionsBehind(file, pieceId).steelLots.some(isReinforcement) ||
    saidToHaveNoReinforcement(file, pieceId).length > 0;
  if (isAccountedFor) return findings;
  const text = 'No rebar or mesh is recorded for this piece.';
  return [...findings, { key: 'reinforcement', step: 'pre-pour', verdict: 'incomplete', text }];
}

function summaryOf(
  facts: Omit<BuyAmericaStatement, 'verdict' | 'headline'>,
): [verdict: Verdict, headline: string] {
  if (facts.findings.some(({ verdict }) => verdict === 'fail')) {
    return ['fail', 'Some steel in this piece is recorded as from outside the United States.'];
  }
  if (facts.findings.length > 0) {
    return ['incomplete', 'The records do not show where all the steel in this piece came from.'];
  }
  if (facts.disclosures.some(({ isException }) => isException)) {
    const headline =
      'The records showed foreign or unknown steel in this piece, and were changed after it was cast.';
    return ['incomplete', headline];
  }
  if (facts.steel.length === 0) return ['incomplete', 'No steel is recorded in this piece.'];
  const headline =
    'All the steel recorded in this piece was melted and manufactured in the United States.';
  return ['pass', headline];
}

/** What the records show of where a piece's steel came from, and no more. */
export function buyAmericaStatementOf(file: PourFile, pieceId: string): BuyAmericaStatement {
  const facts = {
    steel: steelIn(file, pieceId),
    findings: originFindingsOf(file, pieceId),
    disclosures: [...originChangesOf(file, pieceId), ...saidToHaveNoReinforcement(file, pieceId)],
  };
  const [verdict, headline] = summaryOf(facts);
  return { ...facts, verdict, headline };
}
