<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-maven</artifactId>
  <description>A plexus-io FileMapper: namemap definitions in Maven plugins.</description>
  <properties>
    <module.name>org.namemap.maven</module.name>
    <osgi.exports>org.namemap.maven</osgi.exports>
    <osgi.imports>org.codehaus.plexus.*;resolution:=optional,*</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-xml</artifactId></dependency>
    <dependency><groupId>org.codehaus.plexus</groupId><artifactId>plexus-io</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mappers</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
