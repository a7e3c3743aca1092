<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-ant</artifactId>
  <description>An antlib: namemap definitions in Ant's own tasks.</description>
  <properties>
    <module.name>org.namemap.ant</module.name>
    <osgi.imports>org.apache.tools.*;resolution:=optional,*</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-xml</artifactId></dependency>
    <dependency><groupId>org.apache.ant</groupId><artifactId>ant</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mappers</artifactId><scope>runtime</scope></dependency>
  </dependencies>
</project>
