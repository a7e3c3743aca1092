<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-mapper-checked</artifactId>
  <description>The &lt;checkedmapper&gt; plugin.</description>
  <properties>
    <module.name>org.namemap.mapper.checked</module.name>
    <registrar.skip>false</registrar.skip>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-glob</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-composite</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
