package org.namemap.xml.syntax;

import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Sets up the JDK's own parser so that it fetches nothing, and has the same limits on every JDK.
 */
final class Parsers {
  private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

  private Parsers() {}

  static XMLReader reportingTo(DefaultHandler2 handler, int entityCharacters) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty(LIMIT + "entityExpansionLimit", "64000");
      reader.setProperty(LIMIT + "elementAttributeLimit", "1000");
      reader.setProperty(LIMIT + "totalEntitySizeLimit", String.valueOf(entityCharacters));
      reader.setProperty(LIMIT + "maxParameterEntitySizeLimit", "1000000");
      reader.setProperty(LIMIT + "maxXMLNameLimit", "1000");
      reader.setProperty(LIMIT + "maxOccurLimit", "5000");
      if (Runtime.version().feature() >= 22) {
        reader.setProperty("jdk.xml.dtd.support", "allow");
      }
      // The total above and the reader's own counts stand in for these.
      for (String limit :
          List.of("maxGeneralEntitySizeLimit", "entityReplacementLimit", "maxElementDepth")) {
        reader.setProperty(LIMIT + limit, "0");
      }
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard setting", e);
    }
  }
}
