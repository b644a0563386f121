package dev.dervish.formats.meter;

import dev.dervish.formats.TextBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A stream of XML elements by their local names. It refuses a DOCTYPE, so no entity is ever expanded or fetched. */
final class Xml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TEXT = 1 << 16;

    private final XMLStreamReader reader;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    Xml(byte[] content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Portals use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        String head = head(content);
        if (head.contains("<!DOCTYPE")) {
            throw doctype();
        }
        try {
            // The bytes tell the encoding better than a declaration, which an editor leaves as it was.
            Reader chars = new InputStreamReader(new ByteArrayInputStream(content), TextBytes.marked(content));
            for (int skipped = 0; skipped < head.indexOf('<'); skipped++) {
                chars.read();
            }
            reader = factory.createXMLStreamReader(chars);
        } catch (XMLStreamException | IOException malformed) {
            throw malformed(1);
        }
    }

    static boolean begins(byte[] content) {
        return head(content).replace('\uFEFF', ' ').stripLeading().startsWith("<");
    }

    private static String head(byte[] content) {
        return new String(content, 0, Math.min(content.length, 4096), TextBytes.marked(content));
    }

    /** Moves to the next opening or closing tag, if there is one. */
    boolean next() {
        text.setLength(0);
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.DTD) {
                    throw doctype();
                } else if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                    depth += opens() ? 1 : -1;
                    Limits.require(depth, DEEPEST, "nested element");
                    return true;
                } else if (reader.isCharacters() && text.length() < LONGEST_TEXT) {
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                }
            }
            return false;
        } catch (XMLStreamException | MissingResourceException malformed) {
            // The JDK lacks the wording of some faults in a DOCTYPE, and throws for that instead.
            throw malformed(line());
        }
    }

    boolean opens() {
        return reader.isStartElement();
    }

    String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** At a closing tag, the text within. */
    String text() {
        return text.toString();
    }

    /** Empty if absent. */
    String attribute(String name) {
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            if (reader.getAttributeLocalName(index).equals(name)) {
                return reader.getAttributeValue(index);
            }
        }
        return "";
    }

    int line() {
        return Math.max(1, reader.getLocation().getLineNumber());
    }

    private static Refusal doctype() {
        return new Refusal(
                "has a DOCTYPE, which can declare XML entities and is never read",
                "Remove it, or download the readings again: this may be a web page");
    }

    private static Refusal malformed(int line) {
        return new Refusal("is not well-formed XML at line " + line, "Download it again: it may have been cut short");
    }
}
