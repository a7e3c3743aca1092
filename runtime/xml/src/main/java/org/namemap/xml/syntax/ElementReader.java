package org.namemap.xml.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Limits;
import org.namemap.api.Location;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the {@link Element}s of a document, with their places. */
public final class ElementReader extends DefaultHandler2 {
  /** Leaves a mapper its levels wherever it stands in a build file. */
  private static final int MOST_LEVELS = 2 * Limits.DEPTH;

  private static final int MOST_NODES = 1_000_000;
  private static final int MOST_ENTITIES = 2_500;
  private static final Pattern ENTITY = Pattern.compile("&([^#;][^;]*);");

  private final TagFinder tags;
  private final Set<String> entities = new HashSet<>(List.of("amp", "lt", "gt", "quot", "apos"));
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private Location location;
  private @Nullable Locator locator;
  private @Nullable Element root;
  private @Nullable Element open;
  private int entityDepth;
  private int nodes;

  private ElementReader(String text, String label) {
    tags = new TagFinder(text, label);
    location = new Location(label, 1, 1);
  }

  public static Element read(String xml, String label, boolean trusted) {
    String text = Doctype.withSafeEntities(withoutDeclaration(Encodings.withoutByteOrderMark(xml)));
    ElementReader reader = new ElementReader(text, label);
    if (!text.stripLeading().startsWith("<")) {
      throw reader.fault(
          text.isBlank()
              ? "the document is empty."
              : "this is not XML, which starts with an element such as <globmapper>.");
    }
    try {
      Parsers.reportingTo(reader, entityCharacters(text, trusted))
          .parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      Location place =
          reader.entityDepth > 0
              ? reader.location
              : new Location(label, e.getLineNumber(), e.getColumnNumber());
      throw new DefinitionException(
          place, "bad XML: " + reader.explain(String.valueOf(e.getMessage())), e);
    } catch (SAXException | IOException | MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own messages.
      throw new DefinitionException(reader.here(), "bad XML: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw LimitExceeded.mark(
          reader.fault("the DOCTYPE is nested deeper than the limit of the thread's stack."));
    }
    return requireNonNull(reader.root);
  }

  /**
   * The text is decoded, so the declaration is of no more use. Blanks keep every place as it is.
   */
  private static String withoutDeclaration(String text) {
    int start = text.length() - text.stripLeading().length();
    int end = text.indexOf("?>", start) + 2;
    if (!text.startsWith("<?xml", start) || end < start + 5) {
      return text;
    }
    return text.substring(0, end).replaceAll("[^\r\n]", " ") + text.substring(end);
  }

  private String explain(String message) {
    if (message.contains("following the root element")) {
      return "a document has one root element. Put several mappers in <chainedmapper> to apply them in turn, in <compositemapper> to get the targets of each, or in <mappers> to choose one later.";
    }
    if (message.contains("must start and end within")) {
      return open == null
          ? "the document ends too early. An element without content ends with />."
          : "the document ends too early. " + howToClose(open);
    }
    if (open != null && message.contains("matching end-tag") && !isScript(open.parent())) {
      return howToClose(open);
    }
    // The parser may have taken a comparison for the start of an element.
    if (open != null && (isScript(open) || isScript(open.parent()))) {
      return message
          + " In a script, write &lt; for < and &amp; for &, or put the script between <![CDATA[ and ]]>.";
    }
    boolean ampersand = message.contains("entity reference") || message.contains("';' delimiter");
    return ampersand ? message + " Write &amp; for an ampersand." : message;
  }

  private static String howToClose(Element element) {
    return "<%s> on line %s is not closed. End its tag with />, or add its end tag."
        .formatted(element.name(), element.location().line());
  }

  private static boolean isScript(@Nullable Element element) {
    return element != null && element.key().startsWith("script");
  }

  @Override
  public void setDocumentLocator(Locator parserLocator) {
    locator = parserLocator;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (entityDepth == 0) {
      location = tags.next();
    }
    nodes += 1 + attributes.getLength();
    if (texts.size() == MOST_LEVELS) {
      throw LimitExceeded.mark(
          fault(
              "<%s> is nested deeper than %s."
                  .formatted(name, Limits.describe(Limits.DEPTH, "levels"))));
    }
    if (nodes > MOST_NODES) {
      throw LimitExceeded.mark(
          fault(
              "the document has more than %s and attributes; one mapper has %s."
                  .formatted(
                      Limits.describe(MOST_NODES, "elements"),
                      Limits.describe(Limits.ELEMENTS, "elements"))));
    }
    Map<String, String> values = new LinkedHashMap<>(2);
    String repeated = null;
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i).toLowerCase(Locale.ROOT);
      if (!key.equals("xmlns")
          && !key.startsWith("xmlns:")
          && !key.startsWith("xsi:")
          && !key.startsWith("xml:")
          && values.put(key, attributes.getValue(i)) != null) {
        repeated = key;
      }
    }
    Element element = new Element(name, values.isEmpty() ? Map.of() : values, location, open);
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i).toLowerCase(Locale.ROOT);
      if (key.equals("xmlns") || key.startsWith("xmlns:")) {
        element.bind(key.replaceFirst("xmlns:?", ""), attributes.getValue(i));
      }
    }
    element.useUsualPrefixes();
    open = element;
    root = requireNonNullElse(root, element);
    texts.push(new StringBuilder());
    if (repeated != null) {
      element.deferError(
          "has the attribute \"" + repeated + "\" twice; letter case does not count.");
    }
    if (entityDepth == 0 && tags.tag().indexOf('&') >= 0) {
      // Where a DTD is passed over, the parser drops its entities from attributes without a word.
      ENTITY
          .matcher(tags.tag())
          .results()
          .map(match -> match.group(1))
          .filter(entity -> !entities.contains(entity))
          .forEach(this::skippedEntity);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    Element element = requireNonNull(open);
    element.close(texts.pop().toString(), here().line());
    open = element.parent();
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    texts.element().append(chars, start, length);
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    entities.add(name);
    if (name.startsWith("%") && Doctype.isBeyondTheBmp(value)) {
      throw fault(
          "the parameter entity %s; holds a character beyond U+FFFF, which Java's XML parser would drop. Declare its entities directly."
              .formatted(name));
    }
    if (entities.size() > MOST_ENTITIES) {
      throw LimitExceeded.mark(
          fault(
              "the document declares more than %s."
                  .formatted(Limits.describe(MOST_ENTITIES, "entities"))));
    }
  }

  @Override
  public void skippedEntity(String name) {
    if (open != null) {
      if (open.children().isEmpty()
          || !open.children().get(open.children().size() - 1).isEntity()) {
        var unusedButInItsParent = new Element("&" + name + ";", Map.of(), here(), open);
      }
      open.deferError(
          "uses the external entity &%s;, and nothing is ever fetched. Write its text in place."
              .formatted(name));
    }
  }

  @Override
  public void startEntity(String name) {
    entityDepth++;
  }

  @Override
  public void endEntity(String name) {
    entityDepth--;
  }

  private Location here() {
    return (locator == null || entityDepth > 0)
        ? location
        : new Location(location.file(), locator.getLineNumber(), locator.getColumnNumber());
  }

  private DefinitionException fault(String reason) {
    return new DefinitionException(location, reason);
  }

  /** Returns how many characters the entities of a document may stand for. */
  private static int entityCharacters(String text, boolean trusted) {
    return trusted ? Limits.FILE_BYTES : Math.min(Limits.FILE_BYTES, 20_000 + 4 * text.length());
  }
}
