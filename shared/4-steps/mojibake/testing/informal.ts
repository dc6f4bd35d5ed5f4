// Short informal text, model-written. Every line is correct as it stands.

/** Lines whose bytes, in some encoding, look like another encoding's, or that look like no language at all. */
export const LOOKALIKES = String.raw`
«SUMO DE ROMÃ» e “CASACOS DE LÃ”
BOLO DE AVELÃ… esgotado
ATÉ AMANHÃ…
MINHA IRMÃ É LINDA
IRMÃ E MÃE
MAÇÃ VERDE
VOCÊ… NÃO ACREDITO
É… talvez
É’ vero
PERCHÉ? PERCHÉ NO!
CAFÉ? THÉ?
“JOSÉ” said the sign
NESCAFÉ® Gold
NESTLÉ™ and POKÉ™ balls
BEYONCÉ’S NEW ALBUM
the CAFÉ’s terrace
RENÉ—the one from Lyon—called
I can’t read any more Zoë…”
he said “try the soufflé”…
un café…» dit-il
Il a été « réglé » hier
Tu es déjà arrivé??
VIEL SPAß… UND GRUß“
so weiß“ sagte er
Gruß… Peter
der Fuß´ Abdruck
ich weiß¹ es nicht
Å være eller ikke være
PÅ “LAGER” NÅ…
HALLÅ… ÄR DU DÄR?
TVÅ•TRE•FYRA
HYVÄÄ PÄIVÄÄ…
KYLLÄ” hän sanoi
MITÄ?? EI
AQUÍ¡ YA
¿QUÉ¿ PASÓ…
SÍ… CLARO
MENÚ» del día
OLÉ¡¡¡
Ø½ inch pipe
3×½ cup, 2×¼ tsp
size 10×²
SVÄTÝ DEŇ, TÚŽBA, VÝŠKA
PROHLÍŽEČ a NÍŽE
MŮŽEŠ PŘIJÍT, TĚŽKÉ
ÚŽASNÉ! LÉŠŤ
KSIĘŻYC i MĘŻCZYZNA
RÓŻA, PÓŁ, WŁÓŻ, KSIĄŻĘ
ÇIĞ DÜŞTÜ, ÖĞÜT
ÞÚ ERT ÞAÐ…
Þórður og Guðrún
Hafþór Júlíus
Sigríður Ýr
Søren Ærø
François Lefèvre-Noël
Łukasz Żółć
Nguyễn Thị Hường
Dvořák, Antonín
Erdős Pál
Şükrü Çağlayan
Jānis Bērziņš
Seán Ó Súilleabháin
Mötley Crüe & Hüsker Dü
Björk Guðmundsdóttir
l’été, d’être, qu’à l’école
C’est l’île d’Ô
un’università, dell’è
–él dijo– y —ésta no
“über” und “Ärger”
wait…é isso
НІ
ЦІЛІ
СІРІ
ВІН І ВОНА
Ві, Ні, Ті, Рі
Её нет, Всё
«Я» и «ОН»
ДА… НЕТ…
сам себе цел
раб, шар, уже
ОК
МиБ, кГц, мВт
ВКонтакте и ЮMoney
ΝΑΙ… ΟΧΙ»
ΓΆΤΑ
¯\_(ツ)_/¯
(╯°□°）╯︵ ┻━┻
┬─┬ノ( º _ ºノ)
┬┴┬┴┤(･_├┬┴┬┴
( ͡° ͜ʖ ͡°)
(´・ω・｀)
ヽ(´ー｀)ノ
(ノಠ益ಠ)ノ彡┻━┻
(ﾉ◕ヮ◕)ﾉ*:･ﾟ✧
ｷﾀ━━━(ﾟ∀ﾟ)━━━!!
(ง'̀-'́)ง
ʕ•ᴥ•ʔ
(¬‿¬)
(¬_¬) ¬¬ ¬°¬
ò_ó Ò_Ó Ô_ô õ.õ
(Ó﹏Ò) (ÒДÓ)
Ù´Ú
(ÔÔ) ÕÕ
٩(◕‿◕)۶
ლ(´ڡ´ლ)
щ(ﾟДﾟщ)
(づ｡◕‿‿◕｡)づ
╭∩╮(︶︿︶)╭∩╮
¸¸.•*¨*•♫♪
°º¤ø,¸¸,ø¤º°´°º¤ø
×º°”˜´”°º× hello ×º°”˜´”°º×
«-(¯´v´¯)-« love »-(¯´v´¯)-»
Ðå®k Ängel
ßåÐ ßØ¥
•´¯´•» ÇØØL «•´¯´•
ｗｗｗ草ｗｗｗ
ﾃｽﾄ ﾃﾞｰﾀ ﾅｶﾑﾗ ﾀﾛｳ
ﾊｧ? ﾏｼﾞ?
├── src
│   └── main.ts
┌──┬──┐
├──┼──┤
╔═╦═╗ ╠═╬═╣ ╚═╩═╝
├┤ ┼┐ ─┤
│été│où│
│Имя│Дата│
█▓▒░ loading ░▒▓█
▄▀▄▀▄ ▐▌
√π ≈ 1.77
∆µ = 3 Ω, √∑x²
a ≈± b, x ≠ ∞
±5 °C, 10 µm, ½ × ¼
§§ 12–14, ¶ 3
€5 £4 ¥600 ¢99
©® ™ № 7
Ω≈ç√∫
naïve coöperation résumé
so tired 😂😂😂
good morning ☀️☕ have a nice day ❤️
👨‍👩‍👧 family trip 🇫🇷
omg é isso 🙏🏽
It’s “fine” — really…
魑魅魍魎
薔薇と檸檬と憂鬱
髙橋さんと山﨑さん
饕餮 耄耋 龃龉
鑫淼 璐瑶 婧琪
茅台
谢谢
小鹿
录
陆楼
路
眉毛
Model 3路
潮汐
灣仔 銅鑼灣
吃饭了吗?
ㅋㅋㅋ 대박 ㅠㅠ
똠방각하
창 채 처
555 ขอบคุณนะ เธอ
เธอเท่มาก
שלום ×3
ههههه ط§
the letters Ã and ã, Â and â
A T E N Ç Ã O
Find Â on the map
KESÄ–SYKSY
NON È…
(1/2)! = √π/2
y ≈∞, √∂x
5 Å² area, Ø±0.1
├┤x┼┐x┼┐x
╔╗╔╗ ║╚╝║
ñññ
дд:чч:мм:сс
from Australië…”
cadê VOCÊ´´
QUALITÉ´ ok
HYVÄÄ${'\xa0'}YÖTÄ${'\xa0'}KAIKILLE
hmm (¬ò )
ok (Ø´) lol
É… É… É… É…
BLUETOOTH PÅ™
AVELÃ… IRMÃ… LÃ… AMANHÃ…
„Priorità“
«ÞAÐ ERU»
„RATĂ“
„GẮN CỜ CHO ẢNH ĐÃ“
«KLÁVESOVÁ SKRATKA NA PREPNUTIE»
¡ÆNDRING!
ANDRÉ´s book
¡hårdvara!
¤¤¤¤ SALE ¤¤¤¤
¸.·´¯·.¸¸.·´¯·.¸
ööö ääh
ˈθɪŋk ðæt ʃiː
æøå ÆØÅ
äöüß ÄÖÜ
àâçéèêëîïôûùüÿ
áéíóú ñ ¿¡
`
  .trim()
  .split('\n');

/** Lines that are garbled in tests, mostly with a single character to go by. */
export const POSTS = String.raw`
I don’t think so
it’s 5 o’clock somewhere
He said “no” and left
wait for it…
pages 10–12
that was close — too close
only £5 today
it costs 20€
25°C and sunny
© 2020 Example Ltd
Widget™ is here
Acme® tools
add ½ cup of milk
a 3×4 grid
• first item
see § 4
10 µg per day
area in m²
error ±2
meet me at the café
my fiancée says hi
a naïve approach
jalapeño poppers
piña colada
São Paulo
Zürich HB
Malmö FF
Tromsø
Århus
Île-de-France
Émile
Óscar
Ángel
Straße
Beyoncé
Pokémon
José
Zoë
Björk
Łódź
Dvořák
Škoda
Erdoğan
İstanbul
Timișoara
Nguyễn
Tōkyō
Hawaiʻi
CAFÉ
MÜLLER
ESPAÑA
NÃO
voilà
à la carte
é
così è
¿qué?
love you ❤
love you ❤️
so funny 😂
😂😂😂
👍
nice 👍🏽 job
party 🎉 time 🥳
go 🇧🇷 go
★★★★☆
done ✔
next → page
♪ la la la ♪
x ≥ 5
π is about 3
¯\_(ツ)_/¯
(╯°□°）╯︵ ┻━┻
( ͡° ͜ʖ ͡°)
(´・ω・｀)
ಠ_ಠ
ʕ•ᴥ•ʔ
(ง'̀-'́)ง
(◕‿◕✿)
𝓱𝓮𝓵𝓵𝓸 there
Да
привет)))
я
ну и ладно
Γεια
שלום
مرحبا
नमस्ते
สวัสดี
東京
の
ありがとう
你好
안녕
ㅋㅋㅋ
Más o menos
BRAND® STORE
next ▪ item
VLC가 파일을 열 수 없습니다
strategyName=百度
`
  .trim()
  .split('\n');
