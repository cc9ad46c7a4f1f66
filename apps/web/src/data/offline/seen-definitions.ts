import { type Definition, definitionIdsIn, Definitions, type PourFile } from '@castbook/records';

/** Every definition that a screen has been shown, so an entry that picks one can be judged at once. */
const seen = new Map<string, Definition>();

export function noteDefinitions(definitions: Definition[] = []): void {
  for (const definition of definitions) {
    // A picker's list gives an instrument without the checks that its flags rest on.
    const before = seen.get(definition.id);
    const isLess = before?.checks && !definition.checks && before.recordId === definition.recordId;
    if (!isLess) seen.set(definition.id, definition);
  }
}

export function seenDefinitions(): Definitions {
  return new Definitions(seen.values());
}

/** The file, with the definitions that an entry names and the file lacks. */
export function withWhatIsNamed(file: PourFile, entry: { kind: string; data: unknown }): PourFile {
  const named = definitionIdsIn([entry]).filter((id) => !file.definitions.withId(id));
  const definitions = named.flatMap((id) => seen.get(id) ?? []);
  if (definitions.length === 0) return file;
  return definitions.reduce(withWhatIsNamed, file.with({ definitions }));
}
