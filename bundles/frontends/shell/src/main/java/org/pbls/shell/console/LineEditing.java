package org.pbls.shell.console;

import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;
import org.jline.utils.AttributedString;

/** Gogo's parser and highlighter, made safe for JLine, which gives up the whole line when either of them throws. */
record LineEditing(Parser gogoParser, Highlighter gogoHighlighter) implements Parser, Highlighter {
    LineEditing(CommandSession session) {
        this(new org.apache.felix.gogo.jline.Parser(), new org.apache.felix.gogo.jline.Highlighter(session));
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        try {
            ParsedLine parsed = gogoParser.parse(line, cursor, context);
            return context == ParseContext.COMPLETE ? new Escaping((CompletingParsedLine) parsed, line) : parsed;
        } catch (EOFError unfinished) {
            // JLine then asks for another line.
            throw unfinished;
        } catch (RuntimeException | StackOverflowError e) {
            // Running the line says what is wrong with it.
            return new DefaultParser().parse(line, cursor, ParseContext.COMPLETE);
        }
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        try {
            return gogoHighlighter.highlight(reader, buffer);
        } catch (RuntimeException | StackOverflowError e) {
            return new AttributedString(buffer.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
        }
    }

    /** Writes a completed word so that Gogo reads it back as it is. Gogo's own way fails on a space. */
    private record Escaping(CompletingParsedLine parsed, String line) implements CompletingParsedLine {
        @Override
        public CharSequence escape(CharSequence word, boolean complete) {
            return word.toString().replaceAll("[\\p{Punct}\\s&&[^-_.,:/=+@]]", "\\\\$0");
        }

        @Override
        public int rawWordCursor() {
            return parsed.rawWordCursor();
        }

        @Override
        public int rawWordLength() {
            return parsed.rawWordLength();
        }

        @Override
        public String word() {
            return parsed.word();
        }

        @Override
        public int wordCursor() {
            return Math.min(parsed.wordCursor(), word().length());
        }

        @Override
        public int wordIndex() {
            return parsed.wordIndex();
        }

        @Override
        public List<String> words() {
            return parsed.words();
        }

        @Override
        public int cursor() {
            return parsed.cursor();
        }
    }
}
