// Verdicts by size. The first parameter that varies runs across, and the others down.
import { button, element } from "../parts/dom";
import type { Outcome } from "../parts/results";
import { type Axis, type Size, sizesOf, spell } from "./parameters";

export class SweepGrid {
  private readonly cells = new Map<string, HTMLElement>();
  private readonly varying: ReadonlySet<string>;
  readonly element: HTMLElement;

  /** Some axis has several values. */
  constructor(
    axes: readonly Axis[],
    private readonly onPick: (size: Size) => void,
  ) {
    const varying = axes.filter(([, values]) => values.length > 1);
    this.varying = new Set(varying.map(([name]) => name));
    const across = sizesOf(varying.slice(0, 1));
    const heads = across.map((size) => element("th", { scope: "col" }, spell(size)));
    const rows = sizesOf(varying.slice(1)).map((down) => {
      const cells = across.map((size) => {
        const cell = element("td");
        this.cells.set(spell([...size, ...down]), cell);
        return cell;
      });
      return element("tr", {}, element("th", { scope: "row" }, spell(down)), ...cells);
    });
    this.element = element(
      "div",
      { class: "sweep" },
      element("table", {}, element("tr", {}, element("td"), ...heads), ...rows),
    );
  }

  /** Without an outcome, the size fails a `require`. */
  set(size: Size, outcome?: Outcome): void {
    const cell = this.cells.get(spell(size.filter(([name]) => this.varying.has(name))));
    if (outcome === undefined) return cell?.replaceChildren("–");
    const pick = button(
      outcome,
      () => {
        this.onPick(size);
      },
      outcome,
    );
    pick.setAttribute("aria-label", `${spell(size)}: ${outcome}`);
    cell?.replaceChildren(pick);
  }
}
