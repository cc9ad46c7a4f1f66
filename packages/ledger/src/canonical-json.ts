interface Member {
  key: string;
  /** The key as it is written, with its colon. */
  label: string;
}

/** The keys of an object, in the order in which it holds them, are a path through this tree. */
interface Shape {
  longer: Map<string, Shape>;
  members?: Member[];
}

/** Records have a few hundred shapes between them. Data with keys of its own could have any number. */
const MAX_SHAPES = 10_000;

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

const emptyShape: Shape = { longer: new Map() };
let shapeCount = 0;

function quoted(text: string): string {
  return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text);
}

function shapeWith(shape: Shape, key: string): Shape {
  let longer = shape.longer.get(key);
  if (!longer) {
    longer = { longer: new Map() };
    shape.longer.set(key, longer);
    shapeCount += 1;
  }
  return longer;
}

/** Sorting and quoting the keys is half of the work, so it is done once for each shape. */
function membersOf(object: object): Member[] {
  if (shapeCount > MAX_SHAPES) {
    emptyShape.longer.clear();
    shapeCount = 0;
  }
  const keys = Object.keys(object);
  const shape = keys.reduce(shapeWith, emptyShape);
  shape.members ??= keys.sort().map((key) => ({ key, label: `${quoted(key)}:` }));
  return shape.members;
}

function objectJson(object: Record<string, unknown>): string {
  let text = '';
  for (const { key, label } of membersOf(object)) {
    const value = object[key];
    if (value !== undefined) text += (text ? ',' : '{') + label + canonicalJson(value);
  }
  return text ? `${text}}` : '{}';
}

function arrayJson(items: unknown[]): string {
  let text = '';
  for (const item of items) text += (text ? ',' : '[') + canonicalJson(item ?? null);
  return text ? `${text}]` : '[]';
}

/**
 * RFC 8785: the one way to write a JSON value, so that equal values have equal hashes. The tests
 * hold it against the RFC's examples and its reference library. That library would take a quarter
 * off the rate at which tablets sync, and the quickest other one more than a tenth.
 */
export function canonicalJson(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'object') throw new TypeError(`${String(value)} has no JSON form.`);

  if (Array.isArray(value)) return arrayJson(value);
  const object = value as Record<string, unknown>;
  return typeof object.toJSON === 'function' ? canonicalJson(object.toJSON()) : objectJson(object);
}

/** PostgreSQL gives an object's keys back in an order of its own, which must not count as a change. */
export function isSameJson(one: unknown, other: unknown): boolean {
  return canonicalJson([one]) === canonicalJson([other]);
}
