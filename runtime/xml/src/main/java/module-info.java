/** Reads definitions from XML: a mapper element, a file of mappers, or an Ant build file. */
module org.namemap.xml {
  requires transitive org.namemap.api;
  requires java.xml;
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.xml;
}
