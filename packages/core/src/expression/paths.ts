// The name of a leaf is its path from the variable that it is part of. A report has only these names, and no model.

/** `docs[0].tags{red}` as `docs`, `[0]`, `.tags` and `{red}`. */
export function pathOf(name: string): string[] {
  if (!/[[.{]/.test(name)) return [name];
  const steps = [''];
  let depth = 0;
  for (const character of name) {
    if (depth === 0 && '[.{'.includes(character)) steps.push('');
    if ('[{'.includes(character)) depth++;
    if (']}'.includes(character)) depth--;
    steps[steps.length - 1] += character;
  }
  return steps;
}

/** A leaf's name, and then those of all that it is part of: `docs[0].word`, `docs[0]`, `docs`. */
export const enclosing = (name: string): string[] =>
  pathOf(name).map((_, i, steps) => steps.slice(0, steps.length - i).join(''));

/** For `tags{red}`, the set and the member. */
export function membershipOf(name: string): { set: string; member: string } | undefined {
  const last = name.endsWith('}') ? pathOf(name).at(-1)! : name;
  return last === name ? undefined : { set: name.slice(0, -last.length), member: last.slice(1, -1) };
}

/** A leaf's name, with other words for the members of enumerations among its keys. */
export function respelled(name: string, spell: (member: string) => string): string {
  const word =
    /(?<!\p{ID_Continue})(?!(?:true|false)(?!\p{ID_Continue}))[\p{ID_Start}_]\p{ID_Continue}*(?![\p{ID_Continue}:])/gu;
  return pathOf(name)
    .map((step) => (/^[[{]/.test(step) ? step.replace(word, spell) : step))
    .join('');
}
