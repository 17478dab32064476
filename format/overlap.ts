/** Puts texts end to end, leaving out each that lies inside another, and says where each one starts. */
export function overlap(texts: readonly string[]): { all: string; starts: number[] } {
  const all = texts
    .toSorted((a, b) => b.length - a.length)
    .reduce((text, each) => (text.includes(each) ? text : text + each), '');
  return { all, starts: texts.map((each) => all.indexOf(each)) };
}
