import { valuesOf, type markSchema } from '@castbook/contracts';
import { Refusal, sectionOf, type Section, type SectionShape } from '@castbook/engine';
import type * as z from 'zod/mini';
import { remembered } from '../core';

type SectionData = z.output<typeof markSchema>['section'];

interface ShapeFields {
  needs: (keyof SectionData)[];
  takes?: (keyof SectionData)[];
}

const PILE: ShapeFields = { needs: ['width'], takes: ['voidDiameter'] };
const LEDGE_BEAM: ShapeFields = { needs: ['width', 'depth', 'webWidth', 'ledgeDepth'] };

/** The dimensions that each shape must have, and those that it may have. */
export const SHAPE_FIELDS: Record<SectionData['shape'], ShapeFields> = {
  library: { needs: ['name'] },
  'double-tee': {
    needs: ['width', 'depth', 'topThickness', 'stemSpacing', 'stemTopWidth', 'stemBottomWidth'],
  },
  'hollow-core': {
    needs: ['width', 'depth', 'cores', 'coreWidth'],
    takes: ['coreHeight', 'coreSpacing'],
  },
  'square-pile': PILE,
  'octagonal-pile': PILE,
  'round-pile': PILE,
  rectangle: { needs: ['width', 'depth'] },
  'inverted-tee': LEDGE_BEAM,
  'l-beam': LEDGE_BEAM,
  'i-shape': {
    needs: ['depth', 'webWidth', 'topWidth', 'topThickness', 'bottomWidth', 'bottomThickness'],
    takes: ['topTaper', 'fillet', 'bottomTaper'],
  },
  box: {
    needs: ['width', 'depth', 'webWidth', 'topThickness', 'bottomThickness'],
    takes: ['fillet'],
  },
  polygon: { needs: ['outline'], takes: ['voids', 'webWidth'] },
};

/** The outline and properties of a mark's `section`. Refuses one that lacks a dimension. */
export const sectionFrom = remembered((section: SectionData): Section => {
  const missing = SHAPE_FIELDS[section.shape].needs.find((name) => section[name] === undefined);
  if (missing) throw new Refusal(`section.${missing}`, 'This is required.');
  return sectionOf(valuesOf(section) as SectionShape);
});
