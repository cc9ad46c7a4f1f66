import { ownSpecificationSchema, Problem, type LimitScope } from '@castbook/contracts';
import { BUILT_IN_SPECIFICATIONS, Refusal, type Limit, type Specification } from '@castbook/engine';
import type * as z from 'zod/mini';
import { definitionKind, type Definition, type DefinitionKind } from '../core';
import { readConditions, readLimit } from './read-limit';
import { scopeKeyOf } from './scope-key';

export type OwnSpecificationData = z.output<typeof ownSpecificationSchema>;
export type OwnSpecification = Definition<OwnSpecificationData>;

export function writtenKeyOf(scope: LimitScope, path = ''): string {
  return scopeKeyOf({ rule: scope.rule, when: readConditions(scope, path) });
}

export function originalOf({ copyOf }: OwnSpecificationData): Specification | undefined {
  return BUILT_IN_SPECIFICATIONS.find(({ id }) => id === copyOf);
}

function admitLimits(data: OwnSpecificationData): void {
  const keys = new Set<string>();
  data.limits.forEach((written, index) => {
    const key = scopeKeyOf(readLimit(written, `limits.${index}.`));
    if (keys.has(key)) {
      throw new Refusal(`limits.${index}.when`, 'There is a limit for these cases. Edit that one.');
    }
    keys.add(key);
  });
  data.removed.forEach((scope, index) => {
    const key = writtenKeyOf(scope, `removed.${index}.`);
    if (originalOf(data)?.limits.some((limit) => scopeKeyOf(limit) === key)) return;
    throw new Refusal(`removed.${index}`, 'The copied specification has no such limit.');
  });
}

export const ownSpecificationKind: DefinitionKind<typeof ownSpecificationSchema> = definitionKind({
  name: 'specification',
  title: 'Specification',
  plural: 'Specifications',
  route: 'specifications',
  permission: 'decide',
  standing: true,
  schema: ownSpecificationSchema,
  nameOf: (specification) => specification.name,
  admit(data, definitions, before) {
    if (
      BUILT_IN_SPECIFICATIONS.some(({ name }) => name.toLowerCase() === data.name.toLowerCase())
    ) {
      throw new Problem('conflict', 'A built-in specification has this name.', { field: 'name' });
    }
    const earlier = before && definitions.get(ownSpecificationKind, before.id).data;
    const version = (earlier?.version ?? 0) + 1;
    if (data.version !== version) throw new Refusal('version', `This must be version ${version}.`);
    if (earlier && earlier.copyOf !== data.copyOf) {
      throw new Refusal('copyOf', 'This cannot change. Make another copy instead.');
    }
    admitLimits(data);
  },
});

/** The original's limits, less those removed or replaced, with the plant's own. */
export function assembleOwn({ id, data }: OwnSpecification): Specification {
  const original = originalOf(data);
  const specification = `${data.name}, version ${data.version}`;
  const own = data.limits.map((written): Limit => {
    return { ...readLimit(written), specification, source: written.source, mark: 'plant' };
  });
  const gone = new Set([...own.map(scopeKeyOf), ...data.removed.map((each) => writtenKeyOf(each))]);
  const kept = (original?.limits ?? [])
    .filter((limit) => !gone.has(scopeKeyOf(limit)))
    .map((limit) => ({ ...limit, specification }));
  const { name, version } = data;
  return { id, name, version, isBase: original?.isBase ?? false, limits: [...kept, ...own] };
}
