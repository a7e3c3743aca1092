package org.namemap.osgitests;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.runner.RunWith;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.fixtures.Build;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.MapperXml;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** A framework with our bundles and the samples, started in a shuffled order. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class InFramework {
  @Inject protected BundleContext context;
  @Inject protected MapperRegistry registry;

  /** Returns the artifacts of the optional services, as a regular expression. */
  protected abstract String services();

  /** Returns the artifacts of the component runtime, as a regular expression. */
  protected String componentRuntime() {
    return "org.apache.felix.scr|org.osgi.service.component";
  }

  /** Runs outside the framework, before it starts. */
  protected void prepare() throws IOException {}

  @Configuration
  public Option[] configure() throws IOException {
    prepare();
    List<Path> jars =
        new ArrayList<>(
            Build.jars(
                "namemap-(?!cli|felix|testkit).*|strip-version|content-hash|strip-accents|gnu-engine|org.osgi.util.(function|promise)|"
                    + componentRuntime()
                    + "|"
                    + services()));
    Collections.shuffle(jars, new Random(getClass().getName().hashCode()));
    List<Option> options =
        new ArrayList<>(
            List.of(
                junitBundles(),
                // As in our Felix. FileInstall can read a file empty while it writes it back.
                frameworkProperty("felix.fileinstall.enableConfigSave").value("false"),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN")));
    jars.forEach(jar -> options.add(bundle(jar.toUri().toString())));
    return options.toArray(Option[]::new);
  }

  protected FileNameMapper create(String xml) {
    Environment environment =
        Environment.defaults().withProperties(Map.of("basedir", "/base")).withFileSeparator('/');
    return registry.create(MapperXml.parseMapper(xml, environment).definition(), environment);
  }

  protected Bundle named(String symbolicName) {
    return Stream.of(context.getBundles())
        .filter(each -> symbolicName.equals(each.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }
}
