/** Assertions and JUnit 4 contract suites for the authors of plugins. */
module org.namemap.testkit {
  requires transitive org.namemap.api;
  requires java.xml;
  requires junit;
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.testkit;
}
