<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-files</artifactId>
  <description>Plans, copies and moves trees of files by a mapper, without losing one.</description>
  <properties>
    <module.name>org.namemap.files</module.name>
    <osgi.exports>org.namemap.files</osgi.exports>
    <!-- A copy uses an option from this package if it is there. Karaf does not export it. -->
    <osgi.imports>com.sun.nio.file;resolution:=optional,*</osgi.imports>
    <skipPitest>false</skipPitest>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.google.jimfs</groupId><artifactId>jimfs</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
