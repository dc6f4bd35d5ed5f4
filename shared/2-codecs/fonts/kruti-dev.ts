// Kruti Dev 010: the glyphs on which two of SIL's KrutiDev010.map, LTRC's kru2uni and Padma agree.
// docs/encodings.md lists where they differ.
import { type Font, glyphTable } from './font';

export const KRUTI_DEV: Font = {
  glyphs: glyphTable(
    // Vowels.
    'vअ bइ Ãई mउ Åऊ _ऋ ,ए',
    // Consonants.
    'dक xग Äघ ³ङ pच Nछ tज >झ ¥ञ ´ञ Vट Bठ Mड <ढ rत nद uन iप Qफ cब Òभ \u0090भ eम ;य jर yल Gळ oव lस gह',
    // Half forms. A word processor turns the two that sit on quotation marks into curly ones.
    'Dक् [ख् Xग् ?घ् Pच् Tज् Öझ् ÷झ् .ण् Rत् Fथ् /ध् Ëध् èध् Uन् Iप् ¶फ् Cब् Hभ् Eम् ¸य् Yल् Oव् Üश् Lस् ºह्',
    `'श् “श् ”श् "ष् ‘ष् ’ष्`,
    // Ligatures.
    'ôक्क äक्त Øक्र £ख्र {क्ष् Kज्ञ Íट्ट êट्ट Îट्ठ ëट्ठ ðठ्ठ Ïड्ड ìड्ड Ôड्ढ ïड्ढ Ùत्त् Ÿत्त् =त्र «त्र् Ìद्द íद्द )द्ध |द्य æद्र }द्व',
    '˜द्भ öद्भ éन्न ™न्न् Áप्र çप्र Ýफ्र Jश्र àह्न ãह्म áह्य #रु :रू –दृ —कृ Ñकृ âहृ',
    // Signs.
    'kा fि hी qु wू `ृ sे ¢े Sै ¨ाे ®ाे ©ाै Wॅ ‚ाॅ aं ¡ँ %ः +़ ~् z्र ª्र Ó्य î्य ZR ±Rं ÆिR Çिं ÉिRं Èीं ÊीR',
    // Digits and punctuation.
    'ƒ१ „२ …३ †४ ‡५ ˆ६ ‰७ Š८ ‹९ å॰ Œ॰ ·ऽ A। -. ], (; \\? &- @/ ¾= ¼( ½) $+ »÷ ¿{ ø{ À} ^‘ *’ Þ” ß” !!',
  ),
  alone: glyphTable('%: å० Œ०'),
};
