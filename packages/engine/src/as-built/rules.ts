import type { Rule } from '../limits';

export const AS_BUILT_RULES = {
  transferCompression: {
    id: 'transfer.compression',
    title: 'Compression at transfer',
    unit: 'ksi',
  },
  transferTension: { id: 'transfer.tension', title: 'Tension at transfer', unit: 'ksi' },
  liftingSafety: { id: 'lifting.safety-factor', title: 'Factor of safety when lifted', unit: '1' },
  liftingCompression: { id: 'lifting.compression', title: 'Compression when lifted', unit: 'ksi' },
  strut: { id: 'strut.capacity', title: 'Force in the strut', unit: 'kip' },
  node: { id: 'strut.node', title: 'Stress at the node', unit: 'ksi' },
  tie: { id: 'strut.tie', title: 'Force in the tie', unit: 'kip' },
} as const satisfies Record<string, Rule>;
