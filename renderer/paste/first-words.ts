const LONGEST_NAME = 28;

/** A name for a text, which can also name a file. */
export function firstWords(text: string): string {
  const words = text
    .trimStart()
    .slice(0, 8 * LONGEST_NAME)
    .replace(/[\s\p{C}\\/:*?"<>|.]+/gu, ' ')
    .trim();
  const characters = Array.from(words);
  if (characters.length <= LONGEST_NAME) return words || 'Pasted text';
  const lastSpace = characters.lastIndexOf(' ', LONGEST_NAME);
  return `${characters.slice(0, lastSpace > 0 ? lastSpace : LONGEST_NAME).join('')}…`;
}
