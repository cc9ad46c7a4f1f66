import { GATE_NAMES } from '@castbook/contracts';
import {
  gateOverrideKind,
  type GateState,
  type JudgedCondition,
  type PourFile,
  projectOfKey,
  projectsOf,
} from '@castbook/records';
import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Notice } from '@/ui/states';
import { Conditions } from './conditions';

interface OverrideProps {
  file: PourFile;
  state: Pick<GateState, 'gate' | 'pieceId' | 'unmet'>;
}

/** On a shared pour each project has its own, because only its inspector may read the reason. */
export function OverrideButtons({ file, state }: OverrideProps): ReactNode {
  const { gate, pieceId, unmet } = state;
  const isShared = !pieceId && projectsOf(file).length > 1;
  const ownerOf = ({ key }: JudgedCondition): string => (isShared && projectOfKey(key, file)) || '';
  const overridable = unmet.filter((condition) => !condition.cannotBeOverridden);

  return [...new Set(overridable.map(ownerOf))].map((projectId) => {
    const conditions = overridable.filter((condition) => ownerOf(condition) === projectId);
    const project = file.definitions.withId(projectId);
    return (
      <EntryButton
        key={projectId}
        file={file}
        kind={gateOverrideKind}
        preset={{ gate, pieceId, conditionKeys: conditions.map(({ key }) => key) }}
        variant="danger"
        icon={LockOpen}
        label={project ? `Override for ${project.name}` : 'Override'}
        title={`Override the ${GATE_NAMES[gate].toLowerCase()} gate`}
        submitLabel="Override"
      >
        <Conditions file={file} conditions={conditions} />
        {isShared && !project && (
          <Notice>Every project’s inspector can read this reason, so name no project.</Notice>
        )}
      </EntryButton>
    );
  });
}
