import type { Facts } from '../limits';
import { inUnit, type Length } from '../quantities';
import { GIRDERS, type Product } from './products';

export interface VariantQuestion {
  title: string;
  products: Product[];
  /** The first is the default. Among tolerances, it is the tightest. */
  options: Record<string, string>;
}

/** What a mark may say about itself, where a limit depends on it. */
export const VARIANTS = {
  girder: {
    title: 'Kind of girder',
    products: GIRDERS,
    options: {
      standard: 'I-girder or box',
      'bulb-tee': 'Bulb tee',
      'deck-bulb-tee': 'Deck bulb tee',
      slab: 'Slab',
      'wide-flange-deck': 'Wide-flange deck girder',
      tub: 'Tub girder',
    },
  },
  deck: {
    title: 'Deck over a deck girder',
    products: GIRDERS,
    options: { none: 'No cast deck', cast: 'Under a cast deck' },
  },
  exposure: {
    title: 'Exposure',
    products: [
      ...GIRDERS,
      'building-beam',
      'hollow-core',
      'column',
      'wall-panel',
      'architectural-panel',
    ],
    options: {
      architectural: 'Exposed, architectural',
      structural: 'Exposed, not visually critical',
      hidden: 'Hidden',
    },
  },
  topping: {
    title: 'Topping',
    products: ['double-tee', 'hollow-core', 'stair'],
    options: {
      pretopped: 'Pretopped, or carpet laid direct',
      topped: 'Topped on site',
      'untopped-roof': 'Untopped roof',
    },
  },
  beam: {
    title: 'Kind of beam',
    products: ['building-beam'],
    options: { rectangular: 'Rectangular or L-beam', 'inverted-tee': 'Inverted tee' },
  },
  ends: {
    title: 'Ends',
    products: ['stadium-riser'],
    options: { square: 'Square', skewed: 'Skewed' },
  },
} satisfies Record<string, VariantQuestion>;

export type VariantName = keyof typeof VARIANTS;

export type Variants = { [Name in VariantName]?: keyof (typeof VARIANTS)[Name]['options'] };

const VARIANT_NAMES = Object.keys(VARIANTS) as VariantName[];

/** The questions that a mark of this product can answer. */
export function variantsFor(product: Product): (VariantQuestion & { name: VariantName })[] {
  const questions = VARIANT_NAMES.map((name) => ({ name, ...(VARIANTS[name] as VariantQuestion) }));
  return questions.filter((question) => question.products.includes(product));
}

/** What a piece's limits depend on. A limit that is pro rata of a missing size is not known. */
export interface Member {
  product: Product;
  length?: Length;
  width?: Length;
  depth?: Length;
  variants?: Variants;
}

function feet(length: Length): number {
  return inUnit(length, 'ft').value;
}

export function factsOfMember({ product, length, width, depth, variants }: Member): Facts {
  const picked = VARIANT_NAMES.map((name): [string, string | undefined] => {
    const [byDefault] = Object.keys(VARIANTS[name].options);
    const isAsked = (VARIANTS[name] as VariantQuestion).products.includes(product);
    return [name, (isAsked ? variants?.[name] : undefined) ?? byDefault];
  });
  const slenderness = length && width && depth && feet(length) / (feet(width) * feet(depth));
  return { ...Object.fromEntries(picked), product, length, width, depth, slenderness };
}
