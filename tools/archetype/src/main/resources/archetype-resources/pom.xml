<?xml version="1.0" encoding="UTF-8"?>
#set($dollar = '$')
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${groupId}</groupId>
  <artifactId>${artifactId}</artifactId>
  <version>${version}</version>

  <properties>
    <namemap.version>%%project.version%%</namemap.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- Every host brings the API, so the plugin must not. -->
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId><version>${dollar}{namemap.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.4.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit</artifactId><version>${dollar}{namemap.version}</version><scope>test</scope></dependency>
    <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin>
        <!-- Writes the OSGi manifest, and a descriptor for each @Component. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <executions>
          <execution>
            <goals><goal>bnd-process</goal></goals>
            <configuration>
              <bnd><![CDATA[
                Bundle-SymbolicName: ${package}
                Provide-Capability: org.namemap.plugin;kind=mapper;name=${mapperType}mapper;type=${mapperType}
                -noimportjava: true
              ]]></bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive><manifestFile>target/classes/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration><useModulePath>false</useModulePath></configuration>
      </plugin>
    </plugins>
  </build>
</project>
