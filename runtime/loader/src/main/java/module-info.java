/** Loads code at run time: the classes that definitions name, and folders of plugins. */
module org.namemap.loader {
  requires transitive org.namemap.api;
  requires static java.sql;
  requires static org.jspecify;
  requires static osgi.annotation;

  exports org.namemap.loader;

  uses org.namemap.spi.MapperProvider;
  uses org.namemap.spi.FilterProvider;
  uses org.namemap.spi.RegexpProvider;
  uses org.namemap.spi.ScriptProvider;

  provides org.namemap.spi.ClassResolver with
      org.namemap.loader.ClassPathLoader;
}
