/** What else can have happened to text when or after it was misread, as the end of an explanation. */
export const DAMAGES = {
  lowercased: 'then put in lower case',
  normalised: 'then normalised to NFKC',
  'accents-stripped': 'then stripped of its accents',
  'controls-stripped': 'then stripped of its C1 controls',
  'quotes-straightened': 'then had its quotes and dashes straightened',
  'saved-as-mac': 'then saved as Mac Roman and misread once more',
  'escapes-stripped': 'without its ESC bytes',
  'visual-order': 'stored in visual order, from left to right',
} as const;

export type Damage = keyof typeof DAMAGES;

export function isDamage(name: string): name is Damage {
  return Object.hasOwn(DAMAGES, name);
}
