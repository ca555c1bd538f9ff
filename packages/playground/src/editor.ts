import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Location } from '@efa/core';
import { rangeOf } from '@efa/language';
import { classHighlighter } from '@lezer/highlight';
import { diffLines } from 'diff';

/** `isTyped` is false where `replaceText` has opened another model. */
export function createEditor(
  parent: HTMLElement,
  extensions: Extension,
  onChange: (isTyped: boolean) => void,
): EditorView {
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
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The model' }),
      extensions,
      keymap.of([closeBracketsKeymap, defaultKeymap, historyKeymap, searchKeymap, lintKeymap, indentWithTab].flat()),
      EditorView.updateListener.of(
        ({ docChanged, transactions }) => docChanged && onChange(!transactions.some((own) => own.isUserEvent('open'))),
      ),
    ],
  });
}

export function select(view: EditorView, location: Location): void {
  const { start, end } = rangeOf(view.state.doc.toString(), location);
  view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
  view.focus();
}

/** Replaces the whole text, in one step that can be undone. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    userEvent: 'open',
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
