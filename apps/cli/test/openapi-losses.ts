/** These only describe. A program cannot depend on them. */
const WORDING = ['title', 'description', 'summary', 'x-input', 'info', 'tags'];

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

/** What a program that was written against one OpenAPI document would miss in another. */
export function lostFrom(before: object, after: object): string[] {
  return lossesIn(before, after, 'API');
}
