package org.pbls.text.encoding;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of some words. The library's detector needs running text, and knows neither Arabic nor any Latin
 * code page but the Western one. So each code page is judged by how many of the words it makes odd, and the detector
 * breaks ties.
 */
final class CodePages {
    /** What any language finds odd: no character, a sign within a word, a capital after a small letter, or two scripts. */
    private static final Pattern GARBLED = Pattern.compile("[\\p{Cc}\\p{Co}\\x{FFFD}\\x{2500}-\\x{259F}¤¦¨¯¸ˆ˜ˇ˘˙˛˝‡‰ƒ]"
            + "|[\\p{S}\\p{No}¡¿§¶†‚„‹›•&&[^\\p{ASCII}´°®™€²№]]\\p{L}(?<=\\p{L}..)|\\p{L}[¹³¼½¾±÷¶¿¡]|[¹³¼½¾÷¬¶£¥©®]\\p{Ll}"
            + "|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{Ll}&&\\P{ASCII}]\\p{Lu}");

    /** A letter that is not Latin beside one that is. */
    private static final String MIXED =
            "\\p{IsLatin}[\\p{L}\\p{M}&&\\P{IsLatin}]|[\\p{L}\\p{M}&&\\P{IsLatin}]\\p{IsLatin}";

    /** Latin words have plain letters too. */
    private static final String ALL_ACCENTED = "[\\p{L}&&\\P{ASCII}]{5}|^[\\p{L}&&\\P{ASCII}]{3,}$";

    private static final String CYRILLIC =
            MIXED + "|(?iu:^[ъыь]|[аеиоуыэюяъь][ъыь]|[бвгджзклмнпрстфхцчшщй]{5}" + "|[бвгджзклмнпрстфхцчшщ]й|[ѓќѕ])";

    /** Words in which the Western code page may be odd and still be kept: one in so many. */
    private static final int TOLERANCE = 10;

    private record Page(String name, Predicate<String> odd) {
        Page(String name, String odd) {
            this(name, Pattern.compile(odd).asPredicate());
        }

        long oddAmong(Collection<byte[]> words) {
            Charset charset = Charset.forName(name);
            return words.stream()
                    .map(word -> new String(word, charset))
                    .filter(word -> GARBLED.matcher(word).find() || odd.test(word))
                    .count();
        }
    }

    /** The likelier come first. Each has what is odd in the languages that are written in it. */
    private static final List<Page> PAGES = List.of(
            new Page(
                    "windows-1252",
                    ALL_ACCENTED + "|[\\p{L}&&\\P{ASCII}]{4}|(?iu:ø[aáeéií]|[aáeéiíou]ø|^è[a-z]{2}|è[aáeiíou]\\p{L}"
                            + "|[^aeiouàèòùáéíóú\\P{L}]ì\\p{L}|i[æê]|æ$|ñ[^aeiouáéíóúü\\P{L}]|\\p{L}þ|^ý|ý\\p{L}*ý"
                            + "|^[^áéíóúæ]*[ýþ][^áéíóúæ]*$|^[^áéíóúæ]*ð(?!ur|r|in|v|j)[^áéíóúæ]*$|œ[^ui]|õ[^e]|õ$"
                            + "|ã[^oes]|[^l]ë$|û[^tlrn]|[a-z]º[a-z]|^ª[a-z])"),
            new Page(
                    "windows-1250",
                    ALL_ACCENTED + "|(?iu:[ŕĺ]|^[ęąńěů]|ń[aeiouáéíóú]|[^aeiouyó\\P{L}]ć[^\\P{L}i]|ăo|őe|ç[ăő]"
                            + "|[^aeiouyáéíóúýěůbcdfhkmptvzš\\P{L}]ř|ř[^aeiouáéíůkžmč\\P{L}]|ę[sm]$|^[^áéíóúěčřšž]*ý\\p{L}*ý"
                            + "|[öüçâţđ].*ý|ý.*[öüçţđ])"),
            new Page("windows-1254", ALL_ACCENTED + "|(?iu:[àáãäåæèéêëìíïñòóôõøùúÿœšß]|^ğ|[^aeıioöuüâİ\\P{L}]ğ)"),
            new Page("windows-1257", ALL_ACCENTED + "|(?iu:[ćłńśźżóøæå]|ų\\p{L}|^[ąęų]|[āēī].*[ėįąę]|[ėįąę].*[āēī])"),
            new Page("windows-1251", CYRILLIC),
            new Page("windows-1253", MIXED + "|ς\\p{L}|σ$|[ΐΰ]|[άέήίόύώ].*[άέήίόύώ]|^\\p{Lu}?[α-ωϊϋ]{5,}$"),
            new Page("windows-1255", MIXED + "|[ךםןףץ]\\p{L}|[כמנצ]$|[\\p{M}װ-ײ׀׃]"),
            new Page("windows-1256", MIXED + "|[\\p{IsLatin}&&\\P{ASCII}]|ة\\p{L}|^[ةىئؤء\\p{M}]|\\p{M}.*\\p{M}"),
            new Page("x-windows-949", "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|" + MIXED),
            new Page("windows-31j", "[\\x{FF61}-\\x{FF9F}]|" + MIXED),
            new Page("GBK", MIXED),
            new Page("x-windows-950", MIXED),
            new Page("x-windows-874", MIXED + "|^[\\p{M}ะาำ]|[เ-ไ]($|[^ก-ฮ])|[๐-๛ฃฅฦ]|[ะาำ]\\p{M}"),
            new Page("KOI8-R", CYRILLIC),
            new Page("IBM866", CYRILLIC),
            new Page(
                    "x-MacRoman",
                    ALL_ACCENTED + "|[^\\p{ASCII}\\p{IsLatin}]|[ÿŸıªº]|^[\\p{Lu}&&[^ÁÅÄÉÖÜØÇÓÍÚ\\p{ASCII}]]"),
            new Page(
                    "IBM850", ALL_ACCENTED + "|[^\\p{ASCII}\\p{IsLatin}]|[ÿıªº]|^[\\p{Lu}&&[^ÁÅÄÉÖÜØÇÓÍÚ\\p{ASCII}]]"));

    private CodePages() {}

    /** Each word has a byte that is not ASCII. */
    static Charset guess(Collection<byte[]> words) {
        Page western = PAGES.get(0);
        if (western.oddAmong(words) * TOLERANCE <= words.size()) {
            return Charset.forName(western.name());
        }
        String detected = detect(words);
        List<Page> pages = new ArrayList<>(PAGES);
        pages.removeIf(page -> !Charset.isSupported(page.name()));
        Page best = pages.stream()
                .min(Comparator.<Page>comparingLong(page -> page.oddAmong(words))
                        .thenComparing(page -> !page.name().equalsIgnoreCase(detected)))
                .orElse(western);
        return Charset.forName(best.name());
    }

    /** Returns the name here of what the detector finds, as Windows extends the standards that it knows. */
    private static String detect(Collection<byte[]> words) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte[] word : words) {
            text.writeBytes(word);
            text.write(' ');
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(text.toByteArray());
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "");
        return switch (name) {
            case "EUC-KR" -> "x-windows-949";
            case "SHIFT_JIS" -> "windows-31j";
            case "GB18030" -> "GBK";
            case "BIG5" -> "x-windows-950";
            case "TIS620", "TIS-620" -> "x-windows-874";
            case "ISO-8859-7" -> "windows-1253";
            case "ISO-8859-8" -> "windows-1255";
            default -> name;
        };
    }
}
