import { FeaturePlan } from '@/components/drawings/feature-plan';
import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import type { AlsoMeasured } from '@castbook/contracts';
import { builtInLimits, type Product, quantity, tolerancesAt } from '@castbook/engine';
import { ALSO_MEASURED_RULES } from '@castbook/records';
import type { ReactNode } from 'react';
import { FeatureList } from './feature-list';
import { draftMark } from './read-draft';

/** Those that the product has a tolerance for, and any that is already ticked. */
function measurementsToOffer({ data }: Form): AlsoMeasured[] {
  const size = quantity(10, 'ft');
  const member = { product: data.product as Product, length: size, width: size };
  const limited = tolerancesAt('release', member, builtInLimits()).map(({ id }) => id);
  const ticked = Object.keys(data.alsoMeasured ?? {});
  return (Object.keys(ALSO_MEASURED_RULES) as AlsoMeasured[]).filter(
    (name) => ticked.includes(name) || limited.includes(ALSO_MEASURED_RULES[name]),
  );
}

/** What a mark asks to have inspected, drawn as it is typed. */
export function FeatureFields({ form }: { form: Form }): ReactNode {
  const { product, riser, tread } = form.data;
  const hasSteps = product === 'stair' || riser !== undefined || tread !== undefined;
  const offered: string[] = measurementsToOffer(form);
  const fields = form.fields.flatMap((field) => {
    if (field.name !== 'alsoMeasured') return field;
    const ticks = field.fields?.filter(({ name }) => offered.includes(name));
    return offered.length > 0 ? { ...field, fields: ticks } : [];
  });
  const mark = draftMark(form.data).result;
  const steps = hasSteps ? ['riser', 'tread'] : [];
  return (
    <>
      {mark && <FeaturePlan mark={mark} />}
      <FeatureList form={form} />
      <Fields form={form} fields={fields} names={['alsoMeasured', ...steps, 'approvedSample']} />
    </>
  );
}
