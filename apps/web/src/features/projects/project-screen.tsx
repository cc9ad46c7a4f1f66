import { useDefinition } from '@/data/hooks/definitions';
import { ReviseButton, RevisionsButton } from '@/features/definitions/revise-button';
import { projectHref } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';
import { Tabs } from '@/ui/tabs';
import { Definitions, type Project, projectKind, specificationsOf } from '@castbook/records';
import type { ReactNode } from 'react';

const TABS = { marks: 'Marks', pieces: 'Pieces', model: 'Model', limits: 'Limits', audit: 'Audit' };

interface ProjectScreenProps {
  tab: keyof typeof TABS;
  /** `definitions` holds the standing definitions of the plant and of the project. */
  children: (project: Project, definitions: Definitions) => ReactNode;
}

/** An owner's name sets no limit, so the line says which specifications do. */
function aboutProject({ data }: Project, definitions: Definitions): string {
  const specifications = specificationsOf(definitions)
    .filter(({ id }) => id === data.base || data.agencies.includes(id))
    .map(({ name }) => name);
  const judgedBy = `Judged by ${specifications.join(' + ')}`;
  return [data.name, data.owner, judgedBy].filter(Boolean).join(' · ');
}

/** The frame of every screen of the project in the address. */
export function ProjectScreen({ tab, children }: ProjectScreenProps): ReactNode {
  const id = useIdInAddress();
  const tabs = Object.entries(TABS).map(([name, label]) => ({
    href: projectHref(id, name === 'marks' ? undefined : name),
    label,
    isCurrent: name === tab,
  }));
  return (
    <Loaded query={useDefinition(projectKind, id)}>
      {({ definition, referenced }) => (
        <Screen
          title={definition.name}
          about={aboutProject(definition, new Definitions(referenced))}
          back={{ href: '/projects/', label: 'projects' }}
          actions={
            <>
              <ReviseButton kind={projectKind} definition={definition} />
              <RevisionsButton kind={projectKind} definition={definition} />
            </>
          }
        >
          <Tabs label="Parts of the project" tabs={tabs} />
          {children(definition, new Definitions(referenced))}
        </Screen>
      )}
    </Loaded>
  );
}
