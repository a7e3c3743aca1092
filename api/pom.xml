<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-api</artifactId>
  <description>The model, the plugin interfaces and the registry.</description>
  <properties>
    <module.name>org.namemap.api</module.name>
    <osgi.exports>org.namemap.api,org.namemap.spi,org.namemap.registry</osgi.exports>
    <!-- The mandatory attribute keeps other bundles from importing the package by accident. -->
    <osgi.shared>org.namemap.internal;status=internal;mandatory:=status</osgi.shared>
    <skipPitest>false</skipPitest>
  </properties>
</project>
