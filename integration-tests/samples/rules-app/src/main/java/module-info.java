/** An application that maps names by the rules in a YAML file. */
module com.example.rules {
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires org.namemap.loader;
  // This brings the built-in mappers into a jlink image.
  requires org.namemap.mappers;
  requires static org.jspecify;
}
