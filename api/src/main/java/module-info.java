/** The model, the plugin interfaces and the registry. */
module org.namemap.api {
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.api;
  exports org.namemap.spi;
  exports org.namemap.registry;

  uses org.namemap.spi.MapperProvider;
  uses org.namemap.spi.FilterProvider;
  uses org.namemap.spi.RegexpProvider;
  uses org.namemap.spi.ScriptProvider;
  uses org.namemap.spi.ClassResolver;
}
