import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`açıklama ad adım amaç analiz an araştırma ay ayrıntı bakım başlangıç belge bilgi bölüm cevap
    çalışma çözüm dakika değer değişiklik deneyim dönem durum dünya düzey ek etken etki fark fikir gerek giriş grup
    gün hafta hal içerik ihtiyaç ilke insan kategori kavram kelime kez kısım kişi konu koşul kullanım kural liste
    madde makale metin miktar neden nokta not numara olanak oran öğe örnek özellik özet parça proje rol saat sayfa
    sayı sebep seçenek seçim sıra son sonuç soru sorun süre sürüm şekil şey tablo tanım taraf tür yardım yer yıl
    yol yöntem zaman`),
  modifiers:
    words(`ana aşağıdaki ayrı basit belirli benzer büyük çeşitli doğru düşük eski farklı geçerli genel
    gerekli ikinci ilgili ilk istenen iyi kısa küçük mevcut normal olası önceki önemli özel seçili sonraki tam tek
    temel uygun üçüncü yeni yukarıdaki yüksek`),
  ending: /(?:l[ae]r)?(?:s?[ıiuü])?(?:n?[dt][ae]n?|n?[ıiuü]n|[ny]?[aeıiuü]|y?l[ae])?$/,
};
