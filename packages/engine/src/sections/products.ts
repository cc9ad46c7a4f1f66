export const PRODUCT_NAMES = {
  'i-beam': 'I-beam or bulb tee',
  'box-beam': 'Box or slab beam',
  'double-tee': 'Double tee',
  'building-beam': 'Building beam',
  'hollow-core': 'Hollow-core slab',
  pile: 'Pile',
  column: 'Column',
  'wall-panel': 'Structural wall panel',
  'architectural-panel': 'Architectural wall or spandrel',
  'stadium-riser': 'Stadium riser',
  stair: 'Stair unit',
} as const;

/** What a piece is, which decides its tolerances. */
export type Product = keyof typeof PRODUCT_NAMES;

/** The products that an agency's girder clauses cover. */
export const GIRDERS: Product[] = ['i-beam', 'box-beam'];
