// The program's own HTML report, inside the page. The program has escaped all of the user's text in it.
import type { Bytes } from "../engine/protocol";
import { element } from "./dom";

const insideThePage = `
  h2 { display: inline; font-size: 1rem; }
  summary { cursor: pointer; padding: .4rem 0; }
  .storage { display: none; }
  details + details { border-top: 1px solid #d0d7de; }`;

/** Of several schemes, only the first that fails starts unfolded. */
export function reportView(html: Bytes): HTMLElement {
  const report = new DOMParser().parseFromString(new TextDecoder().decode(html), "text/html");
  const sections = [...report.querySelectorAll("section")];
  const checked = sections.filter((section) => section.querySelector("h2 .verdict") !== null);
  const unfolded = checked.length === 1 ? checked[0] : sections.find((section) => section.querySelector("h2 .fail"));
  const host = element("div", { class: "report" });
  host.attachShadow({ mode: "open" }).append(
    element("style", {}, (report.querySelector("style")?.textContent ?? "") + insideThePage),
    ...sections.map((section) => {
      const last = section.querySelector("h2")?.lastChild;
      if (last) last.textContent = last.textContent?.replace(/; 'pircheck annotate' proposes.*/, "") ?? "";
      const title = element("summary", {}, section.querySelector("h2") ?? "");
      return element("details", section === unfolded ? { open: "" } : {}, title, ...section.childNodes);
    }),
  );
  return host;
}
