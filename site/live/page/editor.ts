// CodeMirror, with only the parts that a short cell needs. It is fetched at the first Edit.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";

import {
  bracketMatching,
  indentOnInput,
  LRLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { parser } from "@lezer/javascript";

export interface EditorSetup {
  readonly source: string;
  readonly label: string;
  onChange(source: string): void;
  onRun(): void;
}

export interface Editor {
  markLine(line: number | undefined): void;
  focus(): void;
  destroy(): void;
}

/** CodeMirror's own package for the language would bring completion, and pass the page's budget. */
const typescriptLanguage = LRLanguage.define({
  parser: parser.configure({ dialect: "ts" }),
  languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*[}\])]$/ },
});

const markFaultyLine = StateEffect.define<number | undefined>();
const FAULTY = Decoration.line({ class: "faulty-line" });

const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(markFaultyLine));
    if (effect === undefined) return marks.map(changes);
    if (effect.value === undefined || effect.value > newDoc.lines) return Decoration.none;
    return Decoration.set(FAULTY.range(newDoc.line(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function openEditor(parent: Element, { source, label, ...on }: EditorSetup): Editor {
  const run = (): boolean => (on.onRun(), true);
  const view = new EditorView({
    parent,
    doc: source,
    extensions: [
      typescriptLanguage,
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      history(),
      bracketMatching(),
      indentOnInput(),
      faultyLine,
      // Tab is left to the browser, so that the keyboard is never trapped.
      keymap.of([
        ...["Shift-Enter", "Mod-Enter"].map((key) => ({ key, run })),
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) on.onChange(state.doc.toString());
      }),
    ],
  });
  return {
    markLine: (line) => view.dispatch({ effects: markFaultyLine.of(line) }),
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
