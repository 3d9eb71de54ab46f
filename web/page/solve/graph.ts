// Which database holds which message, drawn while the form is filled in.

/** From 1. */
export type Database = number;
interface Point {
  x: number;
  y: number;
}

const side = 300;

function shape(tag: string, attributes: Readonly<Record<string, string | number>>, text = ""): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.textContent = text;
  return made;
}

function onCircle(turn: number, radius: number): Point {
  return { x: side / 2 + radius * Math.sin(2 * Math.PI * turn), y: side / 2 - radius * Math.cos(2 * Math.PI * turn) };
}

function disc(at: Point, radius: number, look: string, label: string): SVGElement[] {
  return [shape("circle", { cx: at.x, cy: at.y, r: radius, class: look }), shape("text", { ...at }, label)];
}

/** `holders` is by message. One that is on two databases is drawn on their edge. */
export function storageGraph(databases: number, holders: readonly (readonly Database[])[]): SVGElement {
  const placeOf = (database: Database): Point => onCircle((database - 1) / databases, 125);
  const drawn = new Set<string>();
  const ties: SVGElement[] = [];
  const discs: SVGElement[] = [];
  holders.forEach((ends, message) => {
    const [from, to] = ends.map(placeOf);
    const key = [...ends].sort().join();
    const at =
      from && to && ends.length === 2 && databases > 2 && !drawn.has(key)
        ? { x: 0.58 * from.x + 0.42 * to.x, y: 0.58 * from.y + 0.42 * to.y }
        : onCircle((message + 0.25) / holders.length, holders.length === 1 ? 0 : 48);
    drawn.add(key);
    ties.push(...ends.map(placeOf).map(({ x, y }) => shape("line", { x1: at.x, y1: at.y, x2: x, y2: y })));
    discs.push(...disc(at, 11, "", "abcdefghijklmnopqrstuvwxyz".charAt(message)));
  });
  for (let database = 1; database <= databases; ++database)
    discs.push(...disc(placeOf(database), 20, "database", `DB${database}`));
  const graph = shape("svg", {
    viewBox: `0 0 ${side} ${side}`,
    class: "graph",
    role: "img",
    "aria-label": "Which database holds which message",
  });
  graph.append(...ties, ...discs);
  return graph;
}
