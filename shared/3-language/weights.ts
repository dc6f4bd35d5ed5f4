// The weights of the judge of encodings, in bits. bench/accuracy measures them.

/** A run of line drawing: its start, each change of character, and lines that do not meet or that cut into a word. */
export const FRAME = { start: 9, turn: 4, fault: 12 };
/** A run of half-width kana: its start, each kana, and one that cannot stand where it does. */
export const KANA = { start: 5, each: 6, fault: 8 };
/** A run of them, wherever it stands. */
export const NO_BREAK_SPACE = 10;
/** What real text stays under, for a word, an ASCII character and a byte beyond ASCII. */
export const PAR = { word: 4, ascii: 4.5, byte: 7 };
/** A language that no model has: for the text, and for each accent on words that are otherwise like some language's. */
export const UNKNOWN_LANGUAGE = { once: 10, accent: 4 };
/** Characters that make no words, as in a sample of letters: for the text, and on top of par for each byte. */
export const LIST = { once: 12, byte: 2 };
/** A character that parts the fields of a table, once for the file. */
export const DELIMITER = { usual: 6, other: 18 };
/** Punctuation that a Windows program put into text of another set, once for the file. */
export const STRAY_PUNCTUATION = 8;

/** Going from one set to another between two lines or fields. Saved recipes depend on it. */
export const SWITCH = 10;
/** What a further set must gain, beyond its rarity, for a repair to use it, and for a plain conversion to refuse. */
export const NEW_SET = { likely: 12, sure: 60 };
/** A stretch is doubtful this far over par; or over par and this far behind a rival; or this near another set of the file. */
export const DOUBT = { misfit: 40, rival: 20, tie: 3 };
/** In favour of a declared encoding. Templates declare Latin-1 whatever is then typed into them. */
export const DECLARED = { meant: 20, byHabit: 5 };
