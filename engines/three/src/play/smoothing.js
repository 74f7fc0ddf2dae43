// Finds which faces meet smoothly, from their corners' positions alone.

import { Vector3 } from "three";

/** The cosine of the sharpest bend that still counts as smooth: 50°. */
const SMOOTH = 0.643;

/**
 * Gives the surface's normal at each face's corners, and the faces of the sheet that `home` is in.
 * @param {import("./receivers.js").Face[]} faces
 * @param {number} home
 */
export function smoothSheet(faces, home) {
  /** @type {Map<string, { members: number[], normal: Vector3 }[]>} The faces that meet smoothly at each point. */
  const meetings = new Map();
  const fans = faces.map(({ corners, normal, area }, number) =>
    corners.map((corner) => {
      const key = corner.toArray().join();
      const meeting = meetings.get(key) ?? [];
      meetings.set(key, meeting);
      let fan = meeting.find(({ members }) => faces[members[0]].normal.dot(normal) > SMOOTH);
      if (!fan) meeting.push((fan = { members: [], normal: new Vector3() }));
      fan.members.push(number);
      fan.normal.addScaledVector(normal, area);
      return fan;
    }),
  );
  const sheet = new Set([home]);
  for (const number of sheet) fans[number].forEach(({ members }) => members.forEach((it) => sheet.add(it)));
  return { normals: fans.map((own) => own.map(({ normal }) => normal.normalize())), sheet };
}
