package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;

/** Real builds of an unchanged Ant. */
public class AntLibIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Outcome ant(String tasks) throws Exception {
    Path base = temporary.getRoot().toPath();
    Files.writeString(
        Files.createDirectories(base.resolve("lib/deep")).resolve("core-1.2.jar"), "content");
    Files.writeString(
        base.resolve("mappers.xml"),
        "<mappers><flattenmapper/><globmapper id='bak' from='*' to='*.${suffix}'/></mappers>");
    Files.writeString(
        base.resolve("build.xml"),
        """
        <project xmlns:nm="antlib:org.namemap.ant" xmlns:if="ant:if" xmlns:unless="ant:unless">
          <typedef uri="antlib:org.namemap.ant" classpath="%s"/>
          <property name="suffix" value="bak"/>
        %s</project>
        """
            .formatted(
                Build.path("namemap-(?!fixtures|cli|felix|osgi|testkit).*|rhino|strip-version"),
                tasks));
    return Outcome.of(
        base,
        Build.jdkTool("java"),
        "-cp",
        Build.path("ant|ant-launcher"),
        "org.apache.tools.ant.Main",
        "-emacs");
  }

  @Test
  public void servesCopyPathconvertAndUptodate() throws Exception {
    String out =
        ant("""
        <nm:mapper id="bare">
          <chainedmapper><flattenmapper/><mapper type="stripversion" keepclassifier="no"/></chainedmapper>
        </nm:mapper>
        <copy todir="out"><fileset dir="lib"/><mapper refid="bare"/></copy>
        <uptodate property="fresh"><srcfiles dir="lib"/><nm:mapper><mergemapper to="${basedir}/out/core.jar"/></nm:mapper></uptodate>
        <uptodate property="stale"><srcfiles dir="lib"/><nm:mapper><mergemapper to="${basedir}/out/none"/></nm:mapper></uptodate>
        <pathconvert property="file"><string value="a"/><nm:mapper file="mappers.xml#bak"/></pathconvert>
        <pathconvert property="script"><string value="a"/>
          <nm:mapper><scriptmapper language="javascript"><classpath path="lib"/>self.addMappedName(source + suffix)</scriptmapper></nm:mapper>
        </pathconvert>
        <echo>${fresh} ${stale} ${file} ${script}</echo>
        """)
            .success();
    assertMentions(out, "true ${stale} a.bak abak");
    assertEquals("content", Files.readString(temporary.getRoot().toPath().resolve("out/core.jar")));
  }

  @Test
  public void aBadDefinitionFailsTheBuildAtItsLine() throws Exception {
    Outcome outcome =
        ant(
            "<copy todir='out'><fileset dir='lib'/><nm:mapper>\n<globmapper form='*' to='*'/></nm:mapper></copy>");
    assertEquals(1, outcome.status());
    assertMentions(outcome.err(), "build.xml:5", "Did you mean \"from\"?");
  }

  private static String convert(String mapper) {
    return "<local name='r'/><pathconvert property='r'><string value='d/a'/>"
        + mapper
        + "</pathconvert><echo>[${r}]</echo>";
  }

  @Test
  public void ifAndUnlessLeaveOutElementsAtAnyDepth() throws Exception {
    assertMentions(
        ant(convert(
                "<nm:mapper><mergemapper to='x' if:set='absent'/><chainedmapper unless:set='absent'><flattenmapper if:true='no'/><globmapper from='*' to='*!' if:set='suffix'/></chainedmapper></nm:mapper>"))
            .success(),
        "[d/a!]");
  }

  @Test
  public void refidStandsForOursOrAntsAndWorksNested() throws Exception {
    assertMentions(
        ant("<nm:mapper id='ours'><flattenmapper/></nm:mapper><mapper id='ants' type='merge' to='m'/>"
                + convert("<nm:mapper refid='ours'/>")
                + convert("<nm:mapper refid='ants'/>")
                + convert(
                    "<nm:mapper><chainedmapper><mapper refid='ours'/><globmapper from='*' to='*!'/></chainedmapper></nm:mapper>"))
            .success(),
        "[a]\n[m]\n[a!]");
  }

  @Test
  public void aLocalPropertyIsSeenByFilesScriptsAndFilters() throws Exception {
    assertMentions(
        ant("<sequential><local name='suffix'/><property name='suffix' value='L'/>"
                + convert("<nm:mapper file='mappers.xml#bak'/>")
                + convert(
                    "<nm:mapper><scriptmapper language='javascript'>self.addMappedName(suffix)</scriptmapper></nm:mapper>")
                + convert(
                    "<nm:mapper><filtermapper><suffixlines suffix='$${suffix}'/><expandproperties/></filtermapper></nm:mapper>")
                + "</sequential>")
            .success(),
        "[d/a.L]\n[L]\n[d/aL]");
  }

  @Test
  public void aNullNameGetsTheAnswerOfAntsOwnMappers() throws Exception {
    String merge = "<mergemapper to='@/o'/>";
    String glob = "<globmapper from='*' to='*.g'/>";
    List<String> mappers =
        List.of(
            merge,
            glob,
            "<mapper type='merge' to='@/t'/>",
            "<chainedmapper>" + merge + glob + "</chainedmapper>",
            "<chainedmapper>" + glob + merge + "</chainedmapper>",
            "<chainedmapper><identitymapper/>" + merge + "</chainedmapper>",
            "<firstmatchmapper>" + glob + merge + "</firstmatchmapper>",
            "<compositemapper><flattenmapper/>" + merge + "</compositemapper>");
    StringBuilder tasks = new StringBuilder();
    for (int i = 0; i < mappers.size(); i++) {
      tasks.append("<mkdir dir='ants/%1$d'/><mkdir dir='ours/%1$d'/>".formatted(i));
      String exec =
          "<exec executable='echo'><redirector><outputmapper>%s</outputmapper></redirector></exec>";
      tasks
          .append(exec.formatted(mappers.get(i).replace("@", "ants/" + i)))
          .append(
              exec.formatted(
                  "<nm:mapper>" + mappers.get(i).replace("@", "ours/" + i) + "</nm:mapper>"));
    }
    ant(tasks.toString()).success();
    String expected =
        Outcome.ofShell(temporary.getRoot().toPath(), "cd ants; find . -type f | sort").success();
    assertMentions(expected, "./3/o.g");
    assertEquals(
        expected,
        Outcome.ofShell(temporary.getRoot().toPath(), "cd ours; find . -type f | sort").success());
  }

  @Test
  public void aWarningIsLogged() throws Exception {
    assertMentions(
        ant(convert("<nm:mapper><globmapper from='d/a' to='*x'/></nm:mapper>")).success(),
        "warning: <globmapper>");
  }

  @Test
  public void aMapperIsClosedWhenTheBuildEnds() throws Exception {
    new TestJar()
        .source(
            "Closing",
            """
            public class Closing implements org.namemap.api.FileNameMapper, AutoCloseable {
              public java.util.List<String> map(String source) { return java.util.List.of(source); }
              public void close() throws Exception { new java.io.File("closed").createNewFile(); }
            }
            """)
        .writeTo(temporary.getRoot().toPath().resolve("closing.jar"));
    ant("<pathconvert><string value='a'/><nm:mapper><mapper classname='Closing' classpath='closing.jar'/></nm:mapper></pathconvert>")
        .success();
    assertTrue(Files.exists(temporary.getRoot().toPath().resolve("closed")));
  }

  @Test
  public void aScriptSeesThePropertiesOfTheMomentWhenItMaps() throws Exception {
    assertMentions(
        ant("""
        <nm:mapper id="m"><scriptmapper language="javascript">self.addMappedName(project.getProperty("out") + "/" + source)</scriptmapper></nm:mapper>
        <sequential><local name="out"/><property name="out" value="local"/>
          <pathconvert property="inside"><string value="a"/><mapper refid="m"/></pathconvert>
        </sequential>
        <pathconvert property="early"><string value="a"/><mapper refid="m"/></pathconvert>
        <property name="out" value="dist"/>
        <pathconvert property="late"><string value="a"/><mapper refid="m"/></pathconvert>
        <echo>${inside} ${early} ${late}</echo>
        """)
            .success(),
        "local/a null/a dist/a");
  }

  @Test
  public void theBuildsOwnTypedefsAndPresetsWorkInside() throws Exception {
    assertMentions(
        ant("""
        <typedef name="leaf" classname="org.apache.tools.ant.util.FlatFileNameMapper"/>
        <presetdef name="globmapper"><globmapper from="*" to="*.bak"/></presetdef>
        <pathconvert property="r"><string value="d/a"/><nm:mapper><chainedmapper><leaf/><globmapper/></chainedmapper></nm:mapper></pathconvert>
        <echo>[${r}]</echo>
        """)
            .success(),
        "[a.bak]");
  }
}
