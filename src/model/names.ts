/** Returns a function that hands out names, adding " (2)", " (3)" and so on to those already taken. */
export function nameGiver(taken: Iterable<string> = []): (wanted: string) => string {
  const copies = new Map<string, number>([...taken].map((name) => [name, 1]));
  return (wanted: string): string => {
    let copy = copies.get(wanted) ?? 0;
    let name = wanted;
    while (copies.has(name)) name = `${wanted} (${++copy})`;
    copies.set(name, 1).set(wanted, Math.max(copy, 1));
    return name;
  };
}
