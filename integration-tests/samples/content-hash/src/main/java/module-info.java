/** A sample mapper that puts a hash of a file's content in its name. */
module com.example.contenthash {
  requires org.namemap.api;
  requires static org.jspecify;
  requires static org.osgi.service.component.annotations;

  provides org.namemap.spi.MapperProvider with
      com.example.contenthash.ContentHashProvider;
}
