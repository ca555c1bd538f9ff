import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension, Text } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Location } from '@efa/core';
import { tags } from '@lezer/highlight';
import { diffLines } from 'diff';

/** The colours are in `page.css`, which has a light and a dark set. */
const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.comment, class: 'token-comment' },
  { tag: tags.definition(tags.propertyName), class: 'token-key' },
  { tag: [tags.separator, tags.punctuation, tags.bracket], class: 'token-punctuation' },
]);

export function createEditor(parent: HTMLElement, extensions: Extension, onChange: () => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lintGutter(),
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      closeBrackets(),
      yaml(),
      syntaxHighlighting(HIGHLIGHTS),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The model' }),
      extensions,
      keymap.of([closeBracketsKeymap, defaultKeymap, historyKeymap, searchKeymap, lintKeymap, indentWithTab].flat()),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
}

/** Without an end, the range runs to the end of its line. */
export function rangeOf(doc: Text, { line, column, endColumn }: Location): { from: number; to: number } {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return { from: Math.min(from + column - 1, to), to: Math.min(from + (endColumn ?? Infinity) - 1, to) };
}

export function select(view: EditorView, location: Location): void {
  const { from, to } = rangeOf(view.state.doc, location);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

/** Replaces the whole text, in one step that can be undone. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
}

/** The same, but only the lines that differ are touched, and the first of them comes into view. */
export function editText(view: EditorView, text: string): void {
  let from = 0;
  const changes = diffLines(view.state.doc.toString(), text).flatMap(({ added, removed, value }) => {
    if (added) return [{ from, to: from, insert: value }];
    from += value.length;
    return removed ? [{ from: from - value.length, to: from, insert: '' }] : [];
  });
  const selection = { anchor: changes[0]?.from ?? 0 };
  view.dispatch({ changes, selection, scrollIntoView: true, annotations: isolateHistory.of('full') });
}
