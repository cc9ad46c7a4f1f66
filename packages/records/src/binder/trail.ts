import type { TrailItem, TrailStep } from '@castbook/contracts';
import { formatNumber, type Phrase, say } from '@castbook/engine';
import { aggregateSourceKind } from '../aggregates';
import { placedLoadsOf } from '../concrete';
import type { Definition, PourFile } from '../core';
import { materialLotKind, strandPackKind } from '../equipment';
import { type AggregateOfPour, aggregatesOf } from '../gradings';
import {
  bondTestKind,
  materialsOfPiece,
  steelLotKind,
  welderCertificationKind,
} from '../materials';
import { mixesOf } from '../pours';
import { settingsHref } from './expiry';

const STEP_OF_KIND: Record<string, TrailStep> = {
  [materialLotKind.name]: 'lots',
  [strandPackKind.name]: 'strand',
  [bondTestKind.name]: 'strand',
  [steelLotKind.name]: 'steel',
  [welderCertificationKind.name]: 'welders',
};

/** The first version is revision 1. */
export function revisionNumberOf({ recordId, versions = [] }: Definition): number {
  return Math.max(1, versions.findIndex((version) => version.recordId === recordId) + 1);
}

function mixItems(file: PourFile): TrailItem[] {
  return mixesOf(file).map((mix) => ({
    step: 'mixes',
    name: `${mix.name}, revision ${revisionNumberOf(mix)}`,
    detail: [],
    href: `/settings/mix/?id=${mix.id}`,
  }));
}

function ticketItems(file: PourFile): TrailItem[] {
  return placedLoadsOf(file).flatMap(({ number, batches }) =>
    batches.map(({ body: { data, judgement }, measuredAt: at }): TrailItem => ({
      step: 'tickets',
      name: data.ticket ? `Ticket ${data.ticket}` : 'Ticket with no number',
      detail: say`Load ${number}, ${{ at }}`,
      verdict: judgement?.verdict,
      href: `/pour/concrete/?id=${file.id}`,
    })),
  );
}

function gradingInWords({ grading }: AggregateOfPour): Phrase {
  if (!grading) return say`No sieve analysis was on record at the placing`;
  const { sampledAt: at, finenessModulus: modulus } = grading;
  const fineness = modulus ? `, fineness modulus ${formatNumber(modulus, 2)}` : '';
  return say`Graded ${{ at }}${fineness}`;
}

function stockpileItems(file: PourFile): TrailItem[] {
  return aggregatesOf(file).map((aggregate) => {
    const { name, data } = aggregate.stockpile;
    const source = file.definitions.find(aggregateSourceKind, data.sourceId);
    return {
      step: 'stockpiles',
      name: source ? `${name}, from ${source.name}` : name,
      detail: gradingInWords(aggregate),
      verdict: aggregate.grading?.verdict ?? 'incomplete',
      href: '/lab/aggregates/',
    };
  });
}

/** What every piece on a pour shares. */
export function concreteTrailOf(file: PourFile): TrailItem[] {
  return [...mixItems(file), ...ticketItems(file), ...stockpileItems(file)];
}

export function materialTrailOf(file: PourFile, pieceId: string): TrailItem[] {
  return materialsOfPiece(file, pieceId).map((material) => {
    const { definitionId, kind, name, about, certificate: hash } = material;
    const isBondTest = kind === bondTestKind.name;
    return {
      step: STEP_OF_KIND[kind] ?? 'lots',
      name: isBondTest ? `Bond test: ${name}` : name,
      detail: say`${about}`,
      href: isBondTest ? settingsHref(bondTestKind) : `/trace/?id=${definitionId}`,
      certificate: hash ? { definitionId, hash } : null,
    };
  });
}
