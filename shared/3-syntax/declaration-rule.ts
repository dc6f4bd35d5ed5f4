import type { EncodingInfo } from '../2-codecs/base/codec';

/** One way in which a text names its own encoding. */
export interface DeclarationRule {
  name: string;
  /** Global. A match ends with the label, which is its first group; a match without one is skipped. */
  pattern: RegExp;
  applies?(head: string): boolean;
  /** The pattern also matches prose and templates, so only the name of an encoding counts. */
  knownOnly?: boolean;
  /** For syntaxes with labels of their own. */
  toName?(label: string): string;
  toLabel?(target: EncodingInfo): string | undefined;
  /** The label also governs escaped bytes, which a conversion leaves as they are. */
  mustStay?(head: string, whole: boolean): boolean;
}
