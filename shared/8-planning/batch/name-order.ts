let collator: Intl.Collator | undefined;

/** The order of a file manager, in which part2 comes before part10. It is the same in every locale. */
export function byName(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b) || (a < b ? -1 : 1);
}
