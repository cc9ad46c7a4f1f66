import { asTyped } from '@castbook/contracts';
import {
  batchKind,
  type ConcreteLoad,
  freshTestKind,
  loadsOf,
  mixOf,
  type PourFile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import type { Values } from '@/components/forms/values';

/** The last load while it still lacks this entry, and otherwise a new one. */
function loadToEnter(file: PourFile, isEntered: (load: ConcreteLoad) => boolean): number {
  const last = loadsOf(file).at(-1);
  if (!last) return 1;
  return last.isTurnedAway || isEntered(last) ? last.number + 1 : last.number;
}

function isTested({ tests }: ConcreteLoad): boolean {
  return tests.at(-1)?.body.data.outcome === 'placed';
}

export function FreshTestButton({ file }: { file: PourFile }): ReactNode {
  const { slump, slumpFlow } = mixOf(file).data.ranges ?? {};
  const unneeded = slump ? 'slumpFlow' : 'slump';
  return (
    <EntryButton
      file={file}
      kind={freshTestKind}
      initial={{ loadNumber: loadToEnter(file, isTested), outcome: 'placed' }}
      omit={Boolean(slump) === Boolean(slumpFlow) ? [] : [unneeded]}
      askTime
      variant="primary"
      label="Test a load"
    >
      <p className="text-muted">
        If it fails, say whether it was adjusted or turned away. A failed load that is placed opens
        a nonconformance.
      </p>
    </EntryButton>
  );
}

/** What seldom changes between batches. Weights are measured afresh, so they start empty. */
function carriedOver(file: PourFile): Values {
  const last = file.latest(batchKind)?.body.data;
  if (!last) return {};
  const { volume, designWater, lotIds } = last;
  const aggregates = last.aggregates?.map(({ name, freeMoisture }) => ({ name, freeMoisture }));
  return asTyped({ volume, designWater, lotIds, aggregates });
}

export function BatchButton({ file }: { file: PourFile }): ReactNode {
  const loadNumber = loadToEnter(file, ({ batches }) => batches.length > 0);
  return (
    <EntryButton
      file={file}
      kind={batchKind}
      initial={{ ...carriedOver(file), loadNumber }}
      askTime
      label="Add a batch"
    />
  );
}
