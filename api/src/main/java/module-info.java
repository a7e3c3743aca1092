/** The model, the plugin interfaces and the registry. */
@SuppressWarnings("module") // The modules that org.namemap.internal is exported to are built later.
module org.namemap.api {
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.api;
  exports org.namemap.spi;
  exports org.namemap.registry;
  exports org.namemap.internal to
      org.namemap.cli,
      org.namemap.loader,
      org.namemap.osgi,
      org.namemap.xml;

  uses org.namemap.spi.MapperProvider;
  uses org.namemap.spi.FilterProvider;
  uses org.namemap.spi.RegexpProvider;
  uses org.namemap.spi.ScriptProvider;
  uses org.namemap.spi.ClassResolver;
}
