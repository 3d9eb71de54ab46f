// The two bounds on the capacity, a line for each time that one of them moves.
import { element } from "../parts/dom";

function approximately(fraction: string): number {
  const [above = "0", below = "1"] = fraction.split("/");
  return Number(above) / Number(below);
}

export class ClosingBounds {
  private scale: number | undefined;
  readonly element = element("table", { class: "bounds", "aria-label": "The bounds so far", "aria-live": "polite" });

  /** Takes "pircheck: 0.1 s  1/3 <= capacity <= 1/2", and leaves other lines. */
  take(line: string): void {
    const [, time = "", lower, upper] = /([\d.]+ s) +(\S+) <= capacity <= (\S+)$/.exec(line) ?? [];
    if (lower === undefined || upper === undefined) return;
    const scale = (this.scale ??= Math.max(1, approximately(upper)));
    const gap = element("span");
    gap.style.left = `${(100 * approximately(lower)) / scale}%`;
    gap.style.width = `${(100 * (approximately(upper) - approximately(lower))) / scale}%`;
    const cells = [
      element("span", { class: "quiet" }, time),
      `${lower} ≤ capacity ≤ ${upper}`,
      element("div", { class: "track" }, gap),
    ];
    this.element.append(element("tr", {}, ...cells.map((cell) => element("td", {}, cell))));
  }
}
