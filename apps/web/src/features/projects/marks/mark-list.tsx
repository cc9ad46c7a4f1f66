import { valuesOf } from '@castbook/contracts';
import { type Mark, markKind, sectionFrom } from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { SectionView } from '@/components/drawings/section-view';
import { useMay } from '@/data/hooks/session';
import { DefinitionList } from '@/features/definitions/definition-list';
import { markHref, newMarkHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';

function SectionCell({ data }: Mark): ReactNode {
  const section = sectionFrom(data.section);
  return (
    <span className="flex items-center gap-3 py-1">
      <SectionView
        section={section}
        strands={valuesOf(data.strands)}
        className="h-12 w-16 shrink-0"
      />
      {section.title}
    </span>
  );
}

export function MarkList({ projectId }: { projectId: string }): ReactNode {
  const add = useMay(markKind.permission) && (
    <ButtonLink href={newMarkHref(projectId)} variant="primary" icon={Plus}>
      Add mark
    </ButtonLink>
  );
  return (
    <DefinitionList
      kind={markKind}
      projectId={projectId}
      hrefOf={markHref}
      actions={add}
      columns={[
        { title: 'Section', cell: (mark) => <SectionCell {...mark} /> },
        'length',
        { title: 'Strands', minor: true, cell: ({ data }) => data.strands.length || '—' },
        'releaseStrength',
        'designStrength',
      ]}
    >
      A mark is one design: its section, length, strands and strengths. Each piece is cast to a
      mark.
    </DefinitionList>
  );
}
