/** A plexus-io {@code FileMapper}: namemap definitions in Maven plugins. */
module org.namemap.maven {
  requires org.namemap.api;
  requires org.namemap.xml;
  requires static org.jspecify;
  requires static osgi.annotation;
  requires static plexus.io;

  exports org.namemap.maven;
}
