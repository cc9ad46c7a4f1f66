import { dayOf, formatDay } from '@castbook/engine';
import {
  type BondTest,
  bondTestsOf,
  type Countries,
  type Definition,
  type DefinitionOf,
  type Definitions,
  type strandPackKind,
} from '@castbook/records';
import { OctagonX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { Due } from '@/features/equipment/columns';
import { Badge } from '@/ui/badge';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';

export const HEAT_COLUMN: Column<Definition<{ heat: string }>> = {
  title: 'Heat',
  cell: ({ data: { heat } }) => (
    <TextLink href={`/trace/?heat=${encodeURIComponent(heat)}`}>{heat}</TextLink>
  ),
};

export const ORIGIN_COLUMN: Column<Definition<Countries>> = {
  title: 'Melted / made in',
  minor: true,
  cell: ({ data: { meltedIn = '—', manufacturedIn = '—' } }) => `${meltedIn} / ${manufacturedIn}`,
};

export function BondResult({ test: { data } }: { test: BondTest }): ReactNode {
  if (data.result === 'fail') {
    return (
      <Badge tone="fail" icon={OctagonX}>
        Failed
      </Badge>
    );
  }
  if (!data.validUntil) return <span>Passed {formatDay(data.testedOn)}</span>;
  return (
    <span className="flex flex-wrap items-center gap-x-1">
      Valid until <Due on={data.validUntil} lapsed="Expired" />
    </span>
  );
}

interface PackBondProps {
  pack: DefinitionOf<typeof strandPackKind>;
  definitions: Definitions;
}

/** The test that stressing with this pack would rest on today. */
export function PackBond({ pack, definitions }: PackBondProps): ReactNode {
  const tests = bondTestsOf(pack.data, dayOf(useNow(), useShow().timeZone), definitions);
  if (tests.length > 0) return tests.map((test) => <BondResult key={test.id} test={test} />);
  const { supplier } = pack.data;
  return <span className="text-muted">{supplier ? `None for ${supplier}` : 'No supplier'}</span>;
}
