/** A sample filter that takes the accents off letters. */
module com.example.stripaccents {
  requires org.namemap.api;
  requires static org.jspecify;
  requires static org.osgi.service.component.annotations;

  provides org.namemap.spi.FilterProvider with
      com.example.stripaccents.StripAccentsProvider;
}
