/** The {@code <checkedmapper>} plugin. */
module org.namemap.mapper.checked {
  requires org.namemap.api;
  requires static org.jspecify;
  requires static org.osgi.service.component.annotations;

  provides org.namemap.spi.MapperProvider with
      org.namemap.mapper.checked.CheckedProvider;
}
