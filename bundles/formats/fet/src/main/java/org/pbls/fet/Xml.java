package org.pbls.fet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;
import org.pbls.text.encoding.Encoding;

/** Reads a file as text, and text as elements. No DTD is read and nothing outside the file is opened. docs/fet.md states the limits. */
final class Xml {
    static final int MOST_BYTES = 64 << 20;
    static final int MOST_DEPTH = 32;

    private static final String MARK = "\uFEFF";
    private static final long ELEMENT_BYTES = 120;

    /** The bytes, the text while it grows, and what the parser holds of one long element. */
    private static final long COPIES = 7;

    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private Xml() {}

    static String textOf(Path file, Optional<Charset> encoding, Allowance memory, Consumer<String> notes)
            throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((int) Math.min(MOST_BYTES, memory.spare() / COPIES) + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw TooLarge.refusal(file + ": it is larger than " + (MOST_BYTES >> 20) + " MB, which is the limit");
        }
        memory.requireSpare(COPIES * bytes.length, file.toString());
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        Optional<Charset> stated =
                encoding.or(() -> declared.lookingAt() && !declared.group(1).matches("(?i)utf.*")
                        ? Optional.of(Encoding.named(declared.group(1)))
                        : Optional.empty());
        StringWriter text = new StringWriter(bytes.length);
        try (Reader in = new Encoding(stated, List.of())
                .of(() -> new ByteArrayInputStream(bytes), file.toString(), notes)
                .open()) {
            in.transferTo(text);
        }
        // FET marks its files, and a result keeps that.
        String all = (new String(bytes, 0, Math.min(bytes.length, 3), StandardCharsets.UTF_8).equals(MARK) ? MARK : "")
                + text;
        memory.take(Allowance.bytesOf(all));
        return all;
    }

    /** Returns the root. */
    static Element parse(String text, String source, Allowance memory) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        // The declaration must come first, but blank lines before it do no harm.
        int blank = text.length()
                - text.substring(text.startsWith(MARK) ? 1 : 0).stripLeading().length();
        int skipped =
                (int) text.substring(0, blank).chars().filter(c -> c == '\n').count();
        try {
            return read(
                    factory.createXMLStreamReader(new StringReader(text.substring(blank))), source, skipped, memory);
        } catch (XMLStreamException e) {
            int line = skipped
                    + (e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
            String why = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
            throw new InputException(source + ", line " + line + ": it is not well-formed XML: " + why, e);
        }
    }

    private static Element read(XMLStreamReader in, String source, int skipped, Allowance memory)
            throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>(List.of(new Element("", source, 1)));
        while (in.hasNext()) {
            int event = in.next();
            Element parent = open.element();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element element = new Element(
                        in.getLocalName(), source, skipped + in.getLocation().getLineNumber());
                if (open.size() > MOST_DEPTH) {
                    throw element.error("elements are nested more than " + MOST_DEPTH + " deep, which is the limit");
                }
                memory.take(ELEMENT_BYTES);
                addAttributes(in, element, source);
                parent.text = "";
                parent.children.add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw parent.error("entities such as &" + in.getLocalName() + "; are not read");
            } else if (event == XMLStreamConstants.CHARACTERS && parent.children.isEmpty()) {
                parent.text += in.getText();
                memory.take(Allowance.bytesOf(parent.text));
            }
        }
        return open.element().children.get(0);
    }

    /** FET has only one attribute, the root's version, which is kept as a child. */
    private static void addAttributes(XMLStreamReader in, Element element, String source) {
        String version = element.name.equalsIgnoreCase("fet") ? in.getAttributeValue(null, "version") : null;
        if (version != null) {
            Element child = new Element("version", source, in.getLocation().getLineNumber());
            child.text = version;
            element.children.add(child);
        }
    }
}
