import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { LineNumber, Mark } from "../files/marks";

export interface EditorOptions {
  label: string;
  hint: string;
  /** `afresh` is whether nothing of the old text is left. */
  onEdit: (text: string, afresh: boolean) => void;
  onSubmit: () => void;
}

export class Editor {
  private readonly extensions: Extension;
  private readonly view = new EditorView();
  readonly element = this.view.dom;

  // Tab is left to move the focus.
  constructor({ label, hint, onEdit, onSubmit }: EditorOptions) {
    const submit = (): boolean => {
      onSubmit();
      return true;
    };
    this.extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      placeholder(hint),
      keymap.of([{ key: "Mod-Enter", run: submit }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of(({ docChanged, changes, state }) => {
        if (!docChanged) return;
        const kept: number[] = [];
        changes.iterGaps((_before, _after, length) => kept.push(length));
        onEdit(state.doc.toString(), kept.length === 0);
      }),
    ];
    this.show("");
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** This is no edit. */
  show(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  /** Scrolls to the first. */
  mark(marks: readonly Mark[]): void {
    const diagnostics = marks.map(({ line, column, message }): Diagnostic => {
      const { from, to, text } = this.lineAt(line);
      if (column === undefined) return { from, to, message, severity: "error" };
      const start = Math.min(
        Array.from(text)
          .slice(0, column - 1)
          .join("").length,
        Math.max(0, text.length - 1),
      );
      const word = /^\\?\w+|^./u.exec(text.slice(start))?.[0] ?? "";
      return { from: from + start, to: from + start + word.length, message, severity: "error" };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
    if (diagnostics[0]) this.scrollTo(diagnostics[0].from);
  }

  /** Leaves the cursor after the new lines. */
  insertAbove(line: LineNumber, lines: readonly string[]): void {
    const { from } = this.lineAt(line);
    const insert = lines.join("\n") + "\n";
    this.view.dispatch({ changes: { from, insert }, selection: { anchor: from + insert.length - 1 } });
    this.scrollTo(from);
  }

  private lineAt(line: LineNumber): { from: number; to: number; text: string } {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(line, 1), doc.lines));
  }

  // CodeMirror's own way would scroll the page too. It only estimates the heights of lines that it has not drawn.
  private scrollTo(offset: number, corrections = 3): void {
    this.view.requestMeasure({
      read: (view) => view.lineBlockAt(Math.min(offset, view.state.doc.length)).top - view.scrollDOM.clientHeight / 3,
      write: (top, view) => {
        view.scrollDOM.scrollTop = top;
        if (corrections > 0) setTimeout(this.scrollTo.bind(this, offset, corrections - 1), 30);
      },
    });
  }
}
