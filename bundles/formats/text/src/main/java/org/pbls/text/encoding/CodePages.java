package org.pbls.text.encoding;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of some words. The library's detector needs running text, and knows neither Arabic nor any Latin
 * code page but the Western one. So each language is judged by how many of the words would be odd in it, and the detector
 * breaks ties.
 */
final class CodePages {
    /** What no language has: no character, a sign within a word, or a capital after a small letter. */
    private static final Pattern GARBLED = Pattern.compile(String.join(
            "|",
            "[\\p{Cc}\\p{Co}\\x{FFFD}\\x{2500}-\\x{259F}¤¦¨¯¸ˆ˜ˇ˘˙˛˝‡‰ƒ]",
            "\\p{L}[\\p{S}\\p{No}¡¿§¶†‚„“”‹›•&&[^\\p{ASCII}´]]\\p{L}",
            "\\p{L}[¹¼¾±÷¶¿¡]|\\p{L}{2}³|[¹³¼¾÷¬¶£¥]\\p{Ll}",
            "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{Ll}&&\\P{ASCII}]\\p{Lu}|\\p{L}[\\p{Lu}&&\\P{ASCII}]\\p{Ll}"));

    /** A letter that is not Latin beside one that is. */
    private static final String MIXED =
            "\\p{IsLatin}[\\p{L}\\p{M}&&\\P{IsLatin}]|[\\p{L}\\p{M}&&\\P{IsLatin}]\\p{IsLatin}";

    private static final String CYRILLIC =
            "^[ъыь]|[аеиоуыэюяъь][ъыь]|[бвгджзклмнпрстфхцчшщй]{5}|[бвгджзклмнпрстфхцчшщ]й|[ѓќѕ]";

    /** The larger languages of Western Europe are one here, as a department's names mix them. */
    private static final String WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœßšžªºµ";

    /** Where those languages do not put their letters, but others have theirs with the same bytes. */
    private static final String ODD_IN_WESTERN = String.join(
            "|",
            "[aáeéiíou]ø|.ø[aáéií]|pøe|^è[a-z]{2}|è[aáeíouk]|èi[^x]|..iè$|[iy]æ|æ$|iê[^n]|[ìù]\\p{L}|òk|î[^tlnmc]",
            "[b-df-hj-np-tv-z]ç[b-df-hj-np-tv-z]|ñ[^aeiouáéíóúü]|œ[^ui]|õ[^e]|[^aeioué]ë|û[^tlrn]|[ñõœ]$|[a-z]{3}[ºª]|[ºª][a-z]{2}|^[^aeiouy]*[šž][^aeiouy]");

    /** With at most one odd word in so many, the Western code page yields only to a language that has none. */
    private static final int TOLERANCE = 10;

    private record Language(String page, Predicate<String> odd) {
        /** A garbled word counts twice. */
        int oddnessOf(Collection<byte[]> words) {
            Charset charset = Charset.forName(page);
            return words.stream()
                    .map(word -> new String(word, charset))
                    .mapToInt(word -> GARBLED.matcher(word).find() ? 2 : odd.test(word) ? 1 : 0)
                    .sum();
        }
    }

    /** Of two that fit equally, the first is taken. */
    private static final List<Language> LANGUAGES = List.of(
            latin("windows-1252", WESTERN, ODD_IN_WESTERN),
            latin("windows-1250", "ąćęłńóśźż", "^[ąęń]|[ńćś][aeiou]"), // Polish
            latin("windows-1250", "áäčďéěíĺľňóôŕřšťúůýž", "^[ěůý]|ř[lnrs]|ý.*ý|[aeiouy]ý|[ŕě]$"), // Czech and Slovak
            latin("windows-1254", "âçğıİîöşûü", "^ğ|[^aâeıiouöü]ğ"), // Turkish
            latin("windows-1250", "áéíóöőúüű", ""), // Hungarian
            latin("windows-1250", "ăâîşţ", "ăo"), // Romanian
            latin("windows-1252", "áæðéíóöøúýþ", "^ð"), // Icelandic and Faroese
            latin("windows-1250", "čćđšž", ""), // Croatian and Slovene
            latin("windows-1252", "äõöüšž", ""), // Estonian
            latin("windows-1252", "çë", ""), // Albanian
            latin("windows-1257", "ąčęėįšųūž", "ų\\p{L}"), // Lithuanian
            latin("windows-1257", "āčēģīķļņšūž", ""), // Latvian
            script("windows-1251", CYRILLIC),
            script("windows-1253", "(?-i)ς\\p{L}|σ$|[ΐΰ]|[άέήίόύώ].*[άέήίόύώ]|^\\p{Lu}?[α-ωϊϋ]{5,}$"),
            script("windows-1255", "[ךםןףץ]\\p{L}|[כמנצ]$|[\\p{M}װ-ײ׀׃]"),
            script("windows-1256", "[\\p{IsLatin}&&\\P{ASCII}]|ة\\p{L}|^[ةىئؤء\\p{M}]|\\p{M}.*\\p{M}"),
            wide("x-windows-949", "EUC-KR", "\\p{IsHangul}"),
            wide("GBK", "GB2312", "\\p{IsHan}"),
            wide("windows-31j", "Shift_JIS", "\\p{IsHan}\\x{3041}-\\x{30FF}"),
            wide("x-windows-950", "Big5", "\\p{IsHan}"),
            script("x-windows-874", "^[\\p{M}ะาำ]|[เ-ไ]($|[^ก-ฮ])|[๐-๛ฃฅฦ]|[ะาำ]\\p{M}"),
            script("KOI8-R", CYRILLIC),
            script("IBM866", CYRILLIC),
            latin("x-MacRoman", WESTERN, ODD_IN_WESTERN),
            latin("IBM850", WESTERN, ODD_IN_WESTERN));

    private CodePages() {}

    /** Each word has a byte that is not ASCII. */
    static Charset guess(Collection<byte[]> words) {
        Language best = LANGUAGES.get(0);
        int least = best.oddnessOf(words);
        boolean passable = least * TOLERANCE <= words.size();
        if (least > 0) {
            String detected = detect(words);
            for (Language language : LANGUAGES) {
                int oddness = Charset.isSupported(language.page()) ? language.oddnessOf(words) : Integer.MAX_VALUE;
                boolean better = oddness < least || (oddness == least && breaksTie(detected, language, best));
                if (better && (oddness == 0 || !passable)) {
                    best = language;
                    least = oddness;
                }
            }
        }
        return Charset.forName(best.page());
    }

    /** The detector says Windows-1252 of any Latin text. */
    private static boolean breaksTie(String detected, Language language, Language best) {
        String western = LANGUAGES.get(0).page();
        return language.page().equalsIgnoreCase(detected)
                && !language.page().equals(western)
                && !best.page().equals(western);
    }

    /** Other letters are odd, and so are many of its own in a row. */
    private static Language latin(String page, String letters, String odd) {
        return new Language(
                page,
                finds("[\\p{L}&&[^a-z" + letters
                        + "]]|[\\p{L}&&\\P{ASCII}]{5}|^[^a-z]*(\\P{ASCII}(?<=\\p{L})){3}[^a-z]*$"
                        + (odd.isEmpty() ? "" : "|" + odd)));
    }

    private static Language script(String page, String odd) {
        return new Language(page, finds(MIXED + "|" + odd));
    }

    /** The older standard has the characters that are in common use. */
    private static Language wide(String page, String standard, String letters) {
        return new Language(
                page,
                finds("[\\p{L}\\p{S}&&[^\\p{ASCII}" + letters + "]]|[a-z]{2}\\P{ASCII}|\\P{ASCII}[a-z]{2}")
                        .or(word -> !Charset.forName(standard).newEncoder().canEncode(word)));
    }

    private static Predicate<String> finds(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .asPredicate();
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
