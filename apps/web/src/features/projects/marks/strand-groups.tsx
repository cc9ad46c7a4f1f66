import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { Folded } from '@/ui/folded';
import { ToggleGroup } from '@/ui/toggle-group';
import type { ReactNode } from 'react';
import type { StrandTool } from './use-strand-tool';

const MAIN = '0';

export function groupsIn(form: Form): Values[] {
  return (form.values.strandGroups ?? []) as Values[];
}

/** Strands name their group by its number, so those of a later group move up with it. */
function withoutGroup(strands: Values[], removed: number): Values[] {
  return strands
    .filter(({ group }) => Number(group) !== removed)
    .map((strand) =>
      Number(strand.group) > removed ? { ...strand, group: Number(strand.group) - 1 } : strand,
    );
}

/** The mark's groups. Removing one takes its strands out too. */
export function StrandGroups({ form }: { form: Form }): ReactNode {
  const groups = groupsIn(form);
  const set: Form['set'] = (path, value) => {
    const kept = value as Values[];
    if (path !== 'strandGroups' || kept.length >= groups.length) return form.set(path, value);
    const removed = groups.findIndex((group, index) => group !== kept[index]) + 1;
    const strands = withoutGroup((form.values.strands ?? []) as Values[], removed);
    form.setAll({ ...form.values, strands, strandGroups: kept.length > 0 ? kept : undefined });
  };
  return (
    <Folded title="Top, temporary and other strands" startsOpen={groups.length > 0}>
      <Fields form={{ ...form, set }} names={['strandGroups']} />
    </Folded>
  );
}

/** Which group the next tap places a strand in. */
export function GroupChoice({ form, tool }: { form: Form; tool: StrandTool }): ReactNode {
  const groups = groupsIn(form);
  if (groups.length === 0) return null;
  const names = groups.map(({ name }, index) => `${index + 1}. ${String(name || 'New group')}`);
  return (
    <ToggleGroup
      label="Group of strand to place"
      options={Object.fromEntries(['Main strands', ...names].entries())}
      value={String(tool.group ?? MAIN)}
      onChange={(key) => tool.setGroup(key === MAIN ? undefined : Number(key))}
    />
  );
}
