import { asTyped } from '@castbook/contracts';
import { type Mark, markKind, type Project, projectKind } from '@castbook/records';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { useDefinition } from '@/data/hooks/definitions';
import { useMay } from '@/data/hooks/session';
import { useSearchParams } from '@/lib/address';
import { markHref, projectHref } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { Screen } from '@/ui/screen';
import { Loaded, Notice } from '@/ui/states';
import { MarkEditor } from './mark-editor';

const BLANK = { section: { shape: 'library' } };
const NOT_COPIED = { name: '', retired: false, shopDrawing: undefined };

function NewMark({ project, original }: { project: Project; original?: Mark }): ReactNode {
  const router = useRouter();
  const back = { href: projectHref(project.id), label: 'the project' };
  return (
    <Screen
      title="New mark"
      about={original ? `${project.name} · A copy of ${original.name}` : project.name}
      back={back}
    >
      {useMay(markKind.permission) ? (
        <MarkEditor
          key={`${project.id} ${original?.id}`}
          preset={{ projectId: project.id }}
          initial={original ? { ...asTyped(original.data), ...NOT_COPIED } : BLANK}
          copyOfId={original?.id}
          onSaved={({ record }) => router.push(markHref(record.id))}
          onCancel={() => router.push(back.href)}
        />
      ) : (
        <Notice>An engineer or an administrator adds marks.</Notice>
      )}
    </Screen>
  );
}

export function NewMarkScreen(): ReactNode {
  const isCopy = useSearchParams().has('copy');
  const copyOfId = useIdInAddress('copy');
  const original = useDefinition(markKind, isCopy ? copyOfId : undefined);
  return (
    <Loaded query={useDefinition(projectKind, useIdInAddress('project'))}>
      {({ definition: project }) =>
        isCopy ? (
          <Loaded query={original}>
            {({ definition }) => <NewMark project={project} original={definition} />}
          </Loaded>
        ) : (
          <NewMark project={project} />
        )
      }
    </Loaded>
  );
}
