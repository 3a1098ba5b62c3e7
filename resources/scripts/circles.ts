export interface Import {
  from: string;
  to: string;
}

/** An import, and the two parts that it joins. */
export interface Link extends Import {
  user: string;
  used: string;
}

export function betweenFiles(link: Import): Link {
  return { ...link, user: link.from, used: link.to };
}

/**
 * The parts of a folder are its subfolders, each with all that is below it, and its own files taken
 * together as `*`. So those files lie either above or below each subfolder, and never both.
 * An import joins two parts of the deepest folder that holds both of its ends.
 */
export function betweenFolders(link: Import): Link {
  const [a, b] = [link.from, link.to].map((path) => [...path.split('/').slice(0, -1), '*']);
  const depth = a.findIndex((name, index) => name !== b[index]) + 1;
  return { ...link, user: a.slice(0, depth).join('/'), used: b.slice(0, depth).join('/') };
}

/** Enough circles to name every part that lies on one. */
export function findCircles(links: readonly Link[]): Link[][] {
  const linksFrom = Map.groupBy(
    links.filter(({ user, used }) => user !== used),
    ({ user }) => user,
  );
  const circles: Link[][] = [];
  for (const part of linksFrom.keys()) {
    if (circles.flat().some(({ user }) => user === part)) continue;
    const circle = shortestCircle(linksFrom, part);
    if (circle) circles.push(circle);
  }
  return circles;
}

function shortestCircle(linksFrom: Map<string, Link[]>, start: string): Link[] | null {
  // A map's iterator also visits what is added meanwhile, which makes this breadth first.
  const ways = new Map<string, Link[]>([[start, []]]);
  for (const [part, way] of ways) {
    for (const link of linksFrom.get(part) ?? []) {
      if (link.used === start) return [...way, link];
      if (!ways.has(link.used)) ways.set(link.used, [...way, link]);
    }
  }
  return null;
}
