<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>namemap-regexp-oro</artifactId>
  <description>The regexp engine "oro": Jakarta ORO, embedded.</description>
  <properties>
    <module.name>org.namemap.regexp.oro</module.name>
    <registrar.skip>false</registrar.skip>
    <embedded.artifact>oro:oro</embedded.artifact>
    <embedded.package>org.apache.oro</embedded.package>
    <osgi.imports>!org.apache.oro.*,*</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>oro</groupId><artifactId>oro</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-reads=${module.name}=ALL-UNNAMED</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
