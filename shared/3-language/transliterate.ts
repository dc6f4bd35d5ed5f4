import anyAscii from 'any-ascii';
import { once } from '../1-text/once';
import { STAND_INS } from './stand-ins';

type CanEncode = (text: string) => boolean;

const patterns = once(() => ({
  /** Nobody knows what these stand for. */
  unknown: /[\p{Cc}\p{Co}\p{Cs}]/u,
  /** A reader does not miss these. */
  dispensable: /[\p{Default_Ignorable_Code_Point}\p{M}\p{Emoji_Modifier}]/u,
  accentedLetter: /^\p{L}[\u0300-\u036f]+$/u,
  spacingAccent: /\p{Sk}/u,
}));

/** The letter with fewer and fewer of its accents: ệ, ê, ẹ, e. */
function withFewerAccents(character: string): string[] {
  const decomposed = character.normalize('NFD');
  if (!patterns().accentedLetter.test(decomposed)) return [];
  const [letter, ...accents] = decomposed;
  const withOne = accents.reverse().map((accent) => (letter + accent).normalize('NFC'));
  return [...withOne.filter((text) => text.length === 1), letter];
}

/** The plainer characters that Unicode says this one is made of, each transliterated in its turn: ﬁ, ½, ℃. */
function fromParts(character: string, canEncode: CanEncode): string | undefined {
  const parts = character.normalize('NFKC');
  if (parts === character || patterns().spacingAccent.test(character)) return undefined;
  const written = Array.from(parts, (part) =>
    canEncode(part) ? part : transliterate(part.codePointAt(0) as number, canEncode),
  );
  if (written.includes(undefined)) return undefined;
  // Without the space, 1½ would become 11/2.
  return (parts.includes('\u2044') ? ' ' : '') + written.join('');
}

/**
 * Text that `canEncode` and that a reader would accept for the character, as close to it as the target allows.
 * It is '' for an invisible character or a lone accent, and undefined if nothing would do.
 */
export function transliterate(codePoint: number, canEncode: CanEncode): string | undefined {
  const character = String.fromCodePoint(codePoint);
  const chosen = STAND_INS[character]?.find(canEncode);
  if (chosen !== undefined || patterns().unknown.test(character)) return chosen;
  const close =
    [character.normalize('NFC'), ...withFewerAccents(character)].find(canEncode) ?? fromParts(character, canEncode);
  if (close !== undefined) return close;
  const isAccent = codePoint >= 0x300 && codePoint <= 0x362;
  const romanised = isAccent ? '' : anyAscii(character);
  if (romanised === '') return patterns().dispensable.test(character) ? '' : undefined;
  return canEncode(romanised) ? romanised : undefined;
}
