/** In inches. `x` is from the middle of the overall width, and `y` is up from the soffit. */
export interface Point {
  x: number;
  y: number;
}

/** A cross-section as closed rings of corners, in either direction. */
export interface Outline {
  outline: Point[];
  voids: Point[][];
}

/** Enough that a circle's area is within 0.1%. */
const CIRCLE_SIDES = 96;

function edgesOf(ring: Point[]): [Point, Point][] {
  return ring.map((from, index) => [from, ring[(index + 1) % ring.length] ?? from]);
}

/** The integrals of 1, x, y, x² and y² over an area. */
export interface AreaIntegrals {
  area: number;
  x: number;
  y: number;
  xx: number;
  yy: number;
}

export function ringArea(ring: Point[]): number {
  return edgesOf(ring).reduce((sum, [a, b]) => sum + (a.x * b.y - b.x * a.y) / 2, 0);
}

/** Green's theorem, edge by edge, with the voids taken away. */
export function integrate({ outline, voids }: Outline): AreaIntegrals {
  const total = { area: 0, x: 0, y: 0, xx: 0, yy: 0 };
  for (const ring of [outline, ...voids]) {
    const sign = Math.sign(ringArea(ring)) * (ring === outline ? 1 : -1);
    for (const [a, b] of edgesOf(ring)) {
      const cross = sign * (a.x * b.y - b.x * a.y);
      total.area += cross / 2;
      total.x += (cross * (a.x + b.x)) / 6;
      total.y += (cross * (a.y + b.y)) / 6;
      total.xx += (cross * (a.x ** 2 + a.x * b.x + b.x ** 2)) / 12;
      total.yy += (cross * (a.y ** 2 + a.y * b.y + b.y ** 2)) / 12;
    }
  }
  return total;
}

/** The width of concrete that a level line cuts, such as that of all the webs together. */
export function widthAt({ outline, voids }: Outline, y: number): number {
  const crossings = [outline, ...voids]
    .flatMap(edgesOf)
    .filter(([a, b]) => a.y > y !== b.y > y)
    .map(([a, b]) => a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y))
    .sort((left, right) => left - right);
  return crossings.reduce((width, x, index) => width + (index % 2 === 0 ? -x : x), 0);
}

export function encloses(ring: Point[], { x, y }: Point): boolean {
  const crossings = edgesOf(ring).filter(([a, b]) => {
    const straddles = a.y > y !== b.y > y;
    return straddles && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}

function distanceToEdge(point: Point, [a, b]: [Point, Point]): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx ** 2 + dy ** 2 || 1);
  const nearest = Math.min(Math.max(along, 0), 1);
  return Math.hypot(a.x + nearest * dx - point.x, a.y + nearest * dy - point.y);
}

function distanceToRing(ring: Point[], point: Point): number {
  return Math.min(...edgesOf(ring).map((edge) => distanceToEdge(point, edge)));
}

/** The distance to the nearest face of the concrete, or 0 for a point that is not in it. */
export function clearance({ outline, voids }: Outline, point: Point): number {
  if (!encloses(outline, point) || voids.some((ring) => encloses(ring, point))) return 0;
  return Math.min(...[outline, ...voids].map((ring) => distanceToRing(ring, point)));
}

function edgesCross([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  const turn = (p: Point, q: Point, r: Point): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** Given one ring twice, tells whether it crosses itself. */
export function ringsCross(one: Point[], other: Point[]): boolean {
  const others = edgesOf(other);
  return edgesOf(one).some((edge) => others.some((each) => edgesCross(edge, each)));
}

/** A symmetric ring, from the `[x, y]` corners of its right half. */
export function mirrored(half: [number, number][]): Point[] {
  const right = half.map(([x, y]) => ({ x, y }));
  return [...right, ...right.map(({ x, y }) => ({ x: -x, y })).reverse()];
}

/** A circle, or a rectangle with round ends where `width` and `height` differ. */
export function oval(centre: Point, width: number, height = width): Point[] {
  const radius = Math.min(width, height) / 2;
  return Array.from({ length: CIRCLE_SIDES }, (_, side) => {
    const angle = (2 * Math.PI * (side + 0.5)) / CIRCLE_SIDES;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return {
      x: centre.x + Math.sign(cos) * (width / 2 - radius) + radius * cos,
      y: centre.y + Math.sign(sin) * (height / 2 - radius) + radius * sin,
    };
  });
}
