import { useDefinition, useDefinitions } from '@/data/hooks/definitions';
import { useShow } from '@/data/hooks/session';
import { markHref } from '@/lib/routes';
import { Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { STRAND_SIZES } from '@castbook/engine';
import {
  breakingForcesOf,
  Definitions,
  gapsOfMark,
  limitsInForce,
  MARK_GAPS,
  type MarkData,
  type MarkGap,
  markKind,
  projectKind,
} from '@castbook/records';
import type { ReactNode } from 'react';

/** Finds no gap until the project's limits have loaded. */
function useGapsIn(projectId: string | undefined): (mark: MarkData) => MarkGap[] {
  const project = useDefinition(projectKind, projectId).data;
  const limits = project && limitsInForce(project.definition, new Definitions(project.referenced));
  return (mark) => (limits ? gapsOfMark(mark, limits) : []);
}

export function useGapsOf(mark: MarkData | undefined): MarkGap[] {
  const gapsOf = useGapsIn(mark?.projectId);
  return mark ? gapsOf(mark) : [];
}

export function MarkGaps({ gaps }: { gaps: MarkGap[] }): ReactNode {
  return gaps.map((gap) => (
    <Notice key={gap} tone="incomplete">
      This mark needs {MARK_GAPS[gap]}. Until then its camber cannot pass the project’s limits.
    </Notice>
  ));
}

export function BreakingForces({ mark }: { mark?: MarkData }): ReactNode {
  const show = useShow();
  return (mark ? breakingForcesOf(mark) : []).map(({ size, force, breaksAt }, index) => (
    <Notice key={index} tone="fail">
      A force of {show.amount(force, 'kip')} would break strand of {STRAND_SIZES[size].title}, whose
      strength is {show.amount(breaksAt, 'kip')}. Check the size and the force.
    </Notice>
  ));
}

/** Said now, because otherwise it is found with the truck waiting. */
export function ProjectGaps({ projectId }: { projectId: string }): ReactNode {
  const gapsOf = useGapsIn(projectId);
  const marks = useDefinitions(markKind, { projectId, size: 500 }).data?.items ?? [];
  const found = marks.flatMap((mark) => gapsOf(mark.data).map((gap) => ({ mark, gap })));

  return Object.entries(MARK_GAPS).map(([name, need]) => {
    const lacking = found.filter(({ gap }) => gap === name).map(({ mark }) => mark);
    if (lacking.length === 0) return null;
    return (
      <Notice key={name} tone="incomplete">
        <div className="flex flex-wrap items-center gap-x-3">
          <span>Camber cannot pass on these marks until they have {need}:</span>
          {lacking.map((mark) => (
            <TextLink key={mark.id} href={markHref(mark.id)}>
              Mark {mark.name}
            </TextLink>
          ))}
        </div>
      </Notice>
    );
  });
}
