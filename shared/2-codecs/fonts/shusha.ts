// Shusha: from SIL's Shusha.map and Padma. docs/encodings.md lists where they differ.
import { type Font, glyphTable } from './font';

export const SHUSHA: Font = {
  glyphs: glyphTable(
    // Vowels.
    'Aअ [इ šई ]उ }ऊ ?ऋ ;ऌ eए',
    // Consonants.
    'kक Kख =ङ Cछ Tट zठ Dड Zढ tत dद pप fफ rर Lळ hह Óख़ Ôफ़',
    // Half forms.
    '@क् #ख् gग् Gघ् cच् jज् Jझ् Hञ् Nण् %त् qथ् Qध् nन् Pप् Fफ् bब् Bभ् mम् yय् lल् vव् Sश् Xश् Ïश् Yष् sस् *ह्',
    // Ligatures.
    '>क्त Ëक्र xक्ष् &ज्ञ +ट्ट {ठ्ठ <त्त् ~त्र _द्द wद्ध Vद्य Wद्व Ùन्न Íफ्र Eश्र् (ह्य œह्र Éरु $रू Ìकृ Îफृ )हृ Ÿिज',
    // Signs.
    'aा iि Iी uु Uू Rृ oे Oै ^ॅ Üाे Ýाै Mं Ðँ :ः ,़ \\् /्र `्र -R',
    // Punctuation.
    `!ॐ |ऽ .। È। Ê, ¸, Á: Â; Æ? ²! Ñ! ¹- À/ Ò\\ ³( ´) ¤[ ¥] ¡{ £} Ã< ‹< Ä= Å> ›> ‰% ˜~ Ø^ "" '' ‘‘ ’’ ““ ”” –– ——`,
  ),
  alone: glyphTable(':: ,. --'),
};
