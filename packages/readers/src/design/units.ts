import { Refusal } from '@castbook/engine';
import { IFCPROJECT } from 'web-ifc';
import { damaged } from './damage';
import type { Entity } from './entity';
import type { Model } from './model';

const METERS_PER_INCH = 0.0254;
const KILOGRAMS_PER_POUND = 0.45359237;
const NEWTONS_PER_POUND = 4.4482216152605;

/** An inch, a square inch, a pound and a psi, in SI units. */
const OURS = {
  LENGTH: METERS_PER_INCH,
  AREA: METERS_PER_INCH ** 2,
  MASS: KILOGRAMS_PER_POUND,
  FORCE: NEWTONS_PER_POUND,
  PRESSURE: NEWTONS_PER_POUND / METERS_PER_INCH ** 2,
};

export type Dimension = keyof typeof OURS;

const PREFIXES: Record<string, number> = {
  GIGA: 1e9,
  MEGA: 1e6,
  KILO: 1e3,
  HECTO: 100,
  DECA: 10,
  DECI: 0.1,
  CENTI: 0.01,
  MILLI: 1e-3,
  MICRO: 1e-6,
};

/** Deeper than any unit is defined, so it is only reached by one that names itself. */
const MAX_DEPTH = 8;

/** The dimension in a name such as `IFCPOSITIVELENGTHMEASURE` or `MASSUNIT`. */
export function dimensionIn(name = ''): Dimension | undefined {
  const pattern = /^(?:IFC)?(?:POSITIVE|NONNEGATIVE|QUANTITY)?([A-Z]+?)(?:MEASURE|UNIT)?$/;
  const word = pattern.exec(name.toUpperCase())?.[1];
  if (word === 'WEIGHT') return 'MASS';
  return Object.keys(OURS).find((dimension): dimension is Dimension => dimension === word);
}

export class Units {
  private readonly ofProject = new Map<Dimension | undefined, Entity>();

  constructor(private readonly model: Model) {
    const [project, another] = model.all(IFCPROJECT);
    // Each may have units of its own.
    if (another)
      throw new Refusal('file', 'The file holds several projects. Export one at a time.');
    const [assignment] = model.follow(project, 'UnitsInContext');
    for (const unit of model.follow(assignment, 'Units')) {
      this.ofProject.set(dimensionIn(unit.text('UnitType')), unit);
    }
    if (!this.ofProject.has('LENGTH')) {
      throw new Refusal('file', 'The model does not state its unit of length. Export it again.');
    }
  }

  /** In inches, pounds or psi. With no unit of its own or of the project's, a figure is in SI. */
  convert(value: number, dimension: Dimension, unit = this.ofProject.get(dimension)): number {
    return (value * (unit ? this.inSi(unit, 0) : 1)) / OURS[dimension];
  }

  private inSi(unit: Entity | undefined, depth: number): number {
    if (!unit || depth > MAX_DEPTH) throw damaged('one of its units is not defined');
    if (unit.type === 'IfcSIUnit') {
      const prefix = PREFIXES[unit.text('Prefix') ?? ''] ?? 1;
      if (unit.text('Name') === 'GRAM') return prefix / 1000;
      return unit.text('Name') === 'SQUARE_METRE' ? prefix ** 2 : prefix;
    }
    if (unit.type === 'IfcDerivedUnit') {
      return this.model.follow(unit, 'Elements').reduce((product, element) => {
        const [base] = this.model.follow(element, 'Unit');
        return product * this.inSi(base, depth + 1) ** (element.number('Exponent') ?? 1);
      }, 1);
    }
    // PGSuper defines a pound as a millionth of what it is.
    const isPound = /^(pounds?|lbs?)$/i.test(unit.text('Name') ?? '');
    if (isPound && unit.text('UnitType') === 'MASSUNIT') return KILOGRAMS_PER_POUND;
    const [factor] = this.model.follow(unit, 'ConversionFactor');
    const [base] = this.model.follow(factor, 'UnitComponent');
    return (factor?.number('ValueComponent') ?? NaN) * this.inSi(base, depth + 1);
  }
}
