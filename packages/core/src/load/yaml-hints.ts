// YAML's own messages name its grammar. These name the mistake that people make in a model.
const QUOTE = "Put the whole expression in single quotes: guard: '…'.";

export const COMMA_HINT = ` Inside { }, a comma or a bracket ends the value. ${QUOTE}`;

export const tagHint = (tag: string): string =>
  `YAML reads ${JSON.stringify(tag)} as a tag. Write "not" in place of a leading "!", or put the whole expression in single quotes.`;

export function syntaxHint(whole: string): string {
  const line = whole.slice(0, 2000);
  if (/^[ -]*\t/.test(line)) return ' YAML indents with blanks, never with a tab.';
  if (/:\s+!/.test(line)) return ` ${tagHint('!')}`;
  if (/:\s+"(?:[^"\\]|\\.)*"\s*[^\s,}\]#:]/.test(line))
    return ` A value that begins with " ends at the next one. ${QUOTE}`;
  if (/:\s+"[^"]*\\[^"\\nt]/.test(line)) return ` YAML reads the backslashes between double quotes itself. ${QUOTE}`;
  const [, condition, yes, no] = /(\w[^:?{,]*?)\s*\?\s*([^:?]+?)\s*:\s*([^,}]*[^,}\s])/.exec(line.slice(0, 300)) ?? [];
  if (condition) return ` In place of "? :", write "if ${condition} then ${yes} else ${no}".`;
  if (/^[^{]*:\s+[^\s'"{][^{]*\{[^}]*:\s/.test(line)) return ` YAML sees the ": " within a record. ${QUOTE}`;
  if (/\{.*:\s+[^\s'"[{][^,{]*[[({]/.test(line)) return COMMA_HINT;
  if (/:\s+[^\s'"].*"[^"]*(: | #|,)[^"]*"/.test(line))
    return ` YAML sees ": ", " #" and "," even within a guard's strings. ${QUOTE}`;
  return '';
}
