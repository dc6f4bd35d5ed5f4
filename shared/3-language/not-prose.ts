// Frames, no-break spaces and half-width kana are no words of any language, and have costs of their own.
import { isLetter, isSmallLetter } from '../1-text/is-letter';
import { FRAME, KANA, NO_BREAK_SPACE, OTHER_ALPHABET } from './weights';

const OWN_COST = /[\u2219\u2500-\u25a0]+|[\uff66-\uff9f]+|\u00a0+/g;
const IN_LATIN_WORD =
  /(?<![\u0370-\u0e7f])[\u0370-\u0e7f]{1,2}(?![\u0370-\u0e7f])(?:(?=[a-z]{2})|(?<=[a-z]{2}..?)|(?<=[a-zA-Z].)(?=[a-z]))/g;
const RIGHT_ARMS = ['─┌└├┬┴┼╓╙╟╥╨╫', '═╔╚╠╦╩╬╒╘╞╤╧╪'];
const LEFT_ARMS = ['─┐┘┤┬┴┼╖╜╢╥╨╫', '═╗╝╣╦╩╬╕╛╡╤╧╪'];
const WALLS = '│║∙';
/** A voicing mark or a small vowel where no word has one, and kana that hardly occur. */
const ODD_KANA = /(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ]|(?<![ｲｳｸｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]|^[ﾝｰｯ]|[ｦﾇ]/g;

function armOf(arms: readonly string[], character: string): number {
  return arms.findIndex((kind) => kind.includes(character));
}

/** Lines of a frame meet, and a frame keeps out of words. */
function frameCost(run: string, before: string, after: string): number {
  let bits = FRAME.start;
  for (let at = 1; at < run.length; at++) {
    const meets = armOf(RIGHT_ARMS, run[at - 1]) === armOf(LEFT_ARMS, run[at]);
    if (!meets) bits += FRAME.fault;
    else if (run[at] !== run[at - 1]) bits += FRAME.turn;
  }
  if (run.length === 1 && armOf(LEFT_ARMS, run) + armOf(RIGHT_ARMS, run) > -2) bits += FRAME.turn;
  const isWall = run.length === 1 && WALLS.includes(run);
  const touches = (next: string): boolean => isLetter(next) && (run.length < 3 || next > '\x7f');
  if (isWall ? isSmallLetter(before) && (isSmallLetter(after) || run === '∙') : touches(before) || touches(after))
    bits += FRAME.fault;
  return bits;
}

function kanaCost(run: string, before: string, after: string): number {
  const faults = (run.match(ODD_KANA)?.length ?? 0) + Number(run.length < 3 && /[a-z]/i.test(before + after));
  return KANA.start + KANA.each * run.replace(/[ﾞﾟ]/g, '').length + KANA.fault * faults;
}

/** The text with a space for each run of those, and the bits that those cost. */
export function proseOf(text: string): { prose: string; bits: number } {
  let bits = OTHER_ALPHABET * (text.match(IN_LATIN_WORD)?.length ?? 0);
  const prose = text.replace(OWN_COST, (run: string, at: number) => {
    const [before, after] = [text[at - 1] ?? ' ', text[at + run.length] ?? ' '];
    if (run[0] === '\u00a0') bits += NO_BREAK_SPACE;
    else if (run >= '\uff66') bits += kanaCost(run, before, after);
    else bits += frameCost(run, before, after);
    return ' ';
  });
  return { prose, bits };
}
