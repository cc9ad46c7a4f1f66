import { type Unit, UNITS, unitsLike } from './units';

/** Other ways that people write a unit, in lower case and without spaces. A hyphen between words does not count. */
const SPELLINGS: Partial<Record<Unit, string[]>> = {
  in: ['"', 'inch', 'inches'],
  ft: ["'", 'foot', 'feet'],
  mm: ['millimetre', 'millimetres', 'millimeter', 'millimeters'],
  cm: ['centimetre', 'centimetres', 'centimeter', 'centimeters'],
  m: ['metre', 'metres', 'meter', 'meters'],
  in2: ['sqin'],
  mm2: ['sqmm'],
  lb: ['lbs', 'lbf', 'pound', 'pounds', '#'],
  kip: ['kips', 'k'],
  psi: ['psig'],
  MPa: ['n/mm2'],
  'lb-in': ['in-lb', 'in-lbs'],
  'kip-in': ['in-kip', 'in-kips', 'k-in'],
  'kip-ft': ['ft-kip', 'ft-kips', 'k-ft'],
  'kN/m': ['n/mm'],
  plf: ['lb/ft', 'lbs/ft'],
  klf: ['kip/ft', 'kips/ft', 'k/ft'],
  pcf: ['lb/ft3', 'lbs/ft3'],
  lbm: ['lbs'],
  g: ['gram', 'grams'],
  gal: ['gallon', 'gallons'],
  L: ['litre', 'litres', 'liter', 'liters'],
  floz: ['oz', 'ounce', 'ounces', 'fluidounce', 'fluidounces'],
  mL: ['millilitre', 'millilitres', 'milliliter', 'milliliters'],
  yd3: ['cy', 'cuyd'],
  F: ['degf', 'fahrenheit'],
  C: ['degc', 'celsius'],
  'F/h': ['f/hr'],
  'C/h': ['c/hr'],
  min: ['minute', 'minutes'],
  h: ['hr', 'hrs', 'hour', 'hours'],
  d: ['day'],
  deg: ['degree', 'degrees'],
  '%': ['percent'],
};

function simplify(spelling: string): string {
  const plain = spelling.normalize('NFKC').toLowerCase();
  return plain.replace(/[\s.^]|°(?=[fc])/g, '').replace(/(?<=[a-z])[-·⋅*](?=[a-z])/g, '');
}

function spellingsOf(unit: Unit): string[] {
  return [unit, UNITS[unit].symbol, ...(SPELLINGS[unit] ?? [])].map(simplify);
}

const unitsBySpelling = new Map<string, Map<string, Unit>>();

/** The unit of the same dimension as `like` that `spelling` names. */
export function unitSpelled(spelling: string, like: Unit): Unit | undefined {
  const { dimension } = UNITS[like];
  let known = unitsBySpelling.get(dimension);
  if (!known) {
    const pairs = unitsLike(like).flatMap((unit) =>
      spellingsOf(unit).map((name): [string, Unit] => [name, unit]),
    );
    known = new Map(pairs);
    unitsBySpelling.set(dimension, known);
  }
  return known.get(simplify(spelling));
}
