package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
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

  @Test
  public void anEmptyMapperKeepsEachName() throws Exception {
    String out =
        ant("<nm:mapper id='empty'><flattenmapper if:set='absent'/></nm:mapper>"
                + "<copy todir='out'><fileset dir='lib'/><mapper refid='empty'/></copy>"
                + convert("<nm:mapper/>")
                + convert(
                    "<nm:mapper><chainedmapper><mapper refid='empty'/><globmapper from='*' to='*!'/></chainedmapper></nm:mapper>"))
            .success();
    assertTrue(Files.exists(temporary.getRoot().toPath().resolve("out/deep/core-1.2.jar")));
    assertMentions(out, "[d/a]\n[d/a!]");
  }

  @Test
  public void aMapperClassSeesTheRunningProject() throws Exception {
    Path base = temporary.getRoot().toPath();
    compile(
        "Where",
        """
        public class Where extends org.apache.tools.ant.ProjectComponent {
          public void setFrom(String from) {}
          public void setTo(String to) {}
          public String[] mapFileName(String name) { return new String[] {getProject().getReference("where") + name}; }
        }
        """);
    String mapper = "<mapper classname='Where' classpath='classes'/>";
    Files.writeString(base.resolve("where.xml"), mapper);
    assertMentions(
        ant("<string id='where' value='here/'/>"
                + convert("<nm:mapper>" + mapper + "</nm:mapper>")
                + convert("<nm:mapper file='where.xml'/>"))
            .success(),
        "[here/d/a]\n[here/d/a]");
  }

  @Test
  public void thePropertiesAreReadOnceForAllNamesOfATask() throws Exception {
    compile(
        "Setter",
        """
        public class Setter extends org.apache.tools.ant.ProjectComponent {
          public void setFrom(String from) {}
          public void setTo(String to) {}
          public String[] mapFileName(String name) { getProject().setNewProperty("p", "!"); return new String[] {name}; }
        }
        """);
    assertMentions(
        ant("""
        <nm:mapper id="m"><scriptmapper language="javascript">self.addMappedName(source + project.getProperty("p"))</scriptmapper></nm:mapper>
        <nm:mapper id="setter"><mapper classname="Setter" classpath="classes"/></nm:mapper>
        <pathconvert property="first" pathsep=" "><string value="a"/><string value="b"/>
          <chainedmapper><mapper refid="m"/><mapper refid="setter"/></chainedmapper>
        </pathconvert>
        <pathconvert property="second"><string value="c"/><mapper refid="m"/></pathconvert>
        <echo>${first} ${second}</echo>
        """)
            .success(),
        "anull bnull c!");
  }

  @Test
  public void aJavaScriptEngineOnAScriptsClassPathGetsAWarning() throws Exception {
    compile(
        "Other",
        """
        import java.util.List;
        public class Other implements javax.script.ScriptEngineFactory {
          public String getEngineName() { return "Other Engine"; }
          public List<String> getNames() { return List.of("JavaScript", "other"); }
          public String getEngineVersion() { return "1"; }
          public List<String> getExtensions() { return List.of(); }
          public List<String> getMimeTypes() { return List.of(); }
          public String getLanguageName() { return "JavaScript"; }
          public String getLanguageVersion() { return "1"; }
          public Object getParameter(String key) { return null; }
          public String getMethodCallSyntax(String object, String method, String... arguments) { return ""; }
          public String getOutputStatement(String text) { return ""; }
          public String getProgram(String... statements) { return ""; }
          public javax.script.ScriptEngine getScriptEngine() { throw new UnsupportedOperationException(); }
        }
        """);
    Path services =
        Files.createDirectories(temporary.getRoot().toPath().resolve("classes/META-INF/services"));
    Files.writeString(services.resolve("javax.script.ScriptEngineFactory"), "Other");
    String mapper =
        "<nm:mapper><scriptmapper language='%s' classpath='%s'>self.addMappedName(source)</scriptmapper></nm:mapper>";
    assertMentions(
        ant(convert(mapper.formatted("javascript", "classes"))).success(),
        "runs on Rhino, and not on Other Engine",
        "language=\"other\"",
        "[d/a]");
    String quiet =
        ant(convert(mapper.formatted("rhino", "classes"))
                + convert(mapper.formatted("javascript", "lib")))
            .success();
    assertFalse(quiet, quiet.contains("warning"));
  }

  private void compile(String name, String source) throws Exception {
    Path base = temporary.getRoot().toPath();
    Files.writeString(base.resolve(name + ".java"), source);
    Outcome.of(
            base, Build.jdkTool("javac"), "-cp", Build.path("ant"), "-d", "classes", name + ".java")
        .success();
  }
}
