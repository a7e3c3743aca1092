package org.namemap.suite;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;

/** Each limit from just under and just over. The JVM has a heap of 256 MB. */
public class LimitsIT {
  private static final int LONGEST = 1_048_576;
  private static final String IDENTITY = "<identitymapper/>";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private static void assertOver(String xml, String limit) {
    assertRefused(() -> Xml.create(xml), "limit", limit);
  }

  private static String numbered(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("NEXT", "" + (i + 1)).replace("THIS", "" + i))
        .collect(joining());
  }

  @Test
  public void theSizeOfADocument() throws IOException {
    Path file = temporary.newFile().toPath();
    String under = IDENTITY + "<!--" + "x".repeat(16 * LONGEST - IDENTITY.length() - 7) + "-->";
    assertEquals(1, MapperXml.read(Files.writeString(file, under), Xml.UNIX).mappers().size());
    Files.writeString(file, under + " ");
    assertRefused(() -> MapperXml.read(file, Xml.UNIX), "16 MiB");
  }

  @Test
  public void entityBombs() {
    IntFunction<String> nested =
        levels ->
            "<!DOCTYPE m [<!ENTITY e0 'x'>"
                + numbered(levels, "<!ENTITY eNEXT '&eTHIS;&eTHIS;'>")
                + "]><mergemapper to='&e"
                + levels
                + ";'/>";
    assertMapper(Xml.create(nested.apply(14))).maps("a", "x".repeat(1 << 14));
    assertOver(nested.apply(15), "entit");
    assertOver(nested.apply(60), "entit");
    assertOver(
        "<!DOCTYPE m [<!ENTITY e '"
            + "x".repeat(100_000)
            + "'>]><mergemapper to='"
            + "&e;".repeat(10_000)
            + "'/>",
        "entit");
  }

  @Test
  public void theElementsAndEntitiesOfADocument() {
    IntFunction<String> elements =
        count -> "<project>" + "<a/>".repeat(count - 2) + IDENTITY + "</project>";
    assertMapper(Xml.create(elements.apply(1_000_000))).maps("a", "a");
    assertOver(elements.apply(1_000_001), "1,000,000 elements");
    IntFunction<String> entities =
        count -> "<!DOCTYPE m [" + numbered(count, "<!ENTITY eTHIS 'x'>") + "]>" + IDENTITY;
    // The five that XML predefines count too.
    assertMapper(Xml.create(entities.apply(2_495))).maps("a", "a");
    assertOver(entities.apply(2_496), "2,500 entities");
  }

  @Test
  public void nesting() {
    IntFunction<String> nested =
        levels ->
            "<chainedmapper>".repeat(levels - 1) + IDENTITY + "</chainedmapper>".repeat(levels - 1);
    assertMapper(Xml.create(nested.apply(100))).maps("a", "a");
    assertOver(nested.apply(101), "100 levels");
    assertOver(nested.apply(100_000), "100 levels");
  }

  @Test
  public void theElementsOfAMapper() {
    assertMapper(Xml.create("<chainedmapper>" + IDENTITY.repeat(99_999) + "</chainedmapper>"))
        .maps("a", "a");
    assertOver(
        "<chainedmapper>" + IDENTITY.repeat(100_000) + "</chainedmapper>", "100,000 elements");
  }

  @Test
  public void referencesThatDouble() {
    IntFunction<String> doubled =
        times ->
            "<mappers><identitymapper id='m0'/>"
                + numbered(
                    times,
                    "<chainedmapper id='mNEXT'><mapper refid='mTHIS'/><mapper refid='mTHIS'/></chainedmapper>")
                + "</mappers>";
    assertMapper(Xml.create(doubled.apply(15))).maps("a", "a");
    assertOver(doubled.apply(16), "100,000 elements");
    assertOver(doubled.apply(40), "100,000 elements");
  }

  @Test
  public void propertiesThatDouble() {
    String properties =
        "<project><property name='p0' value='x'/>"
            + numbered(20, "<property name='pNEXT' value='${pTHIS}${pTHIS}'/>");
    assertMapper(Xml.create(properties + "<mergemapper to='${p20}'/></project>"))
        .maps("a", "x".repeat(LONGEST));
    assertOver(properties + "<mergemapper to='${p20}x'/></project>", "1,048,576");
    assertOver(
        properties
            + numbered(500, "<property name='qTHIS' value='${p19}-${p18}'/>")
            + IDENTITY
            + "</project>",
        "33,554,432");
  }

  @Test
  public void theLengthOfANameAndOfATarget() {
    String longest = "x".repeat(LONGEST);
    assertMapper(Xml.create(IDENTITY)).maps(longest, longest).failsOn(longest + "x", "1,048,576");
    assertMapper(Xml.create("<globmapper from='*' to='*x'/>"))
        .maps(longest.substring(1), longest)
        .failsOn(longest, "1,048,576");
    assertMapper(Xml.create("<regexpmapper from='.*' to='" + "\\0".repeat(5000) + "'/>"))
        .failsOn(longest, "1,048,576");
  }

  @Test
  public void aFilterChainThatDoublesTheName() {
    for (String doubler :
        List.of(
            "<replacestring from='x' to='xx'/>", "<replaceregex pattern='.+' replace='\\0\\0'/>")) {
      assertMapper(Xml.create("<filtermapper>" + doubler.repeat(20) + "</filtermapper>"))
          .maps("x", "x".repeat(LONGEST));
      assertMapper(Xml.create("<filtermapper>" + doubler.repeat(60) + "</filtermapper>"))
          .failsOn("x", "1,048,576");
    }
  }

  @Test
  public void theNumberOfTargets() {
    assertEquals(
        10_000, Xml.create("<mapper>" + IDENTITY.repeat(10_000) + "</mapper>").map("a").size());
    assertMapper(Xml.create("<mapper>" + IDENTITY.repeat(10_001) + "</mapper>"))
        .failsOn("a", "10,000 targets");
    String doubler =
        "<mapper><globmapper from='*' to='*0'/><globmapper from='*' to='*1'/></mapper>";
    FileNameMapper under = Xml.create("<chainedmapper>" + doubler.repeat(13) + "</chainedmapper>");
    assertEquals(1 << 13, under.map("a").size());
    assertMapper(under).failsOn("a".repeat(500_000), "16,777,216");
    assertMapper(Xml.create("<chainedmapper>" + doubler.repeat(60) + "</chainedmapper>"))
        .failsOn("a", "10,000 targets");
  }

  @Test
  public void theCallsForOneName() {
    IntFunction<String> calls =
        steps ->
            "<chainedmapper><mapper>"
                + IDENTITY.repeat(10_000)
                + "</mapper>"
                + IDENTITY.repeat(steps)
                + "</chainedmapper>";
    assertEquals(10_000, Xml.create(calls.apply(990)).map("a").size());
    assertMapper(Xml.create(calls.apply(1010))).failsOn("a", "10,000,000 calls");
  }

  @Test(timeout = 60_000)
  public void backtracking() {
    assertMapper(Xml.create("<regexpmapper from='(.*a){20}' to='hit'/>"))
        .maps("a".repeat(20), "hit")
        .failsOn("a".repeat(19) + "b".repeat(10_000), "100,000,000 steps");
    assertMapper(Xml.create("<regexpmapper from='(a|b)*' to='hit'/>"))
        .maps("ab".repeat(200), "hit")
        .failsOn("ab".repeat(50_000), "limit", "[ab]*");
    assertMapper(Xml.create("<regexpmapper from='(.*)/util/(.*)' to='hit'/>"))
        .ignores("a".repeat(LONGEST));
  }

  @Test(timeout = 60_000)
  public void theTimeOfAScript() {
    String xml =
        "<scriptmapper language='javascript'>while (source == 'loop') {} self.addMappedName('done')</scriptmapper>";
    assertMapper(Xml.create(Xml.REGISTRY, xml, Xml.UNIX.withScriptTimeout(Duration.ofSeconds(1))))
        .failsOn("loop", "time limit of 1000 ms")
        .maps("a", "done");
  }

  @Test(timeout = 60_000)
  public void nothingIsFetched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
      String url = "'http://localhost:" + server.getLocalPort() + "/x'";
      String doctype =
          "<!DOCTYPE project SYSTEM "
              + url
              + " [<!ENTITY e SYSTEM "
              + url
              + "><!ENTITY % p SYSTEM "
              + url
              + ">%p;]>";
      assertMapper(
              Xml.create(
                  doctype
                      + "<project>&e;<import file="
                      + url
                      + "/><property url="
                      + url
                      + "/>"
                      + IDENTITY
                      + "</project>"))
          .maps("a", "a");
      assertRefused(
          () -> Xml.create(doctype + "<project><mapper>&e;</mapper></project>"), "entity");
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }

  @Test
  public void theNumberOfProperties() throws IOException {
    IntFunction<String> build =
        count ->
            "<project>"
                + numbered(count, "<property name='pTHIS' value='v'/>")
                + "<mergemapper to='${p7}'/></project>";
    assertMapper(Xml.create(build.apply(100_001))).maps("a", "v");
    assertRefused(
        () -> MapperXml.parseDocument(build.apply(330_000), "m.xml", Environment.untrusted()),
        "limit of 100,000 properties");
    Path file = Files.writeString(temporary.newFile().toPath(), numbered(1_500_000, "pTHIS=v\n"));
    assertOver(
        "<project><property file='" + file + "'/><identitymapper/></project>",
        "1,000,000 properties");
  }

  @Test
  public void manyTargetsThatEachSetManyProperties() {
    String common =
        "<target name='common'>"
            + numbered(900, "<property name='pTHIS' value='v'/>")
            + "</target>";
    String targets =
        numbered(
            900,
            "<target name='tTHIS' depends='common'><mergemapper id='mTHIS' to='${p7}'/></target>");
    MapperDocument document =
        MapperXml.parseDocument(
            "<project>" + common + targets + "</project>", "xml", Environment.untrusted());
    assertEquals(Optional.of("v"), document.withId("m7").definition().attribute("to"));
  }

  @Test
  public void manyLongNamesOfFilesThatTasksMayChange() {
    String tasks =
        numbered(50, "<task a='" + numbered(1000, "NEXT-@ ").replace("@", "THIS") + "'/>");
    assertMapper(
            Xml.create(
                "<project basedir='"
                    + "folder/".repeat(400)
                    + "'>"
                    + tasks
                    + IDENTITY
                    + "</project>"))
        .maps("a", "a");
  }

  @Test
  public void manyPathsToManyMappers() {
    String common =
        "<target name='go'>"
            + numbered(9000, "<property name='pTHIS' value='v'/><flattenmapper id='mTHIS'/>")
            + "</target>";
    MapperDocument document =
        MapperXml.parseDocument(
            "<project>"
                + common
                + numbered(60, "<target name='tTHIS' depends='go'/>")
                + "</project>",
            "xml",
            Environment.untrusted());
    assertEquals(9000, document.mappers().size());
  }
}
