package org.pbls.xlsx.reading;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;

/**
 * Walks through one part of a workbook, within an allowance. Names go without their namespaces, which is all that strict
 * workbooks differ in. The parser reads no DTD, and so no entity.
 */
final class Xml implements Closeable {
    /** The parser holds a whole tag or text. A tag of short attributes costs the most. */
    private static final long BYTES_PER_BYTE = 24;

    /** The parser reads ahead, by less than this. */
    private static final long UNREMARKABLE_BYTES = 1 << 15;

    /** A text that is gathered from pieces has two bytes a character, grows by doubling, and is copied. */
    private static final long COPIES = 8;

    /** The parser keeps every name and every open element. Real parts have some hundred names, and a dozen levels. */
    private static final int MOST_NAMES = 5_000;

    private static final int DEEPEST = 200;

    private final String file;
    private final String part;
    private final Allowance memory;
    private final InputStream bytes;
    private final XMLStreamReader reader;
    private final Set<String> names = new HashSet<>();
    private long held;
    private long bytesOfEvent;
    private int depth;

    /** Starts at the root element. */
    Xml(InputStream in, String file, String part, Allowance memory) {
        this.file = file;
        this.part = part;
        this.memory = memory;
        bytes = new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                bytesOfEvent += length;
                if (bytesOfEvent > UNREMARKABLE_BYTES) {
                    memory.requireSpare(BYTES_PER_BYTE * bytesOfEvent, file);
                }
                return super.read(buffer, offset, length);
            }
        };
        InputFactoryImpl factory = new InputFactoryImpl();
        factory.setProperty(InputFactoryImpl.P_LAZY_PARSING, false);
        try {
            reader = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        while (depth == 0) {
            step();
        }
    }

    /** Returns the number of open elements, which at a start tag includes that one. */
    int depth() {
        return depth;
    }

    /** Moves to the next start tag or text within the element at a depth, and tells whether there is one. */
    boolean next(int parent) {
        while (depth >= parent) {
            int event = step();
            if (event == START_ELEMENT || event == CHARACTERS || event == CDATA) {
                return true;
            }
        }
        return false;
    }

    /** Like {@link #next}, for the start tags of that element's own children. */
    boolean child(int parent) {
        while (next(parent)) {
            if (depth == parent + 1 && !atText()) {
                return true;
            }
        }
        return false;
    }

    /** Like {@link #child}, for those of one name. */
    boolean child(int parent, String name) {
        while (child(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the end of the element that has just started. */
    void skip() {
        for (int element = depth; depth >= element; ) {
            step();
        }
    }

    boolean atText() {
        return !reader.isStartElement();
    }

    String name() {
        return reader.getLocalName();
    }

    /** Returns an attribute's value, or an empty text. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Tells whether an attribute of this name, in any namespace, has a value. */
    boolean has(String name, String value) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)
                    && reader.getAttributeValue(i).equals(value)) {
                return true;
            }
        }
        return false;
    }

    boolean flag(String name) {
        return has(name, "1") || has(name, "true");
    }

    /** Returns an attribute that is a whole number, 0 or more. */
    int number(String name, int otherwise) {
        String text = attribute(name).strip();
        return text.isEmpty() ? otherwise : whole(text);
    }

    int whole(String text) {
        try {
            int number = Integer.parseInt(text);
            if (number >= 0) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw malformed(e);
        }
        throw damaged("a count is negative");
    }

    /** Returns the piece of text that {@link #next} has stopped at. */
    String piece() {
        return reader.getText();
    }

    /** Returns all the text of the element that has just started, and moves to its end. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int element = depth; next(element); ) {
            if (atText()) {
                append(text, piece());
            }
        }
        return text.toString();
    }

    /** Adds to a text, if there is room. */
    void append(StringBuilder text, String more) {
        memory.requireSpare(COPIES * (text.length() + more.length()), file);
        text.append(more);
    }

    InputException damaged(String why) {
        return new InputException(file + ": it is damaged: " + why + ", in its part " + part);
    }

    @Override
    public void close() throws IOException {
        memory.giveBack(held);
        bytes.close();
    }

    private int step() {
        bytesOfEvent = 0;
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        switch (event) {
            case START_ELEMENT -> enter();
            case END_ELEMENT -> depth--;
            case PROCESSING_INSTRUCTION -> count(reader.getPITarget());
            case ENTITY_REFERENCE -> throw damaged("there is an entity");
            default -> {}
        }
        return event;
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw damaged("elements are nested too deeply");
        }
        count(reader.getPrefix(), reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            count(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
        }
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            count(reader.getNamespacePrefix(i), "");
            count(reader.getNamespaceURI(i));
        }
    }

    private void count(@Nullable String prefix, String name) {
        count(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void count(String name) {
        if (names.add(name)) {
            if (names.size() > MOST_NAMES) {
                throw damaged("there are too many kinds of element");
            }
            long size = 4 * Allowance.bytesOf(name);
            memory.take(size);
            held += size;
        }
    }

    private InputException malformed(Exception cause) {
        return new InputException(
                file + ": it is damaged, or has a password: its part " + part + " is malformed", cause);
    }
}
