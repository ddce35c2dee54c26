package org.pbls.reports;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns any text into ASCII that pdflatex sets with no package, and knows how wide it will be at most. */
final class LatexText {
    /**
     * A character with its accents.
     *
     * @param code its LaTeX
     * @param width in em, no less than in Computer Modern
     * @param breaks whether a line had best end after it
     */
    record Glyph(String code, double width, boolean breaks) {
        boolean space() {
            return code.equals(" ");
        }
    }

    private static final double BOLD = 1.2;
    private static final double SYMBOL = 0.85;
    private static final Pattern CHARACTER = Pattern.compile("(?s).\\p{M}*");

    private static final Map<Integer, String> ACCENTS = table(
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327",
            "` ' ^ ~ = u . \" r H v d c",
            "\\%s");

    private static final Map<Integer, String> MATH_ACCENTS = table("\u0301\u0308", "acute ddot", "\\%s");

    /** In Latin letters, as pdflatex has no Cyrillic of its own. Those that are missing here decompose into these. */
    private static final Map<Integer, String> CYRILLIC = table(
            "абвгдежзиклмнопрстуфхцчшщъыьэюяієґђјљњћџ",
            "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch '' y ' eh yu ya i ye g dj j lj nj c dzh",
            "%s");

    private static final Map<Integer, String> SYMBOLS = symbols();

    private LatexText() {}

    static List<Glyph> of(Cell cell) {
        List<Glyph> glyphs = new ArrayList<>();
        CHARACTER
                .matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFC))
                .results()
                .map(MatchResult::group)
                .forEach(character -> add(character, cell.number(), glyphs));
        double scale = cell.strong() ? BOLD : 1;
        return glyphs.stream()
                .map(glyph -> new Glyph(glyph.code(), glyph.width() * scale, glyph.breaks()))
                .toList();
    }

    static double width(List<Glyph> glyphs) {
        return glyphs.stream().mapToDouble(Glyph::width).sum();
    }

    private static void add(String character, boolean number, List<Glyph> glyphs) {
        int[] parts = Normalizer.normalize(character, Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        int base = parts[0];
        String latin = CYRILLIC.get(Character.toLowerCase(base));
        String code;
        double width;
        if (base == '-' && number) {
            code = "$-$";
            width = SYMBOL;
        } else if (SYMBOLS.containsKey(base)) {
            code = SYMBOLS.get(base);
            width = widthOf(base);
        } else if (latin != null) {
            code = Character.isUpperCase(base) ? Character.toUpperCase(latin.charAt(0)) + latin.substring(1) : latin;
            width = code.chars().mapToDouble(LatexText::widthOf).sum();
        } else {
            code = base >= ' ' && base <= '~' ? Character.toString(base) : "";
            width = widthOf(base);
        }
        if (parts.length > 1) {
            // TeX's accents do not stack.
            code = parts.length == 2 && Character.isLetter(base) && !code.isEmpty() ? accented(code, parts[1]) : "";
            width = Math.max(width, 0.5);
        }
        if (code.isEmpty()) {
            character.codePoints().forEach(c -> glyphs.add(spelledOut(c)));
        } else {
            glyphs.add(
                    latin == null
                            ? new Glyph(code, width, " -_/,;".indexOf(base) >= 0)
                            : new Glyph("{\\slshape " + code + "}", width, false));
        }
    }

    /** Returns an empty text if TeX has no such accent. */
    private static String accented(String letter, int mark) {
        if (letter.startsWith("$")) {
            String accent = MATH_ACCENTS.get(mark);
            return accent == null ? "" : "$" + accent + "{" + letter.replace("$", "") + "}$";
        }
        String accent = ACCENTS.get(mark);
        boolean dotless = mark < '\u0323' && letter.matches("[ij]");
        return accent == null ? "" : accent + "{" + (dotless ? "\\" : "") + letter.replace("{}", "") + "}";
    }

    private static Glyph spelledOut(int codePoint) {
        String text = String.format(Locale.ROOT, "[U+%04X]", codePoint);
        return new Glyph(
                "{" + text + "}", text.chars().mapToDouble(LatexText::widthOf).sum(), true);
    }

    private static double widthOf(int c) {
        if ("il.,:;!|[]".indexOf(c) >= 0) {
            return 0.3;
        } else if (" fjrstI()-_".indexOf(c) >= 0) {
            // Tables are set with \frenchspacing, so all spaces are alike.
            return c == ' ' ? 0.34 : 0.4;
        } else if ("0123456789acegz*/".indexOf(c) >= 0) {
            return 0.5;
        } else if ("MWΜÆŒ—…→←∞".indexOf(c) >= 0) {
            return c == '…' ? 1.35 : 1.03;
        }
        return c >= 'a' && c <= 'z' && c != 'm' && c != 'w' ? 0.56 : c >= 'A' && c <= 'Z' ? 0.79 : SYMBOL;
    }

    private static Map<Integer, String> symbols() {
        Map<Integer, String> symbols = new HashMap<>();
        symbols.putAll(table("&%$#_{}", "& % $ # _ { }", "\\%s"));
        // At the start of a row, these would be taken for arguments of the line break or rule before it.
        symbols.putAll(table("[*(", "[ * (", "{%s}"));
        symbols.putAll(table("-\"\u00A0–—‘’“”", "-{} \\texttt{\\char34} ~ --{} ---{} `{} '{} ``{} ''{}", "%s"));
        symbols.putAll(table(
                "\\~^<>|…",
                "textbackslash textasciitilde textasciicircum textless textgreater textbar dots",
                "\\%s{}"));
        // The upright ones are in a font that many installations have only as a bitmap.
        symbols.putAll(table("'`", "'{} \\`{}", "%s"));
        symbols.putAll(table("ßæÆœŒøØłŁı", "ss ae AE oe OE o O l L i", "\\%s{}"));
        symbols.putAll(table(
                "αβγδεζηθικλμµνξπρςστυφχψωϵϑϕΓΔΘΛΞΠΣΥΦΨΩ",
                "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho varsigma sigma tau"
                        + " upsilon varphi chi psi omega epsilon vartheta phi Gamma Delta Theta Lambda Xi Pi Sigma Upsilon"
                        + " Phi Psi Omega",
                "$\\%s$"));
        symbols.putAll(table("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "A B E Z H I K M N O P T X o", "%s"));
        symbols.putAll(table("×±·≤≥≈→←∞", "times pm cdot leq geq approx rightarrow leftarrow infty", "$\\%s$"));
        symbols.putAll(table("−°¹²³₀₁₂₃", "- ^\\circ ^1 ^2 ^3 _0 _1 _2 _3", "$%s$"));
        return Map.copyOf(symbols);
    }

    private static Map<Integer, String> table(String characters, String codes, String format) {
        String[] each = codes.split(" ", -1);
        if (each.length != characters.length()) {
            throw new IllegalArgumentException(characters + " does not match " + codes);
        }
        Map<Integer, String> table = new HashMap<>();
        for (int i = 0; i < each.length; i++) {
            table.put((int) characters.charAt(i), format.replace("%s", each[i]));
        }
        return table;
    }
}
