package org.pbls.xlsx.reading;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbls.xlsx.cells.Escapes;
import org.pbls.xlsx.cells.NumberFormat;

/** What the sheets of an Office Open XML workbook share: texts, number formats and settings. */
final class XlsxBook {
    /** The kind is the last word of a relationship's type, which strict workbooks have too. */
    private record Link(String kind, String part) {}

    private static final long SHEET_BYTES = 200;
    private static final int MOST_FOLDERS = 100;

    /** A parsed format has an object or two for each character. */
    private static final long FORMAT_CHAR_BYTES = 200;

    final Archive archive;
    final List<String> strings = new ArrayList<>();

    /** Whether days count from 1904, as on early Macs. */
    boolean from1904;

    /** Whether the program that wrote it asks for all formulas to be computed, having not done so itself. */
    boolean awaitsComputing;

    private final List<NumberFormat> styles = new ArrayList<>();

    private final BitSet strikingStyles = new BitSet();

    private XlsxBook(Archive archive) {
        this.archive = archive;
    }

    static List<Sheet> sheetsOf(Archive archive) throws IOException {
        XlsxBook book = new XlsxBook(archive);
        String main = book.find(book.linksOf(""), "officeDocument", "xl/workbook.xml")
                .orElseThrow(() -> archive.refusal("it has no list of sheets"));
        Map<String, Link> links = book.linksOf(main);
        List<Sheet> sheets = book.readMain(main, links);
        Optional<String> strings = book.find(links, "sharedStrings", "xl/sharedStrings.xml");
        if (strings.isPresent()) {
            book.readStrings(strings.get());
        }
        Optional<String> styles = book.find(links, "styles", "xl/styles.xml");
        if (styles.isPresent()) {
            book.readStyles(styles.get());
        }
        return sheets;
    }

    /** Reads a text that may be in runs of several fonts, and leaves out its phonetic guide. */
    static String richText(Xml xml) {
        StringBuilder text = new StringBuilder();
        for (int element = xml.depth(); xml.next(element); ) {
            if (!xml.atText() && xml.name().equals("rPh")) {
                xml.skip();
            } else if (!xml.atText() && xml.name().equals("t")) {
                xml.append(text, xml.text());
            }
        }
        return Escapes.decode(text.toString());
    }

    NumberFormat formatOf(int style) {
        return style < styles.size() ? styles.get(style) : NumberFormat.GENERAL;
    }

    boolean strikes(int style) {
        return strikingStyles.get(style);
    }

    private List<Sheet> readMain(String part, Map<String, Link> links) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (Xml xml = archive.open(part)) {
            while (xml.child(1)) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 = xml.flag("date1904");
                    case "calcPr" -> awaitsComputing = xml.flag("fullCalcOnLoad");
                    case "sheets" -> {
                        while (xml.child(2, "sheet")) {
                            sheetAt(xml, links).ifPresent(sheets::add);
                        }
                    }
                    default -> {}
                }
            }
        }
        return sheets;
    }

    /** Charts and macros are listed as sheets too. */
    private Optional<Sheet> sheetAt(Xml xml, Map<String, Link> links) {
        String name = archive.keep(Escapes.decode(xml.attribute("name")));
        Link link = links.get(xml.attribute("id"));
        if (link != null && !link.kind().equals("worksheet")) {
            return Optional.empty();
        }
        archive.hold(SHEET_BYTES);
        return Optional.of(new Sheet(name, xml.has("state", "hidden") || xml.has("state", "veryHidden"), canvas -> {
            if (link == null) {
                throw archive.refusal("it has no part for the sheet " + name);
            }
            new XlsxSheet(this, canvas).read(link.part());
        }));
    }

    private void readStrings(String part) throws IOException {
        try (Xml xml = archive.open(part)) {
            while (xml.child(1, "si")) {
                strings.add(archive.keep(richText(xml)));
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        BitSet strikingFonts = new BitSet();
        try (Xml xml = archive.open(part)) {
            while (xml.child(1)) {
                String list = xml.name();
                while (list.equals("numFmts") && xml.child(2, "numFmt")) {
                    String code = Escapes.decode(xml.attribute("formatCode"));
                    if (code.length() > NumberFormat.LONGEST) {
                        throw xml.damaged("a number format is too long");
                    }
                    archive.hold(FORMAT_CHAR_BYTES * (1 + code.length()));
                    codes.put(xml.number("numFmtId", 0), code);
                }
                for (int font = 0; list.equals("fonts") && xml.child(2, "font"); font++) {
                    archive.hold(1);
                    strikingFonts.set(
                            font,
                            xml.child(3, "strike") && (xml.attribute("val").isEmpty() || xml.flag("val")));
                }
                while (list.equals("cellXfs") && xml.child(2, "xf")) {
                    archive.hold(32);
                    strikingStyles.set(ids.size(), strikingFonts.get(xml.number("fontId", 0)));
                    ids.add(xml.number("numFmtId", 0));
                }
            }
        }
        Map<String, NumberFormat> parsed = new HashMap<>();
        for (int id : ids) {
            styles.add(parsed.computeIfAbsent(codes.getOrDefault(id, NumberFormat.builtIn(id)), NumberFormat::new));
        }
    }

    /** Returns the part that is linked as one of a kind, or else the one in the usual place. */
    private Optional<String> find(Map<String, Link> links, String kind, String usual) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .filter(archive::has)
                .findFirst()
                .or(() -> Optional.of(usual).filter(archive::has));
    }

    /** Returns a part's links to others, by their ids. Those that lead out of the file lead to no part. */
    private Map<String, Link> linksOf(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (archive.has(list)) {
            try (Xml xml = archive.open(list)) {
                while (xml.child(1, "Relationship")) {
                    String type = xml.attribute("Type");
                    links.put(
                            archive.keep(xml.attribute("Id")),
                            new Link(
                                    archive.keep(type.substring(type.lastIndexOf('/') + 1)),
                                    archive.keep(resolve(folder, xml.attribute("Target")))));
                }
            }
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/');
        Deque<String> names = new ArrayDeque<>();
        for (String name : (path.startsWith("/") ? path : folder + path).split("/", MOST_FOLDERS)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }
}
