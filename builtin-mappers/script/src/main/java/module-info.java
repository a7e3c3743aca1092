/**
 * The {@code <scriptmapper>} and {@code <scriptfilter>} plugins. Languages are plugins of their
 * own.
 */
module org.namemap.mapper.script {
  requires org.namemap.api;
  requires static org.jspecify;
  requires static osgi.annotation;
  requires static org.osgi.service.component.annotations;

  exports org.namemap.mapper.script.beans;

  provides org.namemap.spi.MapperProvider with
      org.namemap.mapper.script.ScriptMapperProvider;
  provides org.namemap.spi.FilterProvider with
      org.namemap.mapper.script.ScriptFilterProvider;
}
