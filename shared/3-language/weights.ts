// The weights of the judge of encodings, in bits. bench/accuracy measures them. The rule that reads a mixed file uses
// SWITCH and the costs of what is not prose, so a change to those can change what a saved recipe gives.

/** A run of line drawing: its start, each change of character, and lines that do not meet or that cut into a word. */
export const FRAME = { start: 9, turn: 4, fault: 12 };
/** Half-width kana: for a file that has any, for the start of a run, each kana, and one that cannot stand where it does. */
export const KANA = { once: 12, start: 5, each: 6, fault: 8 };
/** A character that stands alone, on top of its rarity there; and the rarity of one that real files never have so. */
export const LONE_SIGN = { each: 5, unseen: 14 };
/** A run of no-break spaces, wherever it stands. */
export const NO_BREAK_SPACE = 10;
/** A letter or two of another alphabet in a Latin word. */
export const OTHER_ALPHABET = 8;
/** A Latin word in which a typist has left a Cyrillic letter that looks the same. */
export const LOOK_ALIKE = 12;
/** What real text stays under, for a word, an ASCII character and a byte beyond ASCII. */
export const PAR = { word: 4, ascii: 4.5, byte: 7 };
/** How far under par a letter of another alphabet than Latin is expected. Hebrew read as Cyrillic is about at par. */
export const ALPHABET_MARGIN = 1.5;
/** A language that no model has: for the text, and for each accent on words that are otherwise like some language's. */
export const UNKNOWN_LANGUAGE = { once: 10, accent: 4 };
/** Characters that make no words, as in a sample of letters: for the text, and on top of par for each byte. */
export const LIST = { once: 20, byte: 2 };
/** A character that parts the fields of a table, once for the file. */
export const DELIMITER = { usual: 6, other: 18 };
/** Punctuation that a Windows program put into text of another set, once for the file. */
export const STRAY_PUNCTUATION = 8;

/** Going from one set to another between two lines or fields. */
export const SWITCH = 10;
/** What a further set must gain, beyond its rarity, for a repair to use it, and for a plain conversion to refuse. */
export const NEW_SET = { likely: 14, sure: 58 };
/** A stretch is doubtful this far over par; or over par and this far behind a rival; or this near another set of the file. */
export const DOUBT = {
  misfit: 40,
  rival: 14,
  tie: 3,
  /** Less over par than this is not looked into. */
  slack: 5,
};
/** In favour of a declared encoding. Templates declare Latin-1 whatever is then typed into them. */
export const DECLARED = { meant: 20, byHabit: 5 };
/** The model is surer of itself than it should be: its bits count for this share of their value. */
export const TRUST = 0.6;

/** The leads that make a verdict. */
export const CERTAIN_LEAD = 20;
export const LIKELY_LEAD = 6;
/** In favour of what jschardet names in a close call. */
export const SECOND_OPINION = 2;
/** Against another alphabet if no two bytes beyond ASCII are neighbours: once, and for each such byte value. */
export const LONE_LETTERS = { once: 5, each: 3 };
/** A shape that misreading gives and text seldom has, such as a sign inside a word. */
export const MISSHAPEN = 8;
/** In favour of an idiom of code or markup, which tells the code pages of EBCDIC apart. */
export const IDIOM = 5;
/** Against UTF-8 amid legacy text: for the file, for a line, and for a line that may be valid by chance. */
export const MIXING = { once: 6, line: 6, chance: 24 };
/** A malformed sequence in damaged UTF-8, and what comes off that if it is a character that lacks its end. */
export const DAMAGE = { fault: 20, loneLead: 10 };
/** Valid UTF-8 is doubted only if it has a letter as rare as this, and a legacy set reads this much better. */
export const CHANCE_UTF_8 = { rareLetter: 15, lead: 24 };

/** Against the encodings in which ASCII does not stand for itself, where there is no byte order mark. */
export const FORM = { utf16: 8, utf32: 12, bigEndian: 2, ebcdic: 14 };
/** Going from UTF-16 to another encoding within a file, or back. */
export const CHANGE_OF_FORM = 24;
/**
 * Bits a byte. Text in any language stays well under `sure`, and compressed data is over `none` in any reading. A key or
 * a password is poor text in any reading, so printable ASCII gives way only to one that is `good`.
 */
export const TEXT = { sure: 3.2, good: 5, none: 8.5 };
