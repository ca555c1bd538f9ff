import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { element } from './dom.js';
import type { Language } from './language.js';

export function hover(language: Language): Extension {
  return hoverTooltip(
    async ({ state }, offset) => {
      const found = await language.ask('hover', state.doc.toString(), offset);
      if (!found) return null;
      const dom = element('div', 'hover', element('code', '', found.signature), found.description ?? '');
      return { pos: found.start, end: found.end, above: true, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
}
