interface LabelledLine {
  x: number;
  y: number;
  side: 'lower' | 'upper';
  label: string;
}

const LABEL = { width: 90, height: 15 };

function collide(a: LabelledLine, b: LabelledLine): boolean {
  const isNear = Math.abs(a.x - b.x) < LABEL.width && Math.abs(a.y - b.y) < LABEL.height;
  return a.side === b.side && isNear;
}

/** Where two limits' labels would be printed over each other, the outer line carries both. */
export function shareLabels<Line extends LabelledLine>(lines: Line[]): Line[] {
  const shared = lines.map((line) => ({ ...line }));
  const inwardness = ({ side, y }: Line): number => (side === 'upper' ? y : -y);
  const labelled: Line[] = [];
  for (const line of [...shared].sort((a, b) => inwardness(a) - inwardness(b))) {
    const outer = labelled.find((each) => collide(each, line));
    if (!outer) {
      labelled.push(line);
      continue;
    }
    if (outer.label !== line.label) outer.label = `${line.label} · ${outer.label}`;
    line.label = '';
  }
  return shared;
}
