/** The characters that are a finding wherever they stand, as the insides of regular expression classes. */
export const CHARACTER_CLASSES = {
  nul: '\u0000',
  control: '\u0001-\u0008\u000b\u000e-\u001f\u007f',
  'c1-control': '\u0080-\u009f',
  'no-break-space': '\u00a0\u2007\u202f',
  'soft-hyphen': '\u00ad',
  'zero-width': '\u200b\u2060-\u2064',
  joiner: '\u200c\u200d',
  bidi: '\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069',
  'inner-bom': '\ufeff',
  replacement: '\ufffd',
} as const;

export type CharacterType = keyof typeof CHARACTER_CLASSES;

export const CHARACTER_TYPES = Object.keys(CHARACTER_CLASSES) as CharacterType[];

/** For each UTF-16 unit, 1 + its index in CHARACTER_TYPES, or 0 for an ordinary character. */
export function characterTypeTable(): Uint8Array {
  const table = new Uint8Array(0x10000);
  CHARACTER_TYPES.forEach((type, index) => {
    for (const [, first, last = first] of CHARACTER_CLASSES[type].matchAll(/(.)(?:-(.))?/gs)) {
      table.fill(index + 1, first.charCodeAt(0), last.charCodeAt(0) + 1);
    }
  });
  return table;
}
