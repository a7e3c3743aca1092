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
    <!-- Add your libraries here as ordinary dependencies. They are packed into the jar. -->
    <!-- Every host brings the API, so the plugin must not. -->
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-api</artifactId><version>${dollar}{namemap.version}</version><scope>provided</scope></dependency>
    <!-- Optional: for a provider that uses @Component, as to give itself a service.ranking. -->
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.4.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.namemap</groupId><artifactId>namemap-testkit-hosts</artifactId><version>${dollar}{namemap.version}</version><scope>test</scope></dependency>
    <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.namemap</groupId>
        <artifactId>namemap-maven-plugin</artifactId>
        <version>${dollar}{namemap.version}</version>
        <configuration><moduleName>${package}</moduleName></configuration>
        <executions>
          <execution><goals><goal>register</goal><goal>package</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
      <!-- The defaults of older Maven releases predate Java 17. -->
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
    </plugins>
  </build>
</project>
