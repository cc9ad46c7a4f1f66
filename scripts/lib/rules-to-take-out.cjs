/** Each rule of the certificate, with the changes to the source that would take it out. */
module.exports = {
  'A piece has one life': [
    {
      file: 'packages/records/src/pours/life.ts',
      from: 'file.otherPours.filter((other) => wasEverOn(other, pieceId))',
      to: '[]',
    },
  ],
  'A piece is judged by what it was cast to': [
    {
      file: 'packages/records/src/pours/basis.ts',
      from: 'if (!basisAt) return definitions;',
      to: 'return definitions;',
    },
  ],
  'Bad news stays until it is answered': [
    {
      file: 'packages/records/src/bad-news/find.ts',
      from: '  file.records\n',
      to: '  file.records.filter((record) => file.isCurrent(record))\n',
    },
    {
      file: 'packages/records/src/cylinders/low-tests.ts',
      from: 'if (whole?.record) return',
      to: 'if (!standing) return',
    },
  ],
  'A typing slip needs a second person': [
    {
      file: 'packages/records/src/bad-news/typing-slip.ts',
      from: 'correction.author.id === author.id',
      to: 'false',
    },
  ],
  'Nothing passes by having no rule': [
    {
      file: 'packages/engine/src/inspections/tolerance-band.ts',
      from: 'return { lower: cited(lower), upper: cited(upper), limits };',
      to: 'return undefined;',
    },
  ],
  'An exception is never clean': [
    {
      file: 'packages/records/src/certificate/conclusion.ts',
      from: "exceptions.length > 0 ? 'with-exceptions' : 'clean'",
      to: "'clean'",
    },
  ],
};
