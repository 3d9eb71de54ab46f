import { element } from "./dom";

export interface Panel {
  title: string;
  input: HTMLElement;
  output: HTMLElement;
  /** When the user turns to it. */
  onShown?(): void;
}

/** Returns the way to show a panel. */
export function addTabs(parent: HTMLElement, panels: readonly Panel[]): (panel: Panel) => void {
  const tabs = panels.map((panel, place) => ({
    panel,
    tab: element("button", { role: "tab", id: `tab-${place}`, "aria-controls": `panel-${place}` }, panel.title),
    body: element(
      "div",
      { role: "tabpanel", id: `panel-${place}`, "aria-labelledby": `tab-${place}` },
      panel.input,
      panel.output,
    ),
  }));
  const show = (shown: Panel | undefined): void => {
    for (const { panel, tab, body } of tabs) {
      tab.setAttribute("aria-selected", String(panel === shown));
      tab.tabIndex = panel === shown ? 0 : -1;
      body.hidden = panel !== shown;
    }
    shown?.onShown?.();
  };
  tabs.forEach(({ panel, tab }, place) => {
    tab.onclick = () => {
      show(panel);
    };
    tab.onkeydown = ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const next = tabs.at((place + (key === "ArrowLeft" ? -1 : 1)) % tabs.length);
      show(next?.panel);
      next?.tab.focus();
    };
  });
  parent.append(element("div", { role: "tablist" }, ...tabs.map(({ tab }) => tab)), ...tabs.map(({ body }) => body));
  show(panels[0]);
  return show;
}
