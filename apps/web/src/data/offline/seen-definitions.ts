import { type Definition, definitionIdsIn, Definitions, type PourFile } from '@castbook/records';

/** Every definition that a screen has been shown, so an entry that picks one can be judged at once. */
const seen = new Map<string, Definition>();

export function noteDefinitions(definitions: Definition[] = []): void {
  definitions.forEach((definition) => seen.set(definition.id, definition));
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
