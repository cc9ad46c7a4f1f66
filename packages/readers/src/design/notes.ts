const LEFT_OUT = {
  castInPlace: 'Cast-in-place concrete was left out',
  plainConcrete: 'Concrete that has no mark, and is not said to be precast, was left out',
  notConcrete: 'Whatever the model does not say is concrete was left out',
  looseSteel: 'Bars and hardware that belong to no piece were left out',
  looseStrands: 'Strands that belong to no piece were left out',
  repeatedGuid: 'A piece with the same GUID as an earlier one was left out',
  noGuid: 'A piece with no GUID was left out',
};

const DOUBTS = {
  unmarked: 'Some pieces have no mark, so their names were used as marks',
  unnumbered: 'Some marks end in (?), so the model must be numbered again before they are final',
  takenAsPrecast:
    'The model does not say whether these marks are precast. They are concrete and have a mark, so they were taken to be',
  topping: 'Cast-in-place parts were left out of the size of these marks',
  noSize: 'The model does not give the full size of these marks',
  statedLength:
    'The length that the model states is not the length that it draws. The drawn one was used for',
  skewed: 'The ends of these marks are not square, so their length is along the centerline',
  noUnit: 'A figure with no unit was left out',
  unlikelyStrength: 'A strength that no concrete has was left out. Check its unit in the model',
  unlikelyWeight: 'A weight that does not fit the size of its piece was left out',
  cubeStrength: 'A strength that may be of cubes, and not of cylinders, was left out',
  mixedConcrete: 'These marks have parts of different concretes, so no class or strength was taken',
  intricateSection: 'The section of these marks has too many corners or voids, and was left out',
  unreadStrands:
    'The strands of these marks were left out, since they are not all drawn the full length, either straight or harped alike at both ends',
  unknownSoffit:
    'The model does not say which face of these marks lies down in the form. Check their strand heights',
  sharedForce:
    "The model's force is too great for one strand, so it was divided among the group in",
  unknownForce: 'The force on each strand is in doubt, and was left out of',
};

export type Note = keyof typeof LEFT_OUT | keyof typeof DOUBTS;

const MAX_NAMED = 8;

/** Gathers what was left out or is in doubt, so that a thousand like cases make one warning. */
export class Notes {
  private readonly counts = new Map<string, Map<string, number>>();

  add(note: Note, subject: string): void {
    const counts = this.counts.get(note) ?? new Map<string, number>();
    counts.set(subject, (counts.get(subject) ?? 0) + 1);
    this.counts.set(note, counts);
  }

  leftOut(): string[] {
    return this.sentences(LEFT_OUT, (name, count) => (count > 1 ? `${name} (${count})` : name));
  }

  doubts(): string[] {
    return this.sentences(DOUBTS, (name) => name);
  }

  private sentences(
    openings: Record<string, string>,
    describe: (name: string, count: number) => string,
  ): string[] {
    return Object.entries(openings).flatMap(([note, opening]) => {
      const names = [...(this.counts.get(note) ?? [])].map((entry) => describe(...entry));
      return names.length > 0 ? [`${opening}: ${listOf(names)}.`] : [];
    });
  }
}

export function listOf(names: string[]): string {
  const rest = names.length - MAX_NAMED;
  const shown = rest > 1 ? [...names.slice(0, MAX_NAMED), `${rest} more`] : names;
  return new Intl.ListFormat('en-US').format(shown);
}
