<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-xml</artifactId>
  <description>Reads definitions from XML: a mapper element, a file of mappers, or an Ant build file.</description>
  <properties>
    <module.name>org.namemap.xml</module.name>
    <osgi.exports>org.namemap.xml</osgi.exports>
    <osgi.imports>org.namemap.internal;provide:=true,*</osgi.imports>
    <skipPitest>false</skipPitest>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  <dependency><groupId>org.apache.ant</groupId><artifactId>ant</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
