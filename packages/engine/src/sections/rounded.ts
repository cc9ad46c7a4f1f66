/** A corner, and the radius of the curve that takes its place. */
export type Corner = [x: number, y: number, radius?: number];

type Place = [x: number, y: number];

/** In radians. Fine enough that a girder's area is within 0.05% of the true curve's. */
const MAX_TURN_OF_A_SIDE = Math.PI / 30;

function curveAt([x, y, radius]: Corner, before: Corner, after: Corner): Place[] {
  if (!radius) return [[x, y]];
  const heading = Math.atan2(y - before[1], x - before[0]);
  const change = Math.atan2(after[1] - y, after[0] - x) - heading;
  const turn = Math.atan2(Math.sin(change), Math.cos(change));
  const toTheLeft = Math.sign(turn) * radius;
  const setback = radius * Math.tan(Math.abs(turn) / 2);
  const centreX = x - setback * Math.cos(heading) - toTheLeft * Math.sin(heading);
  const centreY = y - setback * Math.sin(heading) + toTheLeft * Math.cos(heading);

  const sides = Math.ceil(Math.abs(turn) / MAX_TURN_OF_A_SIDE);
  return Array.from({ length: sides + 1 }, (_, side) => {
    const angle = heading + (turn * side) / sides;
    return [centreX + toTheLeft * Math.sin(angle), centreY - toTheLeft * Math.cos(angle)];
  });
}

/** A line of corners with its curves drawn as short sides. Its two ends must be sharp. */
export function rounded(corners: Corner[]): Place[] {
  return corners.flatMap((corner, index) =>
    curveAt(corner, corners[index - 1] ?? corner, corners[index + 1] ?? corner),
  );
}
