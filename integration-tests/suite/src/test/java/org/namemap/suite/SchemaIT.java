package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Manual;
import org.namemap.fixtures.Outcome;
import org.namemap.mappers.Mappers;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.spi.Example;
import org.namemap.xml.MapperXml;
import org.xml.sax.SAXException;

/** The schema of the distribution and the samples. */
public class SchemaIT {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static Schema schema;

  @BeforeClass
  public static void printSchema() throws Exception {
    Files.copy(Build.jar("strip-version"), FOLDER.getRoot().toPath().resolve("strip.jar"));
    String text =
        Outcome.ofShell(FOLDER.getRoot().toPath(), "namemap schema --plugins .").success();
    assertMentions(text, "Takes the version out of a file name.");
    schema =
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            .newSchema(new StreamSource(new StringReader(text)));
  }

  private static void validate(String xml) throws IOException, SAXException {
    schema.newValidator().validate(new StreamSource(new StringReader(xml)));
  }

  @Test
  public void acceptsEveryDefinitionOfTheManual() throws Exception {
    for (Manual.Example example : Manual.all()) {
      validate(example.xml());
    }
  }

  @Test
  public void acceptsEveryExample() throws Exception {
    for (Installed each : Xml.REGISTRY.installed()) {
      for (Example example : each.descriptor().examples()) {
        validate(
            (each.kind() == Kind.FILTER
                    ? Mappers.filter(example.definition())
                    : example.definition())
                .toString());
      }
    }
  }

  @Test
  public void acceptsAPropertyInAnyValueAndAPointerToItself() throws Exception {
    String xml =
        "<mappers xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='namemap.xsd'><property name='n' value='1'/><chainedmapper><cutdirsmapper dirs='${n}'/><mapper type='${t}'/><stripversionmapper keepclassifier='${k}' unversioned='Keep'/></chainedmapper></mappers>";
    validate(xml);
    assertEquals("chainedmapper", MapperXml.parseMapper(xml, Xml.UNIX).definition().name());
  }

  @Test
  public void refusesWhatIsMisspelt() {
    for (String xml :
        List.of(
            "<globmapper form='*' to='*'/>",
            "<mapper type='glob' form='*'/>",
            "<mapper type='glop'/>",
            "<cutdirsmapper dirs='x'/>",
            "<globmapper casesensitive='maybe'/>",
            "<filtermapper><trimm/></filtermapper>")) {
      assertThrows(xml, SAXException.class, () -> validate(xml));
    }
  }
}
