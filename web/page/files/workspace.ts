// The user's files, one of them in the editor, and one of them the main one.
import type { Bytes, Files, Path } from "../engine/protocol";
import { element, field, row } from "../parts/dom";
import { Editor, type EditorOptions } from "../parts/editor";
import type { LineNumber, Mark } from "./marks";
import { bytesOf, textOf } from "./text";

// Without an ending, the program tells the kind of text from the text.
const pasted: Path = "text";

export interface Insertion {
  file: Path;
  above: LineNumber;
  lines: string[];
}

function likeliestMain(files: Files): Path {
  const rank = ([path, bytes]: [Path, Bytes]): number => {
    const isTex = /\.tex$/i.test(path);
    if (isTex && /^[^%\n]*\\documentclass(?!.*(standalone|subfiles))/m.test(textOf(bytes)))
      return /(^|\/)main\.tex$/i.test(path) ? 0 : 1;
    return isTex || /\.pir$/i.test(path) ? 2 : /\.(md|csv|tsv)$/i.test(path) ? 3 : 4;
  };
  return (
    [...files].map((entry) => ({ path: entry[0], rank: rank(entry) })).sort((a, b) => a.rank - b.rank)[0]?.path ??
    pasted
  );
}

export class Workspace {
  private contents = new Map<Path, Bytes>();
  private marks: readonly Mark[] = [];
  private readonly mainMenu = element("select");
  private readonly shownMenu = element("select");
  private readonly menus = row(field("File to check", this.mainMenu), field("File in the editor", this.shownMenu));
  private readonly editor: Editor;
  readonly element: HTMLElement;

  /** `afresh` is whether other text has taken the place of all. */
  constructor(options: Omit<EditorOptions, "onEdit">, onChange: (afresh: boolean) => void) {
    const onEdit = (text: string, afresh: boolean): void => {
      const replaced = afresh && this.contents.size === 1;
      if (replaced) this.list(new Map([[pasted, bytesOf(text)]]));
      else this.contents.set(this.shownMenu.value, bytesOf(text));
      this.marks = [];
      onChange(replaced);
    };
    this.editor = new Editor({ ...options, onEdit });
    this.element = element("div", {}, this.menus, this.editor.element);
    this.shownMenu.onchange = () => {
      this.show(this.shownMenu.value);
    };
    this.mainMenu.onchange = () => {
      this.show(this.main);
      onChange(true);
    };
    this.open(new Map([[pasted, bytesOf("")]]));
  }

  get files(): Files {
    return new Map(this.contents);
  }

  get main(): Path {
    return this.mainMenu.value;
  }

  /** The main file as a word of a command line. */
  get operand(): string {
    return this.main.startsWith("-") ? `./${this.main}` : this.main;
  }

  get shown(): { path: Path; text: string } {
    return { path: this.shownMenu.value, text: this.editor.text };
  }

  open(files: Files): void {
    this.marks = [];
    this.list(files);
    this.show(this.main);
  }

  mark(marks: readonly Mark[]): void {
    this.marks = marks;
    const first = marks.find(({ file }) => this.contents.has(file));
    if (first && first.file !== this.shownMenu.value) this.show(first.file);
    else this.editor.mark(marks.filter(({ file }) => file === this.shownMenu.value));
  }

  /** All lines are counted as they stand before any is added. */
  insert(insertions: readonly Insertion[]): void {
    for (const { file, above, lines } of [...insertions].reverse().sort((a, b) => b.above - a.above)) {
      const path = file.replace(/^\.\//, "");
      if (!this.contents.has(path)) throw new Error(`${file} is not among the files`);
      if (path !== this.shownMenu.value) this.show(path);
      this.editor.insertAbove(above, lines);
    }
  }

  private list(files: Files): void {
    this.contents = new Map(files);
    for (const menu of [this.mainMenu, this.shownMenu]) {
      menu.replaceChildren(...[...files.keys()].sort().map((path) => element("option", { value: path }, path)));
      menu.value = likeliestMain(files);
    }
    this.menus.hidden = files.size === 1;
  }

  private show(path: Path): void {
    this.shownMenu.value = path;
    this.editor.show(textOf(this.contents.get(path) ?? bytesOf("")));
    this.editor.mark(this.marks.filter(({ file }) => file === path));
  }
}
