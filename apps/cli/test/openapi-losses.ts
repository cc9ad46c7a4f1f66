/** These only describe. A program cannot depend on them. */
const WORDING = ['title', 'description', 'summary', 'x-input', 'info', 'tags'];

/** Some replies contain themselves. */
const MAX_DEPTH = 6;

function lossesIn(before: any, after: any, at: string, parentKey = ''): string[] {
  if (after === undefined) return [`${at} is gone`];
  if (typeof before !== 'object' || before === null) {
    return before === after ? [] : [`${at} was ${before}, and is ${after}`];
  }
  if (Array.isArray(before)) {
    const isKept = (item) => after.some((each) => lossesIn(item, each, at).length === 0);
    return before
      .filter((item) => !isKept(item))
      .map((item) => `${at} lacks ${JSON.stringify(item)}`);
  }

  const namesFields = parentKey === 'properties';
  const isList = (required) => !namesFields && Array.isArray(required);
  const newlyRequired = isList(after.required)
    ? after.required.filter((name) => !before.required?.includes(name))
    : [];
  const kept = Object.keys(before).filter(
    (key) =>
      namesFields || (!WORDING.includes(key) && !(key === 'required' && isList(before[key]))),
  );
  return [
    ...newlyRequired.map((name) => `${at}.${name} is newly required`),
    ...kept.flatMap((key) =>
      lossesIn(before[key], after[key], `${at}.${key}`, namesFields ? '' : key),
    ),
  ];
}

/** Each field of a reply by its path, and whether it is always there. */
function fieldsOf(document: any, schema: any, at: string, depth = 0): [string, boolean][] {
  const { $ref, allOf, items, properties = {}, required = [] } = schema;
  const inner = $ref ? document.components.schemas[$ref.split('/').at(-1)] : (allOf?.[0] ?? items);
  if (inner) return fieldsOf(document, inner, at, depth);
  if (depth === MAX_DEPTH) return [];
  return Object.entries(properties).flatMap(([name, field]): [string, boolean][] => [
    [`${at}.${name}`, required.includes(name)],
    ...fieldsOf(document, field, `${at}.${name}`, depth + 1),
  ]);
}

/** A reply may gain fields, and may be described in other words. It may lose none. */
function replyLosses(before: any, after: any): string[] {
  return Object.entries(before.components.schemas).flatMap(([name, schema]) => {
    const today = new Map(fieldsOf(after, after.components.schemas[name] ?? {}, name));
    return fieldsOf(before, schema, name)
      .filter(([field, isAlways]) => !today.has(field) || (isAlways && !today.get(field)))
      .map(([field]) => `${field} may be missing`);
  });
}

/** What a program that was written against one OpenAPI document would miss in another. */
export function lostFrom(before: any, after: any): string[] {
  const butReplies = { ...before, components: { ...before.components, schemas: {} } };
  return [...lossesIn(butReplies, after, 'API'), ...replyLosses(before, after)];
}
