<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.namemap</groupId>
    <artifactId>namemap-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <groupId>com.example</groupId>
  <artifactId>gnu-engine</artifactId>
  <description>A sample regexp engine on gnu.regexp. A test fixture, not shipped.</description>
  <properties>
    <module.name>com.example.gnu</module.name>
    <registrar.skip>false</registrar.skip>
    <embedded.artifact>gnu-regexp:gnu-regexp</embedded.artifact>
    <embedded.package>gnu.regexp</embedded.package>
    <osgi.imports>!gnu.regexp.*,*</osgi.imports>
  </properties>
  <dependencies>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>gnu-regexp</groupId><artifactId>gnu-regexp</artifactId><optional>true</optional></dependency>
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
