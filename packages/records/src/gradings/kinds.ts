import {
  aggregateUseSchema,
  materialDecisionSchema,
  materialNonconformanceSchema,
  materialNoticeSchema,
  noticeAnswerSchema,
  Problem,
} from '@castbook/contracts';
import {
  definitionKind,
  type DefinitionOf,
  type PourFile,
  pourKind,
  WRITTEN_BY_CASTBOOK,
} from '../core';
import { nonconformanceName } from '../nonconformances';

export const GRADING_OUT = 'Aggregate grading outside its limits';

export const materialNonconformanceKind = definitionKind({
  name: 'material-nonconformance',
  title: 'Material nonconformance',
  plural: 'Material nonconformances',
  permission: 'measure',
  schema: materialNonconformanceSchema,
  nameOf: ({ number }) => nonconformanceName(number),
});

export type MaterialNonconformance = DefinitionOf<typeof materialNonconformanceKind>;

export const materialDecisionKind = definitionKind({
  name: 'material-decision',
  title: 'Decision on a material',
  plural: 'Decisions on materials',
  route: 'material-decisions',
  permission: 'decide',
  schema: materialDecisionSchema,
  // The name makes it the only one.
  nameOf: ({ nonconformanceId }) => `for nonconformance ${nonconformanceId.slice(-12)}`,
  admit(_decision, _definitions, before) {
    if (before) throw new Problem('conflict', 'A decision stays as it was made.');
  },
});

function nameIn(
  { nonconformanceId }: { nonconformanceId: string },
  file: PourFile,
): string | undefined {
  return file.definitions.withId(nonconformanceId)?.name;
}

export const aggregateUseKind = pourKind({
  ...WRITTEN_BY_CASTBOOK,
  name: 'aggregate-use',
  title: 'Aggregate used',
  schema: aggregateUseSchema,
});

export const materialNoticeKind = pourKind({
  ...WRITTEN_BY_CASTBOOK,
  name: 'material-notice',
  title: 'Named by a failing grading',
  schema: materialNoticeSchema,
  label: nameIn,
});

export const noticeAnswerKind = pourKind({
  ...WRITTEN_BY_CASTBOOK,
  name: 'material-notice-answer',
  title: 'Decision on a failing grading',
  schema: noticeAnswerSchema,
  label: nameIn,
  // An owner concurs on a pour's own nonconformance, for that owner's pieces.
  cause({ body: { data } }) {
    if (data.decision === 'accept' && !data.needsOwner) return undefined;
    const key = `grading:${data.nonconformanceId}`;
    return { key, title: GRADING_OUT, severity: 'major', wholePour: true, measurementIds: [] };
  },
});
