import {
  type LibrarySectionName,
  type Product,
  SECTION_LIBRARY,
  type SectionShape,
} from '@castbook/engine';
import { SHAPE_FIELDS } from '@castbook/records';
import type { ReactNode } from 'react';
import { SectionView } from '@/components/drawings/section-view';
import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { asRequired, valueAt, type Values, withValueAt } from '@/components/forms/values';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { SectionFacts } from './design-views';
import { draftSection } from './read-draft';

type Shape = SectionShape['shape'];

const USUAL_PRODUCTS: Partial<Record<Shape, Product>> = {
  'double-tee': 'double-tee',
  'hollow-core': 'hollow-core',
  'square-pile': 'pile',
  'octagonal-pile': 'pile',
  'round-pile': 'pile',
  'inverted-tee': 'building-beam',
  'l-beam': 'building-beam',
  'i-shape': 'i-beam',
  box: 'box-beam',
};

function usualProductOf(values: Values): Product | undefined {
  const { shape, name } = (values.section ?? {}) as { shape?: Shape; name?: LibrarySectionName };
  return name ? SECTION_LIBRARY[name].product : shape && USUAL_PRODUCTS[shape];
}

/** A new shape drops the last one's dimensions, and the product follows unless it was chosen apart. */
function followingTheSection(form: Form): Form {
  const set = (path: string, value: unknown): void => {
    form.set(path, value);
    if (path !== 'section.shape' && path !== 'section.name') return;
    const kept = path === 'section.shape' ? { ...form.values, section: {} } : form.values;
    const next = withValueAt(kept, path, value) as Values;
    const { product } = form.values;
    const wasChosenApart = product && product !== usualProductOf(form.values);
    form.setAll({ ...next, product: wasChosenApart ? product : usualProductOf(next) });
  };
  return { ...form, set };
}

export function SectionEditor({ form }: { form: Form }): ReactNode {
  const shape = valueAt(form.data, 'section.shape') as Shape | undefined;
  const { needs = [], takes = [] } = shape ? SHAPE_FIELDS[shape] : {};
  const fields = asRequired(
    form.fields.find(({ name }) => name === 'section')?.fields ?? [],
    needs,
  );
  const { result: section, refusal } = draftSection(form.data);
  const name = valueAt(form.data, 'section.name') as LibrarySectionName | undefined;
  const quotedFrom = name && SECTION_LIBRARY[name].quotedFrom;
  const isFilledIn = needs.every((each) => valueAt(form.data, `section.${each}`) !== undefined);

  return (
    <Card title="Section">
      <Fields
        form={followingTheSection(form)}
        fields={fields}
        prefix="section."
        names={['shape', ...needs, ...takes]}
      />
      {shape === 'library' && !section && (
        <p className="text-sm text-muted">
          For an agency’s own girder that is not listed, choose the shape “Custom I-shape” or
          “Custom outline”.
        </p>
      )}
      {isFilledIn && refusal && <Notice tone="incomplete">{refusal.message}</Notice>}
      {section && (
        <div className="grid items-center gap-4 sm:grid-cols-[2fr_3fr]">
          <SectionView section={section} className="max-h-48 w-full" />
          <SectionFacts section={section} />
        </div>
      )}
      {quotedFrom && (
        <p className="text-sm text-muted">
          These dimensions are quoted at second hand from {quotedFrom}. Check them against your
          plans.
        </p>
      )}
    </Card>
  );
}
