/** The names of opcodes, from their parts. A name that is made afresh would have to be hashed at each lookup. */

const names = new Map<string, Map<string | number, string>>();

/** `load` and `local` make `loadLocal`. */
export function joined(stem: string, suffix: string | number): string {
  const known = names.get(stem)?.get(suffix);
  if (known) return known;
  const name = stem + String(suffix).replace(/^./, (initial) => initial.toUpperCase());
  names.set(stem, (names.get(stem) ?? new Map<string | number, string>()).set(suffix, name));
  return name;
}
