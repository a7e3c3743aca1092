<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-osgi</artifactId>
  <description>The registry as an OSGi service, configured mappers, and shell commands.</description>
  <properties>
    <module.name>org.namemap.osgi</module.name>
    <osgi.exports>org.namemap.osgi.status</osgi.exports>
    <osgi.provides>\
      osgi.service;objectClass:List&lt;String>=org.namemap.registry.MapperRegistry;uses:=org.namemap.registry,\
      osgi.service;objectClass:List&lt;String>=org.namemap.api.FileNameMapper;uses:=org.namemap.api,\
      org.namemap.plugin;kind=mapper;name=servicemapper
    </osgi.provides>
    <!--
      Built against the newest API, it uses only what Declarative Services 1.4 has.
      Configuration Admin and Gogo are optional, and may be installed after this bundle.
    -->
    <osgi.imports>\
      org.namemap.internal;provide:=true,\
      org.osgi.service.component.runtime.*;version="[1.4,2)",\
      org.osgi.service.cm;version="[1.5,2)";resolution:=dynamic,\
      org.apache.felix.service.command;version="[1,2)";resolution:=dynamic,\
      *
    </osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-xml</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.cm</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.runtime</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
