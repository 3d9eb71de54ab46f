// The form that states a problem.
import { element, field, row, textInput } from "../parts/dom";
import { type Database, storageGraph } from "./graph";

const mostDrawn = 26;

function numberInput(value: number, least: number): HTMLInputElement {
  return element("input", { type: "number", value: String(value), min: String(least), required: "" });
}

export class ProblemForm {
  private readonly databases = numberInput(2, 1);
  private readonly messages = numberInput(3, 1);
  private readonly edges = textInput({ placeholder: "such as 1-2 1-3 2-3" });
  private readonly collude = numberInput(1, 1);
  private readonly wants = numberInput(1, 1);
  private readonly knowing = numberInput(1, 0);
  private readonly further = element("textarea", {
    rows: "2",
    spellcheck: "false",
    placeholder: "such as: allow distance 1/4",
  });
  readonly drawing = element("div");
  readonly element = element(
    "div",
    {},
    row(
      field("Databases", this.databases, "short"),
      field("Messages", this.messages, "short"),
      field("Or a graph, with a message on each edge", this.edges, "wide"),
    ),
    row(
      field("Colluding", this.collude, "short"),
      field("Wanted", this.wants, "short"),
      field("Already known", this.knowing, "short"),
    ),
    row(field("Further settings, a line each", this.further, "wide")),
  );

  constructor() {
    this.element.addEventListener("input", this.draw.bind(this));
    this.draw();
  }

  /** As a .pir file. */
  get text(): string {
    const line = (keyword: string, { value }: HTMLInputElement, usual = ""): string[] =>
      value === usual ? [] : [`${keyword} ${value}`];
    const storage = this.hasGraph
      ? line("graph", this.edges)
      : [...line("databases", this.databases), ...line("messages", this.messages)];
    return [
      ...storage,
      ...line("collude", this.collude, "1"),
      ...line("wants", this.wants, "1"),
      ...line("knowing", this.knowing, "0"),
      this.further.value,
      "",
    ].join("\n");
  }

  private get hasGraph(): boolean {
    return this.edges.value.trim() !== "";
  }

  // What is drawn only helps the eye. The program reads the text itself.
  private draw(): void {
    this.databases.disabled = this.messages.disabled = this.hasGraph;
    const edges = (this.edges.value.match(/\d+(\s*-\s*\d+)+/g) ?? []).map((edge) => edge.split("-").map(Number));
    const databases = this.hasGraph ? Math.max(0, ...edges.flat()) : this.databases.valueAsNumber;
    const messages = this.hasGraph ? edges.length : this.messages.valueAsNumber;
    const isOtherStorage = /^\s*(store|graph)\b/im.test(this.further.value);
    this.drawing.replaceChildren();
    if (isOtherStorage || !(databases > 0 && databases <= mostDrawn && messages <= mostDrawn)) return;
    const all = Array.from({ length: databases }, (_, place): Database => place + 1);
    this.drawing.append(storageGraph(databases, this.hasGraph ? edges : Array.from({ length: messages }, () => all)));
  }
}
