<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-loader</artifactId>
  <description>Loads code at run time: the classes that definitions name, and a folder of plugins.</description>
  <properties>
    <module.name>org.namemap.loader</module.name>
    <osgi.exports>org.namemap.loader</osgi.exports>
    <osgi.imports>org.namemap.internal;provide:=true,*</osgi.imports>
    <skipPitest>false</skipPitest>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-mapper-checked</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.apache.ant</groupId><artifactId>ant</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <resources>
      <resource>
        <!-- Writes the project's version into version.txt. -->
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
