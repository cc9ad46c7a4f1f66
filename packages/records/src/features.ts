import { Refusal } from '@castbook/engine';
import { badNewsFeature } from './bad-news';
import type { DefinitionKind, Feature, PourKind, RecordKind } from './core';
import { gatesFeature } from './gates';
import { WORK_FEATURES } from './work-features';

export const FEATURES: Feature[] = [...WORK_FEATURES, badNewsFeature, gatesFeature];

export const RECORD_KINDS: RecordKind[] = FEATURES.flatMap((feature) => feature.kinds);

export const DEFINITION_KINDS: DefinitionKind[] = RECORD_KINDS.filter(
  (kind) => kind.scope === 'definition',
);

export const POUR_KINDS: PourKind[] = RECORD_KINDS.filter((kind) => kind.scope === 'pour');

const KINDS_BY_NAME = new Map(RECORD_KINDS.map((kind) => [kind.name, kind]));

export function kindNamed(name: string): RecordKind {
  const kind = KINDS_BY_NAME.get(name);
  if (!kind) throw new Refusal('kind', `There is no kind of record called "${name}".`);
  return kind;
}
