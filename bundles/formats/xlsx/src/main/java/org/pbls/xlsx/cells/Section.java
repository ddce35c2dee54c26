package org.pbls.xlsx.cells;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of the parts of a number format that semicolons separate, as its tokens. */
final class Section {
    /**
     * A code, or text that is shown as it is.
     *
     * @param code the code in lower case, and empty for such text
     */
    record Token(String code, String text) {
        boolean isDigit() {
            return code.equals("0") || code.equals("#") || code.equals("?");
        }
    }

    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"(?<quoted>[^\"]*)\"?|\\\\(?<escaped>.)|[_*].|\\[(?!(?:h+|m+|s+)])(?<tag>[^]]*)]"
                    + "|(?<code>general|am/pm|a/p|上午/下午|\\[\\w+]|e[+-]|y+|m+|d+|h+|s+|a{3,4}|.)");
    private static final Pattern CONDITION = Pattern.compile("([<>=]{1,2}) *(-?\\d+(?:\\.\\d+)?)");

    /** A currency's sign, and a locale as a name or as a number of Windows, whose last two digits give the language. */
    private static final Pattern LOCALE =
            Pattern.compile("(?is)\\$([^-]*)(?:-(?:\\p{XDigit}*(\\p{XDigit}{2})|([a-z]{2,3})-[^,]*|[^,]*)(?:,.*)?)?");

    /** By those two digits. */
    private static final List<String> LANGUAGES = List.of(
            "en", "ar", "bg", "ca", "zh", "cs", "da", "de", "el", "en", "es", "fi", "fr", "he", "hu", "is", "it", "ja",
            "ko", "nl", "no", "pl", "pt", "rm", "ro", "ru", "hr", "sk", "sq", "sv", "th", "tr", "ur", "id", "uk", "be",
            "sl", "et", "lv", "lt", "tg", "fa", "vi");

    final List<Token> tokens = new ArrayList<>();
    Locale locale = Locale.ENGLISH;

    private @Nullable Predicate<BigDecimal> condition;

    private Section() {}

    static List<Section> allOf(String format) {
        List<Section> sections = new ArrayList<>(List.of(new Section()));
        for (Matcher token = TOKEN.matcher(format); token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(new Section());
            } else {
                sections.get(sections.size() - 1).add(token);
            }
        }
        return sections;
    }

    Optional<Predicate<BigDecimal>> condition() {
        return Optional.ofNullable(condition);
    }

    boolean has(String code) {
        return tokens.stream().anyMatch(token -> token.code().equals(code));
    }

    /** Padding and colours are left out. */
    private void add(Matcher token) {
        if (token.group("code") != null) {
            tokens.add(new Token(token.group().toLowerCase(Locale.ROOT), token.group()));
        } else if (token.group("quoted") != null) {
            tokens.add(new Token("", token.group("quoted")));
        } else if (token.group("escaped") != null) {
            tokens.add(new Token("", token.group("escaped")));
        } else if (token.group("tag") != null) {
            addTag(token.group("tag"));
        }
    }

    private void addTag(String tag) {
        Matcher test = CONDITION.matcher(tag);
        Matcher place = LOCALE.matcher(tag);
        if (test.matches()) {
            String signs = test.group(1);
            BigDecimal bound = new BigDecimal(test.group(2));
            condition = number ->
                    signs.indexOf("<=>".charAt(1 + number.subtract(bound).signum())) >= 0;
        } else if (place.matches()) {
            tokens.add(new Token("", place.group(1)));
            if (place.group(2) != null) {
                int language = Integer.parseInt(place.group(2), 16);
                locale = Locale.forLanguageTag(LANGUAGES.get(language < LANGUAGES.size() ? language : 0));
            } else if (place.group(3) != null) {
                locale = Locale.forLanguageTag(place.group(3));
            }
        }
    }
}
