import { asTyped } from '@castbook/contracts';
import { markKind, projectKind, type Mark, type Project } from '@castbook/records';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { useSearchParams } from '@/data/address';
import { useDefinition } from '@/data/definitions';
import { useMay } from '@/data/session';
import { useIdInAddress } from '@/data/use-id';
import { markHref, projectHref } from '@/routes';
import { Screen } from '@/ui/screen';
import { Loaded, Notice } from '@/ui/states';
import { MarkEditor } from './mark-editor';

const BLANK = { section: { shape: 'library' } };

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
          initial={original ? { ...asTyped(original.data), name: '', retired: false } : BLANK}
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
