/** What text in one language looks like, as far as telling code pages apart needs. */
export interface WritingSystem {
  encodings: string[];
  /** Its letters beyond ASCII, in lower case, commonest first. */
  letters: string;
  /** For the Latin script: a to z, commonest first. */
  asciiLetters?: string;
  /** Some of its commonest words that are plain ASCII. */
  words?: string;
  /** For scripts with thousands of characters: the ordinary ones, beyond `letters`. */
  repertoire?: RegExp;
}

const WESTERN = ['windows-1252', 'iso-8859-15', 'macintosh', 'cp850'];
const CENTRAL = ['iso-8859-2', 'windows-1250'];
const CYRILLIC = ['windows-1251', 'koi8-u', 'ibm866'];
const BALTIC = ['windows-1257'];

export const WRITING_SYSTEMS: Record<string, WritingSystem> = {
  english: {
    encodings: WESTERN,
    letters: 'éüöèïçñáíóäàêôãëúøåâæœß',
    asciiLetters: 'etaoinsrhldcumfpgwybvkxjqz',
    words: 'the of and to is that with for are by was',
  },
  french: {
    encodings: WESTERN,
    letters: 'éèàêçôîûùâœïë',
    asciiLetters: 'esaitnrulodcpmvqfgbhxjyzkw',
    words: 'de la le les des et un une du est pour dans en pas',
  },
  german: {
    encodings: WESTERN,
    letters: 'üäößé',
    asciiLetters: 'enirstahdulgcmobfwkzpvjyxq',
    words: 'der die das und ist nicht von mit den ein eine zu',
  },
  spanish: {
    encodings: WESTERN,
    letters: 'óáíéñúü',
    asciiLetters: 'eaosnrildctumpbgvyqhfzjxkw',
    words: 'de la el que en los las del se por una con y',
  },
  portuguese: {
    encodings: WESTERN,
    letters: 'ãçéáíóõêúâàô',
    asciiLetters: 'aeosridnmtcuplvgfbhqzjxkwy',
    words: 'de o a que do da em um uma para com os e',
  },
  italian: {
    encodings: WESTERN,
    letters: 'èàùòéì',
    asciiLetters: 'eaionltrscdupmvgfhbzqkwxyj',
    words: 'di il la che non per un una del della e',
  },
  catalan: {
    encodings: WESTERN,
    letters: 'óéàíèòúçïü',
    asciiLetters: 'easirntlocdumpvgbfqxhjzykw',
    words: 'de el la que els les per amb un i',
  },
  dutch: {
    encodings: WESTERN,
    letters: 'ëéïèöóü',
    asciiLetters: 'enatirodslgvhkmubpwjczfxyq',
    words: 'de het een van en is niet voor op te',
  },
  danish: {
    encodings: WESTERN,
    letters: 'åøæé',
    asciiLetters: 'ernitdaslogkmfvubphjycwzxq',
    words: 'og er til ikke af av en det som for med',
  },
  swedish: {
    encodings: WESTERN,
    letters: 'äöåé',
    asciiLetters: 'eantrsilodkmgvuhfpbcyjxwzq',
    words: 'och att inte som en av ja on ei',
  },
  icelandic: {
    encodings: WESTERN,
    letters: 'ðáíóþæúöéý',
    asciiLetters: 'arnistuelgmkfhvodjbypxcwzq',
    words: 'og er ekki til sem',
  },
  czech: {
    encodings: CENTRAL,
    letters: 'íáéěýžčřšůúňťďó',
    asciiLetters: 'oenatvsilkrdpumzjcybhgfxwq',
    words: 'a se na je v pro z do nebo s k',
  },
  slovak: {
    encodings: CENTRAL,
    letters: 'áíýčžúéšťľóňôäďĺŕ',
    asciiLetters: 'oaenirvtskldmpucjzhbygfxwq',
    words: 'a sa na je v pre z do nie s',
  },
  polish: {
    encodings: CENTRAL,
    letters: 'łęążóśćńź',
    asciiLetters: 'aieoznrwsyctkdpmujlbghfvxq',
    words: 'w nie i z na do jest dla lub o od',
  },
  hungarian: {
    encodings: CENTRAL,
    letters: 'éáöóíőüúű',
    asciiLetters: 'eatlnskzorigmbdvyhjfupcxwq',
    words: 'a az nem egy hogy van meg vagy',
  },
  croatian: {
    encodings: CENTRAL,
    letters: 'čšžćđ',
    asciiLetters: 'aieonrjstukvldmpzgbchfwyxq',
    words: 'je i u za se na ne in v ni da',
  },
  romanian: {
    encodings: CENTRAL,
    letters: 'ăţşîâ',
    asciiLetters: 'eiartnulcosdpmfvbgzhjxkywq',
    words: 'de la nu cu este pentru un o din se',
  },
  turkish: {
    encodings: ['windows-1254'],
    letters: 'ıüşçğöİâ',
    asciiLetters: 'aeinrlkdmytsubozgchpvfjwxq',
    words: 'bir ve bu ile veya olarak',
  },
  lithuanian: {
    encodings: BALTIC,
    letters: 'ėšųžįąūčę',
    asciiLetters: 'iasterunokmlpvdjgybzcfhxwq',
    words: 'ir yra su kad arba',
  },
  latvian: {
    encodings: BALTIC,
    letters: 'āēīšūņļžķģč',
    asciiLetters: 'aistreunkomlpdvjzbgcfhxywq',
    words: 'un ir ar no uz nav',
  },
  estonian: {
    encodings: [...BALTIC, 'windows-1252'],
    letters: 'äõüöšž',
    asciiLetters: 'aeistlunkomdrvgpjhbfczwyxq',
    words: 'ja on ei kui',
  },
  russian: { encodings: CYRILLIC, letters: 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё' },
  ukrainian: { encodings: CYRILLIC, letters: 'оанівитерскдлумпязьбгчхйцюжєїшщфґ' },
  bulgarian: { encodings: CYRILLIC, letters: 'аеоинтрсвлкдпмзъяугбчцжщйфшхюь' },
  serbian: { encodings: ['windows-1251'], letters: 'аиоенрстјудвкмлпзгбшчцћњжљхђфџќѓѕ' },
  greek: { encodings: ['windows-1253', 'iso-8859-7'], letters: 'αοτεινρσπκμςηυλίόάέδγήωύχθώφβξζψϊ' },
  hebrew: { encodings: ['windows-1255'], letters: 'יוהלארתמבשנעםדקחפכןגצסטזךףץ' },
  arabic: { encodings: ['windows-1256'], letters: 'اليمونرتبةعدفهسكقأحجصطشخإىضزذثغءئظآؤپگکچژ' },
  thai: {
    encodings: ['windows-874'],
    letters: 'านร่อกเง้มัยีลวดทิสตะปบคหแไพขจใืช็ุู์ำโึผถณซธศษญภฟฐฉๆฝฤฮฎฏฒ๊๋',
  },
  japanese: {
    encodings: ['shift_jis', 'euc-jp'],
    letters: 'のにはをたがでてとしすまるいなれかっらもりうこくさきあんせよーンスルトイクラリッ',
    repertoire: /[\u3041-\u30ff\u4e00-\u9fff\u3005]/,
  },
  simplifiedChinese: {
    encodings: ['gb18030'],
    letters:
      '的一是不了在有人这中大为上个国我以要他时来用们生到作地于出就分对成会可主发年动同工也能下过子说产种面而方后多定行学法所文和',
    repertoire: /[\u4e00-\u9fff]/,
  },
  traditionalChinese: {
    encodings: ['big5'],
    letters:
      '的一是不了在有人這中大為上個國我以要他時來用們生到作地於出就分對成會可主發年動同工也能下過子說產種面而方後多定行學法所文和',
    repertoire: /[\u4e00-\u9fff]/,
  },
  korean: {
    encodings: ['euc-kr'],
    letters: '이다는의에을가하고지를로기사서은한도리자니수대시있인어정일나으해스습합',
    repertoire: /[\uac00-\ud7a3]/,
  },
};
