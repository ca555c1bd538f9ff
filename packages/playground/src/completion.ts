import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Language } from './language.js';

export function completion(language: Language): Extension {
  async function source(context: CompletionContext): Promise<CompletionResult | null> {
    // Unasked, the list opens only within a name, so that Enter after a value or a bracket still starts a new line.
    if (!context.explicit && !context.matchBefore(/[\p{L}_][\p{ID_Continue}.-]*/u)) return null;
    const found = await language.ask('complete', context.state.doc.toString(), context.pos);
    if (!found) return null;
    return {
      from: found.start,
      to: found.end,
      options: found.items.map(({ label, text, detail, description }, index) => ({
        label,
        apply: text,
        detail,
        info: description,
        // Among equal matches, the most local comes first.
        sortText: String(index).padStart(6, '0'),
      })),
    };
  }
  return [autocompletion({ override: [source], icons: false }), keymap.of([{ key: 'Tab', run: acceptCompletion }])];
}
